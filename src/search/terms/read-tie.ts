import { formsOf } from '../../lore/nouns.js';
import { RELATION_KINDS, type RelationKind, rowOf, typeOf } from '../../lore/relation-kinds.js';
import { queryTerms } from '../../store/keywords.js';
import { hasCue, hasWord, isCue, isSaying, type Term } from './terms.js';

export interface TieQuestion {
  tie: RelationKind;
  /** The end of the relation that is asked for. */
  end: 'source' | 'target';
  /** The noun or verb that says so. */
  word: Term;
}

const ASKED_KINDS = RELATION_KINDS.filter((kind) => typeOf(kind) === 'other' && kind !== 'member');
const stemOf = (word: string): string => queryTerms(word)[0] ?? word;

const NOUNS = new Map(ASKED_KINDS.flatMap((kind) => formsOf(rowOf(kind).source).map(({ word }) => [word, kind])));
const VERBS = new Map(
  ASKED_KINDS.flatMap((kind) => {
    const { active, passive } = rowOf(kind);
    const phrases = [active, passive].flatMap((list) => list?.split(',') ?? []);
    return phrases.map((phrase) => [stemOf(phrase.split(' ')[0] ?? ''), kind]);
  }),
);

/** Reads "A's enemies", "who slew A" and "whom did A slay".  */
export function readTieQuestion(terms: Term[]): TieQuestion | undefined {
  const name = terms.find((term) => term.kind === 'name');
  const word = terms.find(isSaying);
  if (!name || !word) return undefined;

  const asked = asNoun(terms, word, name) ?? asVerb(terms, word, name);
  // An entry's own attributes say more than its edges, as most of their values are no entries.
  const owner = asked && rowOf(asked.tie).attribute?.[1];
  return owner === undefined || owner === asked?.end ? asked : undefined;
}

function asNoun(terms: Term[], noun: Term, name: Term): TieQuestion | undefined {
  const kind = NOUNS.get(noun.folded);
  const at = terms.indexOf(noun);
  const isTurnedRound = isCue(terms[at - 1], 'whose') || (at > terms.indexOf(name) && isCue(terms[at + 1], 'of'));
  return kind && { tie: kind, word: noun, end: isTurnedRound ? 'target' : 'source' };
}

function asVerb(terms: Term[], verb: Term, name: Term): TieQuestion | undefined {
  const kind = VERBS.get(stemOf(verb.folded));
  if (!kind || name.isPossessive || !(hasCue(terms, 'who') || hasWord(terms, 'what'))) return undefined;
  const isNameLast = terms.indexOf(name) > terms.indexOf(verb);
  return { tie: kind, word: verb, end: isNameLast === hasWord(terms, 'by') ? 'target' : 'source' };
}
