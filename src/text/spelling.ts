import { readFileSync } from 'node:fs';
import { distance } from 'fastest-levenshtein';
import wordListPath from 'word-list';

let dictionary: Buffer | undefined;

/** Searches the sorted list in place: as a set it would take ten times the memory. */
export function isEnglishWord(folded: string): boolean {
  dictionary ??= readFileSync(wordListPath);
  let [low, high] = [0, dictionary.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const start = middle === 0 ? 0 : dictionary.lastIndexOf('\n', middle - 1) + 1;
    const lineEnd = dictionary.indexOf('\n', start);
    const end = lineEnd < 0 ? dictionary.length : lineEnd;
    const word = dictionary.toString('latin1', start, end);
    if (word === folded) return true;
    if (word < folded) low = end + 1;
    else high = start;
  }
  return false;
}

/** How many slips turn one spelling into the other; two swapped letters are one slip. */
export function slipsBetween(typed: string, meant: string): number {
  const edits = distance(typed, meant);
  if (edits < 2 || edits > 3) return edits;
  for (let at = 0; at < typed.length - 1; at++) {
    const swapped = `${typed.slice(0, at)}${typed[at + 1]}${typed[at]}${typed.slice(at + 2)}`;
    if (distance(swapped, meant) === edits - 2) return edits - 1;
  }
  return edits;
}

/** Short words differ from one another by a letter or two, so they are forgiven less. */
export function slipsForgiven(typed: string): number {
  if (typed.length < 4) return 0;
  return typed.length < 8 ? 1 : 2;
}

/** The candidate that a mistyped word most likely stands for. */
export function nearestSpelling(typed: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let fewest = slipsForgiven(typed) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= fewest) continue;
    const slips = slipsBetween(typed, candidate);
    if (slips < fewest) [nearest, fewest] = [candidate, slips];
  }
  return nearest;
}
