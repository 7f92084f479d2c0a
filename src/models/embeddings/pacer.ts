/** Counts what was spent in the last stretch of `windowMs`. */
export interface Pacer {
  spend(amount: number): void;
  spent(): number;
  /** How long until `amount` more fits in the allowance. More than the whole allowance goes alone. */
  waitMs(amount: number, allowance: number): number;
}

export function createPacer(windowMs: number): Pacer {
  let spendings: { until: number; amount: number }[] = [];

  function spent(): number {
    spendings = spendings.filter(({ until }) => until > performance.now());
    return spendings.reduce((sum, { amount }) => sum + amount, 0);
  }

  return {
    spend: (amount) => void spendings.push({ until: performance.now() + windowMs, amount }),
    spent,
    waitMs(amount, allowance): number {
      let excess = spent() + amount - allowance;
      let freeAt = 0;
      for (const spending of spendings) {
        if (excess <= 0) break;
        excess -= spending.amount;
        freeAt = spending.until;
      }
      return Math.max(0, freeAt - performance.now());
    },
  };
}
