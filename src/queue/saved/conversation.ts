import type { Exchange } from '../../lore/exchange.js';

export const REMEMBERED_TURNS = 5;

export type Turn = Exchange & {
  /** The pseudonym of the member who asked. A visitor has none. */
  asker?: string;
  /** Of its saved answer, where a page links to that. */
  key?: string;
};

/** The conversation to save with an answer. */
export function withTurn(earlier: Turn[], turn: Turn): Turn[] {
  return [...earlier, turn].slice(-REMEMBERED_TURNS);
}

/** Pseudonyms and keys stay out of the research, whose cache is keyed by the conversation. */
export function exchangesOf(turns: Turn[]): Exchange[] {
  return turns.map(({ asker: _asker, key: _key, ...exchange }) => exchange);
}
