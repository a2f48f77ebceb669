import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig, type EnvironmentOptions, type Plugin } from 'vite';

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
        input: Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, at(path)])),
        output: { format, entryFileNames: `[name].${extension}`, chunkFileNames: `[name]-[hash].${extension}` },
      },
    },
  };
}

/** The installers unpack this folder, which takes it away from the package.json that says its files are modules. */
const markAsModules: Plugin = {
  name: 'mark-as-modules',
  applyToEnvironment: ({ name }) => name === 'background',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "module" }\n' });
  },
};

const thread = 'main/background/thread.ts';

export default defineConfig({
  root: at('renderer'),
  base: './',
  publicDir: false,
  logLevel: 'warn',
  plugins: [vue(), markAsModules],
  build: { emptyOutDir: true, reportCompressedSize: false, license: { fileName: 'licences.txt' } },
  builder: {
    buildApp: async (builder) => {
      const { ssr: _unused, ...environments } = builder.environments;
      await Promise.all(Object.values(environments).map((environment) => builder.build(environment)));
    },
  },
  environments: {
    client: { build: { outDir: at('out/renderer'), assetsDir: '', assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 } },
    background: program('background', { entry: 'main/background/entry.ts', thread }),
    desktop: program('desktop', { main: 'main/desktop/main.ts' }),
    preload: program('preload', { index: 'main/desktop/preload.ts' }, 'cjs'),
    cli: program('cli', { index: 'main/cli/index.ts', thread }),
  },
});
