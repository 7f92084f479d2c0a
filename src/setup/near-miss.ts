import { distance } from 'fastest-levenshtein';
import { VARIABLE_NAMES } from './variables.js';

/**
 * The setting that an unknown name was probably meant to be. Strictly, that is a slip of a letter or two. Loosely, it
 * may also have a word too many or too few, which suits `.env` but not an environment full of other programs' names.
 */
export function nearestName(name: string, match: 'strictly' | 'loosely'): string | undefined {
  const typed = name.toUpperCase().replace(/[.-]/g, '_');
  const byDistance = VARIABLE_NAMES.toSorted((a, b) => distance(typed, a) - distance(typed, b));
  return (
    byDistance.find((known) => distance(typed, known) <= (known.length > 4 ? 2 : 1)) ??
    byDistance.find((known) => match === 'loosely' && differsByOneWord(typed, known))
  );
}

function differsByOneWord(a: string, b: string): boolean {
  const [fewer = [], more = []] = [a.split('_'), b.split('_')].sort((x, y) => x.length - y.length);
  return more.length - fewer.length <= 1 && fewer.every((word) => more.includes(word));
}
