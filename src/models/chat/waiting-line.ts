import { untilAborted } from '../../base/until-aborted.js';

export interface Place {
  isWaiting: boolean;
  /** Resolves when the request may be sent. */
  turn: Promise<void>;
  /** Gives up the place, or the turn. */
  leave(): void;
}

/**
 * Keeps requests here while their server is busy. In the server's own queue they would run out of time before they
 * had begun. A place ends with its signal, even if its holder is never resumed.
 */
export function createWaitingLine(): (concurrency: number, signal: AbortSignal) => Place {
  const line: (() => void)[] = [];
  return (concurrency, signal) => {
    signal.throwIfAborted();
    let admit = (): void => {};
    const admitted = new Promise<void>((resolve) => {
      admit = resolve;
    });
    const admitFirst = (): void => {
      for (const first of line.slice(0, concurrency)) first();
    };
    const leave = (): void => {
      signal.removeEventListener('abort', leave);
      if (line.includes(admit)) line.splice(line.indexOf(admit), 1);
      admitFirst();
    };
    signal.addEventListener('abort', leave);
    const isWaiting = line.push(admit) > concurrency;
    admitFirst();
    const turn = untilAborted(admitted, signal);
    turn.catch(() => {});
    return { isWaiting, turn, leave };
  };
}
