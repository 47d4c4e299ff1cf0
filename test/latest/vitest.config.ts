import { defineConfig } from 'vitest/config';

const TIMEOUT_MS = 15 * 60_000;

export default defineConfig({
  test: {
    include: ['test/latest/*.test.ts'],
    reporters: ['verbose'],
    setupFiles: ['test/beforeEachFile.ts'],
    testTimeout: TIMEOUT_MS,
    hookTimeout: TIMEOUT_MS,
  },
});
