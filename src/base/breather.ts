import { setImmediate } from 'node:timers/promises';

const LONGEST_STRETCH_MS = 10;

/** A long loop of synchronous work awaits this, so that heartbeats and job locks get their turn. */
export function createBreather(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < LONGEST_STRETCH_MS) return;
    await setImmediate();
    since = performance.now();
  };
}
