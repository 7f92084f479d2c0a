import { BaseSequencer } from 'vitest/node';

/** The chaos run has deadlines to keep, so it comes after the installations, which take all of the processor. */
const LONGEST = ['test/release/install', 'test/crawl/test-wiki', 'test/e2e/', 'test/chaos/short-run'];

/**
 * On a fresh machine Vitest knows no durations and starts the largest files first. Short files that run for minutes
 * would then come last, and run alone while the other worker idles.
 */
export class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => [...LONGEST, ''].findIndex((name) => moduleId.includes(name));
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}
