import { cleanQuestion } from '../../text/clean-question.js';
import { foldName } from '../../text/names.js';
import { slipsBetween } from '../../text/spelling.js';
import type { Library } from './library.js';
import type { Subject } from './pageless.js';

export interface Suggestion extends Subject {
  /** Set where the text is nearer to one of the other names than to the entry's own. */
  matchedAlias?: string;
}

/** For text that may be unfinished. Those with no page come after the entries that match as well. */
export async function suggestNames(library: Library, typed: string, limit: number): Promise<Suggestion[]> {
  const { names } = library.catalog;
  const { text } = cleanQuestion(typed);
  const folded = foldName(text);
  if (!folded) return names.suggest(text, limit);
  const { names: pageless } = await library.catalog.pageless();
  const tiers: Subject[][] = [
    names.exact(folded),
    names.startingWith(folded).filter(({ name }) => foldName(name).startsWith(folded)),
    pageless.exact(folded),
    names.startingWith(folded),
    pageless.startingWith(folded),
    names.suggest(text, limit),
  ];
  return [...new Set(tiers.flat())]
    .slice(0, limit)
    .map((one) => ({ ...one, matchedAlias: aliasMatching(folded, one) }));
}

function aliasMatching(folded: string, { name, title, aliases }: Subject): string | undefined {
  const remoteness = (candidate: string): number => {
    const held = foldName(candidate);
    if (held === folded) return -1;
    if (` ${held}`.includes(` ${folded}`)) return 0;
    return Math.min(slipsBetween(folded, held), slipsBetween(folded, held.slice(0, folded.length)));
  };
  const own = Math.min(remoteness(name), remoteness(title));
  const [nearest] = aliases.toSorted((a, b) => remoteness(a) - remoteness(b) || a.length - b.length);
  return nearest !== undefined && own > 0 && remoteness(nearest) < own ? nearest : undefined;
}
