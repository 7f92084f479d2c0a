import { foldedWords } from '../../text/tokens.js';
import { openWordNet, type Synset, type WordNet } from '../../text/wordnet.js';
import { hasCue } from '../terms/terms.js';
import type { Query } from './query.js';

/** Whether some words name the kind of thing asked for: a swan for "which bird". Undefined where WordNet cannot tell. */
export type KindCheck = (answer: string) => boolean | undefined;

/** What "where" asks for. */
const PLACE_NOUNS = ['location', 'dry land', 'geological formation', 'body of water'];
/** Rarer senses make anything a kind of anything: a person can be called a snake. */
const COMMON_SENSES = 3;

let opened: Promise<WordNet> | undefined;

export async function kindCheckFor(query: Query): Promise<KindCheck> {
  const nouns = kindsAsked(query);
  if (nouns.length === 0) return () => undefined;
  opened ??= openWordNet();
  const wordNet = await opened;
  const sensesOf = (word: string): Synset[] => {
    const forms = [word, word.replace(/s$/, ''), word.replace(/es$/, '')];
    return (forms.map(wordNet.sensesOf).find(({ length }) => length > 0) ?? []).slice(0, COMMON_SENSES);
  };
  const kinds = new Set(nouns.flatMap(sensesOf).map(({ offset }) => offset));
  const isUnderKind = ({ broader }: Synset): boolean =>
    broader.some((offset) => kinds.has(offset) || isUnderKind(wordNet.synsetAt(offset)));
  return (answer) => {
    const senses = foldedWords(answer).map(sensesOf);
    if (senses.flat().some(isUnderKind)) return true;
    // The last word heads the phrase.
    return kinds.size > 0 && senses.at(-1)?.length ? false : undefined;
  };
}

function kindsAsked({ asking, noun, wantsPlace, wanted }: Query): string[] {
  if (wanted !== 'something') return [];
  if (hasCue(asking, 'how-many')) return ['integer'];
  return wantsPlace ? PLACE_NOUNS : noun ? [noun.folded] : [];
}
