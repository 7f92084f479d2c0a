import { UserError } from '../../base/errors.js';

/** `text.slice(start, end)` may be the answer. */
export interface Span {
  start: number;
  end: number;
  /** The sum of two logits: about 20 where the text plainly says it, under 10 for a guess. */
  score: number;
}

export interface ReadingOptions {
  signal?: AbortSignal;
  /** Told how far a download has come, in words for whoever waits. */
  onProgress?: (text: string) => void;
}

/** Reads prose against a question. Where its models cannot be had, it throws a `ReaderUnavailableError`. */
export interface Reader {
  /** How well each text answers, as a logit: from about -11 (unrelated) to 11. */
  rank(question: string, texts: string[], options?: ReadingOptions): Promise<number[]>;
  /** The likeliest answers within one text, the best first. It finds some even where the text has none. */
  spot(question: string, text: string, options?: ReadingOptions): Promise<Span[]>;
  close(): Promise<void>;
}

export class ReaderUnavailableError extends UserError {
  override name = 'ReaderUnavailableError';
}
