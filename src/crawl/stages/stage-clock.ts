/** A stage must hold this many times what the last one did, or members would not notice it. */
const LEAST_GROWTH = 1.5;
/** The crawl works this many times as long as it publishes, so that stages add at most a tenth to its time. */
const WORK_PER_PUBLISHING = 10;
/** Each publication empties the cache of answers, and a crawl that ends within minutes needs no stage in between. */
export const LEAST_GAP_MS = 120_000;

/** Decides when a first crawl publishes again. `worth` is what a stage would hold; its `size` says what it would cost. */
export interface StageClock {
  isDue(worth: number, size: number): boolean;
  time(worth: number, size: number, publish: () => Promise<void>): Promise<void>;
}

export function createStageClock(now = (): number => performance.now()): StageClock {
  let last = { worth: 0, msPerSize: 0, endedAt: now() };
  return {
    isDue(worth, size): boolean {
      const gapMs = Math.max(LEAST_GAP_MS, last.msPerSize * size * WORK_PER_PUBLISHING);
      return worth > last.worth * LEAST_GROWTH && now() - last.endedAt >= gapMs;
    },
    async time(worth, size, publish): Promise<void> {
      const start = now();
      await publish();
      last = { worth, msPerSize: (now() - start) / size, endedAt: now() };
    },
  };
}
