import { spelledOut } from '../../search/reading/wording.js';
import { subjectOf } from '../../search/terms/subjects.js';
import type { Term } from '../../search/terms/terms.js';
import type { Inquiry } from './inquiry.js';

const TEXT = '(?:(?:ancient|classical|primary|original) )?(?:text|source|author|writer|poet|work)s?';
const SAYS = '(?:says?|said|tells?|states?|claims?|mentions?|records?|describes?|reports?)';
/** Each matches up to where the topic starts. */
const FRAMES: [RegExp, 'versions' | 'ancient-text'][] = [
  [/^.*?\b(?:versions|accounts|variants|tellings)(?: are there)? (?:of|for|about|on) /, 'versions'],
  [new RegExp(`^(?:in )?(?:which|what) ${TEXT} (?:\\w+ ){0,2}${SAYS}(?: us)?(?: that| of| about)? `), 'ancient-text'],
  [new RegExp(`^.*?\\b${TEXT} (?:for|of)(?: the (?:story|myth|claim|idea) (?:that|of))? `), 'ancient-text'],
  [new RegExp(`^who ${SAYS} that `), 'ancient-text'],
];

/** A question about the ancient texts themselves: which one says a thing, or how their versions differ. */
export function readWhoSays(terms: Term[]): Inquiry[] {
  const said = terms.map(({ folded }) => folded.replaceAll(' ', '_')).join(' ');
  return FRAMES.flatMap(([frame, kind]) => {
    const [opening] = frame.exec(said) ?? [];
    const length = opening?.trim().split(' ').length ?? terms.length;
    const [before, topic] = [terms.slice(0, length), terms.slice(length)];
    // "The Roman versions of A" are other gods, and "the source of A's power" is no text.
    const isOfOther = before.some(({ kind }) => kind === 'culture') || /\bsources? of $/.test(opening ?? '');
    return topic.some(subjectOf) && !isOfOther ? { kind, topic: spelledOut(topic).replace(/[?.!]+$/, '') } : [];
  }).slice(0, 1);
}
