import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [vue()],
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/e2e/**'], testTimeout: 60_000 },
      },
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          globalSetup: 'test/e2e/support/build.ts',
          testTimeout: 180_000,
          hookTimeout: 90_000,
          expect: { poll: { timeout: 20_000 } },
          // Each file runs a browser, the app and its solver, which is work enough for two cores.
          fileParallelism: false,
        },
      },
    ],
  },
});
