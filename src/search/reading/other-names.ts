import type { Entry } from '../../lore/entry.js';
import type { Library } from '../library/library.js';
import { type Term, termsOf } from '../terms/terms.js';

/** The entries, and after them the other pages on the same figures. */
export function withSameFigures(library: Library, entries: Entry[]): Entry[] {
  const others = entries.flatMap(({ sameAs = [] }) => sameAs.flatMap((id) => library.entry(id) ?? []));
  return [...new Set([...entries, ...others])];
}

/** For each figure that a question names: its page's name first, then the name as typed and those of its other pages. */
export function namesOfFigures(library: Library, terms: Term[]): string[][] {
  return termsOf(terms, 'name').map(({ text, isGuess, deities }) => {
    const [own = text, ...others] = withSameFigures(library, deities.slice(0, 1)).map(({ name }) => name);
    return [...new Set([own, ...(isGuess ? [] : [text]), ...others])];
  });
}
