import { defineConfig } from 'vitest/config';

const TIMEOUT_MS = 10 * 60_000;

export default defineConfig({
  test: {
    include: ['test/windows/*.test.ts'],
    // It installs this repository's packages again, for Windows.
    exclude: process.env.ALL_SHEETS ? [] : ['test/windows/checkout.test.ts'],
    globalSetup: ['test/buildFirst.ts'],
    // Wine mostly waits, so the files run side by side even on two cores.
    maxWorkers: 3,
    setupFiles: ['test/beforeEachFile.ts'],
    testTimeout: TIMEOUT_MS,
    hookTimeout: TIMEOUT_MS,
  },
});
