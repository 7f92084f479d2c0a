import { setImmediate as nextTurn } from 'node:timers/promises';
import { untilAborted } from '../../base/until-aborted.js';

/** Runs a few pieces of work at a time, in the order they came. */
export class Turnstile {
  readonly #waiting = new Set<() => void>();
  #running = 0;

  constructor(private readonly atOnce: number) {}

  /** Aborting the signal gives up a place in the line. */
  async run<Result>(work: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
    await this.#enter(signal);
    try {
      // The embedded store never waits for I/O, so a crowd's work would otherwise run on and on, past Discord's events.
      await nextTurn();
      signal.throwIfAborted();
      return await work();
    } finally {
      this.#leave();
    }
  }

  async #enter(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (this.#running < this.atOnce) return void this.#running++;
    let admit = (): void => {};
    const admitted = new Promise<void>((resolve) => {
      admit = resolve;
    });
    this.#waiting.add(admit);
    await untilAborted(admitted, signal).catch((error) => {
      if (!this.#waiting.delete(admit)) this.#leave();
      throw error;
    });
  }

  #leave(): void {
    const [next] = this.#waiting;
    if (next && this.#waiting.delete(next)) next();
    else this.#running--;
  }
}
