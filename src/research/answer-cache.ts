import { createHash } from 'node:crypto';
import { NO_USAGE } from '../agent/usage.js';
import type { Exchange } from '../lore/exchange.js';
import type { Library } from '../search/library/library.js';
import type { Answer } from './answer.js';
import type { AnswerParts } from './answer-question.js';

const KEEP_MS = 24 * 60 * 60_000;
/** Raise it when the same question over the same index should get a new answer. */
const ANSWER_VERSION = 3;

/** A crawl or a correction leaves every earlier answer behind. An outage only costs the saving. */
export function answerCache(
  { cache, models, liveWiki }: AnswerParts,
  library: Library,
  question: string,
  history: Exchange[],
): {
  key: string;
  read(): Promise<Omit<Answer, 'steps'> | undefined>;
  write(answer: Omit<Answer, 'steps'>): Promise<void>;
} {
  const wording = question.toLowerCase().replace(/[\s?!.]+$/, '');
  const facts = [
    library.version,
    models.map(({ name }) => name),
    Boolean(liveWiki),
    library.hasReader,
    history,
    wording,
  ];
  const key = `answer:v${ANSWER_VERSION}:${createHash('sha256').update(JSON.stringify(facts)).digest('base64url')}`;
  return {
    key,
    async read(): Promise<Omit<Answer, 'steps'> | undefined> {
      const json = await cache.get(key).catch(() => undefined);
      return json ? { ...(JSON.parse(json) as Answer), usage: NO_USAGE, cached: true } : undefined;
    },
    async write(answer): Promise<void> {
      // A degraded answer is not kept, so that the next asker may get a better one.
      const isDegraded =
        library.isDegraded || answer.sources.length === 0 || (models.length > 0 && answer.driver === 'rules');
      if (!isDegraded) await cache.set(key, JSON.stringify(answer), KEEP_MS).catch(() => undefined);
    },
  };
}
