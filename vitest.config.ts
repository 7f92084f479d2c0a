import { defineConfig } from 'vitest/config';
import { LongestFirst } from './test/support/longest-first.js';
import { quickTests } from './test/support/quick-tests.js';

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'quick' ? quickTests() : ['test/**/*.test.ts'],
    globalSetup: 'test/support/fresh-build.ts',
    testTimeout: 60_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    sequence: { sequencer: LongestFirst },
  },
}));
