import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig, type EnvironmentOptions } from 'vite';

const at = (path: string): string => resolve(import.meta.dirname, path);

/** A flat folder of bundles, so that `thread.js` is beside whichever of them starts it. */
function program(folder: string, entries: Record<string, string>, format: 'es' | 'cjs' = 'es'): EnvironmentOptions {
  const extension = format === 'es' ? 'js' : 'cjs';
  return {
    consumer: 'server',
    resolve: { noExternal: true, external: ['better-sqlite3', 'electron'] },
    build: {
      outDir: at(`out/${folder}`),
      target: 'node22',
      rolldownOptions: {
        input: Object.fromEntries(
          Object.entries(entries)
            .map(([name, path]) => [name, at(path)])
            .filter(([, path]) => existsSync(path)),
        ),
        output: { format, entryFileNames: `[name].${extension}`, chunkFileNames: `[name]-[hash].${extension}` },
      },
    },
  };
}

const thread = 'main/background/thread.ts';

export default defineConfig({
  root: at('renderer'),
  base: './',
  publicDir: false,
  logLevel: 'warn',
  plugins: [vue()],
  build: { emptyOutDir: true, reportCompressedSize: false },
  builder: {
    buildApp: async (builder) => {
      const { ssr: _unused, ...environments } = builder.environments;
      await Promise.all(Object.values(environments).map((environment) => builder.build(environment)));
    },
  },
  environments: {
    client: { build: { outDir: at('out/renderer'), assetsDir: '', assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 } },
    background: program('background', { entry: 'main/background/entry.ts', thread }),
    cli: program('cli', { index: 'main/cli/index.ts', thread }),
  },
});
