import { setTimeout } from 'node:timers/promises';

/** Keeps what is spent in any stretch of `windowMs` under an allowance. */
export interface Pacer {
  /** Waits until `amount` fits. More than the whole allowance goes alone. */
  waitFor(amount: number, signal?: AbortSignal): Promise<void>;
  spend(amount: number): void;
}

export function createPacer(allowance: number, windowMs: number): Pacer {
  let spendings: { until: number; amount: number }[] = [];

  function forgetOld(): void {
    spendings = spendings.filter(({ until }) => until > performance.now());
  }

  return {
    async waitFor(amount, signal): Promise<void> {
      for (forgetOld(); spendings[0]; forgetOld()) {
        if (spendings.reduce((sum, spending) => sum + spending.amount, amount) <= allowance) return;
        await setTimeout(Math.max(1, spendings[0].until - performance.now()), undefined, { signal });
      }
    },
    spend(amount): void {
      forgetOld();
      spendings.push({ until: performance.now() + windowMs, amount });
    },
  };
}
