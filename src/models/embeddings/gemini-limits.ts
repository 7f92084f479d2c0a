import type { ModelError } from '../chat/errors.js';
import { createPacer } from './pacer.js';

const MOST_TEXTS_A_BATCH = 100;
/** The rest of a limit is left for questions, which never wait. */
const SHARE_USED = 0.9;
/** On the safe side for English with names in it. */
const CHARACTERS_A_TOKEN = 3.5;
/** Assumed until a refusal names the day's limit, which it does only once that is spent. */
const FREE_REQUESTS_A_DAY = 1000;

/** A key's limits, which Google tells only by refusing a request. Until it does, nothing is held back. */
export interface GeminiLimits {
  /** How many of these texts, from the first, go in one batch. */
  batchSize(texts: string[]): number;
  waitMs(texts: string[]): number;
  spend(texts: string[]): void;
  /** `isRepeated` when the same texts were refused before. */
  learn(refusal: ModelError, refused: string[], isRepeated: boolean): void;
  /** Known only for a free key. */
  textsADay(): number | undefined;
}

export function createGeminiLimits(minuteMs: number): GeminiLimits {
  const spent = { tokens: createPacer(minuteMs), texts: createPacer(minuteMs), requests: createPacer(minuteMs) };
  const aMinute = { tokens: Infinity, texts: Infinity, requests: Infinity };
  let mostTexts = MOST_TEXTS_A_BATCH;
  let freeRequestsADay: number | undefined;

  return {
    batchSize(texts): number {
      const most = Math.min(texts.length, mostTexts, Math.floor(aMinute.texts));
      let size = 1;
      while (size < most && tokensOf(texts.slice(0, size + 1)) <= aMinute.tokens) size++;
      return size;
    },
    waitMs: (texts) =>
      Math.max(
        spent.tokens.waitMs(tokensOf(texts), aMinute.tokens),
        spent.texts.waitMs(texts.length, aMinute.texts),
        spent.requests.waitMs(1, aMinute.requests),
      ),
    spend(texts): void {
      spent.tokens.spend(tokensOf(texts));
      spent.texts.spend(texts.length);
      spent.requests.spend(1);
    },
    learn({ quotas = [] }, refused, isRepeated): void {
      // A batch may by itself be over a limit that the refusal does not name.
      if (isRepeated) mostTexts = Math.ceil(refused.length / 2);
      for (const { id, limit } of quotas) {
        const measure = id.includes('Tokens') ? 'tokens' : 'requests';
        if (id.includes('FreeTier')) freeRequestsADay ??= FREE_REQUESTS_A_DAY;
        if (!limit) continue;
        if (id.includes('PerMinute')) {
          // Google does not say whether each text of a batch counts as a request. It does if we sent too few to be refused.
          const countsTexts = measure === 'requests' && spent.requests.spent() < limit * SHARE_USED;
          aMinute[countsTexts ? 'texts' : measure] = limit * SHARE_USED;
        } else if (measure === 'requests' && freeRequestsADay) freeRequestsADay = limit;
      }
    },
    textsADay: () => (Number.isFinite(aMinute.requests) ? undefined : freeRequestsADay),
  };
}

function tokensOf(texts: string[]): number {
  return Math.ceil(texts.reduce((sum, text) => sum + text.length, 0) / CHARACTERS_A_TOKEN);
}
