import type { EmbeddingWait } from '../../base/embedder.js';

const DAY_SECONDS = 86_400;

/** How long the embedding will take, going by the batches so far and by any daily quota that the model has met. */
export interface EmbeddingForecast {
  time<Result>(documents: number, embed: () => Promise<Result>): Promise<Result>;
  onWait(wait: EmbeddingWait): void;
  /** Tells the host, once, if more is waiting than a day's quota allows. */
  warnOfQuota(): void;
  secondsLeft(): number | undefined;
  notes(): string[];
  readonly embedded: number;
}

export function createEmbeddingForecast(waiting: () => number, tell: (note: string) => void): EmbeddingForecast {
  const told = new Set<string>();
  let embedded = 0;
  let spentMs = 0;
  let aDay = Number.POSITIVE_INFINITY;
  let warning: string | undefined;

  function warnOfQuota(): void {
    if (warning || embedded + waiting() <= aDay) return;
    warning =
      `A free key embeds about ${aDay.toLocaleString('en')} passages a day, so it cannot finish this crawl, and the ` +
      'whole index would take it months. Set EMBEDDINGS=local, or turn on billing for the key.';
    tell(warning);
  }

  return {
    async time(documents, embed): ReturnType<typeof embed> {
      const start = performance.now();
      const result = await embed();
      spentMs += performance.now() - start;
      embedded += documents;
      return result;
    },
    onWait({ note, documentsADay = aDay }): void {
      if (!told.has(note)) tell(note);
      told.add(note);
      aDay = documentsADay;
      warnOfQuota();
    },
    secondsLeft(): number | undefined {
      if (embedded === 0) return undefined;
      const daysToWait = Math.floor((embedded + waiting() - 1) / aDay);
      return Math.max((waiting() * spentMs) / embedded / 1000, daysToWait * DAY_SECONDS);
    },
    warnOfQuota,
    notes: () => (warning ? [warning] : []),
    get embedded(): number {
      return embedded;
    },
  };
}
