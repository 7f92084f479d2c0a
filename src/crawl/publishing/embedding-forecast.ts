const DAY_SECONDS = 86_400;

/** How long the embedding will take, going by the batches so far and by any daily quota that the model has met. */
export interface EmbeddingForecast {
  time<Result>(documents: number, embed: () => Promise<Result>): Promise<Result>;
  /** Tells the host, once, if more is to be embedded than a day's quota allows. It remembers the quota given. */
  warnOfQuota(documentsADay?: number): void;
  secondsLeft(): number | undefined;
  notes(): string[];
  readonly embedded: number;
}

export function createEmbeddingForecast(waiting: () => number, tell: (note: string) => void): EmbeddingForecast {
  let embedded = 0;
  let spentMs = 0;
  let aDay = Number.POSITIVE_INFINITY;
  let warning: string | undefined;

  return {
    async time(documents, embed): ReturnType<typeof embed> {
      const start = performance.now();
      const result = await embed();
      spentMs += performance.now() - start;
      embedded += documents;
      return result;
    },
    warnOfQuota(documentsADay = aDay): void {
      aDay = documentsADay;
      if (warning || embedded + waiting() <= aDay) return;
      warning =
        `A free key embeds about ${aDay.toLocaleString('en')} passages a day, so it cannot finish this crawl, and the ` +
        'whole index would take it months. Set EMBEDDINGS=local, or turn on billing for the key.';
      tell(warning);
    },
    secondsLeft(): number | undefined {
      if (embedded === 0) return undefined;
      const daysToWait = Math.floor((embedded + waiting() - 1) / aDay);
      return Math.max((waiting() * spentMs) / embedded / 1000, daysToWait * DAY_SECONDS);
    },
    notes: () => (warning ? [warning] : []),
    get embedded(): number {
      return embedded;
    },
  };
}
