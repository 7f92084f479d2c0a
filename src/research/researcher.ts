import type { Cache } from '../base/cache.js';
import type { Exchange } from '../lore/exchange.js';
import type { HiddenTie } from '../search/library/hidden-tie.js';
import type { OpenLibrary } from '../search/library/open-library.js';
import type { Suggestion } from '../search/library/suggest-names.js';
import type { IndexInfo } from '../store/store.js';
import type { Answer, Step } from './answer.js';
import type { CardRequest } from './card-table.js';

export interface AskOptions {
  /** Earlier turns of the conversation, oldest first. */
  history?: Exchange[];
  /** Aborting it rejects with the signal's reason. */
  signal?: AbortSignal;
  onStep?: (step: Step) => void;
  /** Holds this question's finished model steps, so that a retry does not pay for them again. */
  journal?: Cache;
  /** Costs the host nothing: no chat model is asked, and the question is not sent to a paid embedding service. */
  isFree?: boolean;
  /** Awaited with each cache key whose value holds words of this question, before it is written or served. */
  onCacheKey?: (key: string) => Promise<void>;
}

export interface IndexStatus extends IndexInfo {
  /** Deities by their own culture, the largest first. */
  cultures: { culture: string; deities: number }[];
}

/** All that the terminal and the bot ask of the index. Bad input is a `UserError`, with suggestions for an unknown name. */
export interface Researcher {
  answerQuestion(question: string, options?: AskOptions): Promise<Answer>;
  /** Calls no model. */
  card(request: CardRequest): Promise<Answer>;
  /** For autocomplete; it offers relatives with no page too. Empty text gives the most prominent. */
  suggest(text: string, limit: number): Promise<Suggestion[]>;
  status(): Promise<IndexStatus>;
  openLibrary: OpenLibrary;
  /** The same researcher with these ties hidden too, as one server sees the index. It costs nothing to make. */
  within(hidden: HiddenTie[]): Researcher;
}
