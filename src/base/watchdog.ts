/** What runs in a child process or a thread of its own. These are labels of a metric and names in /healthz. */
export type WatchedPart = 'reader' | 'embedder' | 'renderer' | 'parser' | 'crawl';

export class HangError extends Error {
  override name = 'HangError';

  constructor(
    readonly part: WatchedPart,
    ms: number,
  ) {
    super(`The ${part} gave no answer within ${ms / 1000} s`);
  }
}

export interface Watchdog {
  /** The part has shown that it works, and gets the whole time afresh. */
  renew(): void;
  stop(): void;
}

/** Time is counted in ticks, so that a pause of this process, or of the machine, is not held against the part. */
const TICKS = 10;
/** A replacement that gets no task cannot prove itself, so a hang counts against health for this long at most. */
const UNHEALTHY_MS = 60_000;

const listeners = new Set<(hang: HangError) => void>();
const unhealthyUntil = new Map<WatchedPart, number>();

export function startWatchdog(part: WatchedPart, ms: number, end: (hang: HangError) => void): Watchdog {
  let ticks = 0;
  const timer = setInterval(() => {
    if (++ticks <= TICKS) return;
    clearInterval(timer);
    const hang = new HangError(part, ms);
    unhealthyUntil.set(part, Date.now() + UNHEALTHY_MS);
    for (const listener of listeners) listener(hang);
    end(hang);
  }, ms / TICKS).unref();
  return {
    renew(): void {
      ticks = 0;
      if (unhealthyUntil.has(part)) unhealthyUntil.set(part, 0);
    },
    stop: () => clearInterval(timer),
  };
}

/** Hears of every hang in this process, until the function that it gives is called. */
export function onHang(listener: (hang: HangError) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** For each part that has ever hung in this process, whether it is well again. */
export function partHealth(): Partial<Record<WatchedPart, boolean>> {
  return Object.fromEntries([...unhealthyUntil].map(([part, until]) => [part, Date.now() >= until]));
}
