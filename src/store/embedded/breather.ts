import { setImmediate } from 'node:timers/promises';

const LONGEST_STRETCH_MS = 10;

/** SQLite calls are synchronous: a long loop of them awaits this, so that heartbeats and job locks get their turn. */
export function createBreather(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < LONGEST_STRETCH_MS) return;
    await setImmediate();
    since = performance.now();
  };
}
