export interface Deadline {
  /** Fires when the time is up, when the outer signal fires, and on release. */
  signal: AbortSignal;
  hasPassed(): boolean;
  /** Grants the whole time afresh. */
  renew(): void;
  /** Ends the timer and whatever still runs under the signal. */
  release(): void;
}

export function startDeadline(ms: number, outer?: AbortSignal): Deadline {
  const controller = new AbortController();
  const follow = (): void => controller.abort(outer?.reason);
  let passed = false;
  const timer = setTimeout(() => {
    passed = true;
    controller.abort(new DOMException('The time is up.', 'TimeoutError'));
  }, ms);
  if (outer?.aborted) follow();
  else outer?.addEventListener('abort', follow, { once: true });
  return {
    signal: controller.signal,
    hasPassed: () => passed,
    renew: () => void timer.refresh(),
    release: () => {
      clearTimeout(timer);
      outer?.removeEventListener('abort', follow);
      controller.abort();
    },
  };
}
