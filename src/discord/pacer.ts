import { setTimeout as sleep } from 'node:timers/promises';

/** With the one send that `finish` does not wait for, this stays within a channel's five messages in five seconds. */
const PACE_MS = 1300;

export interface Pacer {
  /** Asks for a send: at once if the last was long enough ago, and otherwise merged with all that come meanwhile. */
  request(): void;
  /** Makes the send that is still owed, and no more after it. */
  finish(): Promise<void>;
  /** Waits for a send that is under way, and drops the one that is owed. */
  cancel(): Promise<void>;
}

export function createPacer(send: () => Promise<void>, onError: (error: unknown) => void, paceMs = PACE_MS): Pacer {
  const ending = new AbortController();
  let isOwed = false;
  let running: Promise<void> | undefined;

  async function run(): Promise<void> {
    // What is asked for in one turn of the event loop goes out together.
    await sleep(0);
    while (isOwed) {
      isOwed = false;
      await send().catch(onError);
      await sleep(paceMs, undefined, { signal: ending.signal }).catch(() => undefined);
    }
    running = undefined;
  }

  async function finish(): Promise<void> {
    ending.abort();
    await running;
  }

  return {
    request(): void {
      if (ending.signal.aborted) return;
      isOwed = true;
      running ??= run();
    },
    finish,
    cancel(): Promise<void> {
      isOwed = false;
      return finish();
    },
  };
}
