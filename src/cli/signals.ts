import { constants } from 'node:os';

/** npm passes on a Ctrl-C that the terminal has delivered already. */
const ECHO_MS = 1000;

/** Aborts on the first request to stop. A second one ends the process at once. */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  let firstAt = 0;
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      firstAt ||= Date.now();
      if (Date.now() - firstAt > ECHO_MS) process.exit(128 + constants.signals[name]);
      stop.abort();
    });
  }
  return stop.signal;
}
