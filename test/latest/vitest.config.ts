import { defineConfig } from 'vitest/config';

const TIMEOUT_MS = 15 * 60_000;

export default defineConfig({
  test: {
    include: ['test/latest/*.test.ts'],
    reporters: ['verbose'],
    testTimeout: TIMEOUT_MS,
    hookTimeout: TIMEOUT_MS,
  },
});
