import { defineConfig } from 'vitest/config';
import { LongestFirst } from './test/support/longest-first.js';
import { allTests, quickTests } from './test/support/quick-tests.js';

/** These mock no module and set no global, so they can share their imports, which take longer than their tests. */
const SELF_CONTAINED = /^test\/(?:extract|lore|planner|quiz|render|research|search|setup|text)\//;

export default defineConfig(({ mode }) => {
  const all = mode === 'quick' ? quickTests() : allTests();
  const project = (name, isolate) => ({
    test: {
      name,
      isolate,
      include: all.filter((path) => SELF_CONTAINED.test(path) !== isolate),
      testTimeout: 60_000,
      hookTimeout: 180_000,
      // Reading pages makes much short-lived garbage.
      execArgv: ['--max-semi-space-size=64'],
    },
  });
  return {
    test: {
      projects: [project('isolated', true), project('shared', false)],
      globalSetup: 'test/support/fresh-build.ts',
      maxWorkers: 2,
      sequence: { sequencer: LongestFirst },
    },
  };
});
