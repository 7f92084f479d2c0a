import { scanTokens } from '../../text/tokens.js';
import type { ModelPaths } from '../local/download.js';
import { openSession } from '../local/session.js';
import type { Span } from './reader.js';

interface Loaded {
  pieces(text: string): number[];
  /** Gives the logits, and the place among them at which the text starts. */
  run(question: string, text: number[]): Promise<{ logits: Float32Array; offset: number }>;
}

/** Ids in both vocabularies. */
const [OPENING, SEPARATOR] = [101, 102];
/** In word pieces. They bound the cost of one run; a passage is shorter. */
const LONGEST_QUESTION = 64;
const LONGEST_TEXT = 256;
/** In words and marks. */
const LONGEST_SPAN = 24;
const SPANS_KEPT = 8;

export async function loadRanker(paths: ModelPaths): Promise<(question: string, text: string) => Promise<number>> {
  const { pieces, run } = await load(paths);
  return async (question, text) => (await run(question, pieces(text).slice(0, LONGEST_TEXT))).logits[0] ?? Number.NaN;
}

export async function loadSpotter(paths: ModelPaths): Promise<(question: string, text: string) => Promise<Span[]>> {
  const { pieces, run } = await load(paths);
  return async (question, text) => {
    // The tokenizer gives no offsets, so each word is cut up by itself.
    const ids: number[] = [];
    const words = scanTokens(text)
      .map((token) => ({ ...token, first: ids.length, last: ids.push(...pieces(token.text)) - 1 }))
      .filter(({ first, last }) => first <= last && last < LONGEST_TEXT);
    const { logits, offset } = await run(question, ids.slice(0, LONGEST_TEXT));
    const opens = words.map(({ first }) => logits[2 * (offset + first)] ?? 0);
    const closes = words.map(({ last }) => logits[2 * (offset + last) + 1] ?? 0);
    const spans = words.flatMap(({ start }, from) =>
      words
        .slice(from, from + LONGEST_SPAN)
        .map(({ end }, more) => ({ start, end, score: (opens[from] ?? 0) + (closes[from + more] ?? 0) })),
    );
    return spans.sort((a, b) => b.score - a.score).slice(0, SPANS_KEPT);
  };
}

async function load(paths: ModelPaths): Promise<Loaded> {
  const { tokenizer, run } = await openSession(paths);
  const pieces = (text: string): number[] => tokenizer.encode(text, { add_special_tokens: false }).ids;
  return {
    pieces,
    async run(question, text): ReturnType<Loaded['run']> {
      // A long question tells its story first, and asks at the end.
      const asked = [OPENING, ...pieces(question).slice(-LONGEST_QUESTION), SEPARATOR];
      const ids = [...asked, ...text, SEPARATOR];
      const [positions, segments] = [ids.map((_, at) => at), ids.map((_, at) => (at < asked.length ? 0 : 1))];
      return { logits: await run({ ids, positions, segments }, 'logits'), offset: asked.length };
    },
  };
}
