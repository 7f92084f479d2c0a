import type { Term } from '../terms/terms.js';
import { stemsOf } from './stems.js';

/** A side of its subject to which a page gives a section, under a heading that seldom has the question's words. */
export interface Aspect {
  name: 'look' | 'cult' | 'name' | 'story';
  /** Each alternative is a set of words that must all be in the question. */
  asked: string[][];
  /** Stems, the aptest first. */
  headings: string[];
}

const aspect = (name: Aspect['name'], asked: string, headings: string): Aspect => ({
  name,
  asked: asked.split(', ').map(stemsOf),
  headings: stemsOf(headings),
});

const ASPECTS: Aspect[] = [
  aspect(
    'look',
    'look like, appearance, depicted, depiction, portrayed, iconography',
    'appearance description iconography depiction representation',
  ),
  aspect(
    'cult',
    'worship, worshipped, cult, offering, ritual, priest, honoured, honored, venerated',
    'worship cult veneration ritual sacrifice festival temple',
  ),
  aspect('name', 'etymology, name mean, name origin, name come, name get', 'etymology name nomenclature'),
  aspect('story', 'story, backstory, tale', 'myth legend story mythology life biography'),
];

/** The aspect that a question asks about, and its words that say so. */
export function aspectAsked(terms: Term[]): { aspect: Aspect; words: Term[] } | undefined {
  const stemOf = (term: Term): string => (term.kind === 'name' ? '' : (stemsOf(term.folded)[0] ?? ''));
  const stems = terms.map(stemOf);
  for (const each of ASPECTS) {
    const asked = each.asked.filter((words) => words.every((word) => stems.includes(word))).flat();
    if (asked.length > 0) return { aspect: each, words: terms.filter((term) => asked.includes(stemOf(term))) };
  }
  return undefined;
}

export const STORY = ASPECTS.at(-1) as Aspect;

/** From 0 to 1: how aptly a heading names the aspect. */
export function headingFit({ headings }: Aspect, heading: string): number {
  const places = stemsOf(heading).flatMap((stem) => (headings.includes(stem) ? headings.indexOf(stem) : []));
  return places.length > 0 ? 1 - Math.min(...places) / (2 * headings.length) : 0;
}
