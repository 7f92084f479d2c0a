import type { Entry } from '../../lore/entry.js';
import { pagelessName } from '../../lore/relation.js';
import { foldName } from '../../text/names.js';
import type { Term } from './terms.js';

/** Someone whom a question names: a deity, or a relative with no page. */
export interface Subject {
  id: string;
  name: string;
  deity?: Entry;
}

export function subjectOf(term: Term): Subject | undefined {
  if (term.kind === 'stranger' && term.relativeId)
    return { id: term.relativeId, name: pagelessName(term.relativeId) ?? term.text };
  const deity = term.kind === 'name' ? term.deities[0] : undefined;
  return deity && { id: deity.id, name: deity.name, deity };
}

/** Each once, in the order of the question. */
export function deitiesOf(terms: Term[]): Entry[] {
  return [...new Set(terms.flatMap((term) => subjectOf(term)?.deity ?? []))];
}

/** An entry's name, in the place of another word. */
export function nameTerm(entry: Entry, place: Term): Term {
  return { ...place, kind: 'name', deities: [entry], isGuess: false, text: entry.name, folded: foldName(entry.name) };
}
