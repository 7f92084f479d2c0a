import { stemmer } from 'stemmer';
import { namesTie } from '../../extract/relations/language/ties.js';
import { DESCRIPTORS, isFunctionWord, isVerb } from '../../extract/relations/language/words.js';
import { stemsOf } from '../../search/reading/stems.js';
import { openWordNet, type Synset, type WordNet } from '../../text/wordnet.js';
import { splitWords } from '../../text/words.js';
import type { Backing } from './backing.js';

/** Sorts of thing that a myth is particular about, so that one of them is no paraphrase of another. */
const SORTS = ['animal', 'vascular plant', 'edible fruit', 'weapon', 'metallic element'];
/** Rarer senses make anything a kind of anything: a person can be called a snake. */
const COMMON_SENSES = 3;
/** After these, a word is a verb: "to bear", "would bow". */
const BEFORE_VERB = /^(?:to|would|could|will|must|not|he|she|they|who)$/;

/** One thing stands in another's place if they share a word this near. */
const NEIGHBOURS = 2;

let opened: Promise<WordNet> | undefined;

/** Why the sentence has one animal, plant, weapon or metal where its sources have another; undefined if it does not. */
export async function swappedThing(
  sentence: string,
  sources: { text: string }[],
  asked?: Backing,
): Promise<string | undefined> {
  const cited = sources.map(({ text }) => text);
  const [saidWords, toldWords] = [nounsIn(sentence), nounsIn(cited.join(' '))];
  const allTold = new Set(splitWords(cited.join(' ')).map(({ folded }) => stemmer(folded)));
  const allSaid = new Set(saidWords.map(stemmer));
  const fresh = saidWords.filter((word) => !allTold.has(stemmer(word)) && !asked?.stems.has(stemmer(word)));
  if (fresh.length === 0) return undefined;
  opened ??= openWordNet();
  const wordNet = await opened;
  const sensesOf = (word: string): Synset[] => {
    const forms = [word.replace(/(?<!s)s$/, ''), word.replace(/es$/, ''), word.replace(/ves$/, 'f'), word];
    return (forms.map(wordNet.sensesOf).find(({ length }) => length > 0) ?? []).slice(0, COMMON_SENSES);
  };
  const lineOf = (synset: Synset): Synset[] => [synset, ...synset.broader.map(wordNet.synsetAt).flatMap(lineOf)];
  const sortOf = (sense: Synset): string | undefined =>
    SORTS.find((sort) => lineOf(sense).some(({ lemmas }) => lemmas.includes(sort)));

  for (const word of fresh) {
    const [sense] = sensesOf(word);
    const sort = sense && sortOf(sense);
    if (!sense || !sort) continue;
    const ofSort = (other: string): Synset[] => sensesOf(other).filter((one) => sortOf(one) === sort);
    const isKindOf = (narrow: string, wide: string): boolean =>
      ofSort(narrow)
        .flatMap(lineOf)
        .some((one) => ofSort(wide).includes(one));
    const fellows = toldWords.filter((told) => ofSort(told).length > 0);
    if (fellows.some((told) => isKindOf(word, told) || isKindOf(told, word))) continue;
    const setting = neighboursOf(word, sentence);
    const replaced = fellows.find(
      (told) =>
        !allSaid.has(stemmer(told)) &&
        cited.some((text) => neighboursOf(told, text).some((stem) => setting.includes(stem))),
    );
    if (replaced) return `what it cites has “${replaced}”, not “${word}”`;
  }
  return undefined;
}

/** The stems of the telling words on either side of each use of a word. */
function neighboursOf(word: string, sentence: string): string[] {
  const telling = splitWords(sentence).flatMap(({ folded }) => (isFunctionWord(folded) ? [] : folded));
  const isNear = (at: number): boolean =>
    telling.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1).includes(word);
  return telling.filter((other, at) => other !== word && isNear(at)).flatMap(stemsOf);
}

function nounsIn(text: string): string[] {
  const words = splitWords(text);
  return words.flatMap(({ text: written, folded }, at) =>
    /^\p{Ll}{2}/u.test(written) &&
    !isFunctionWord(folded) &&
    !isVerb(folded) &&
    !DESCRIPTORS.has(folded) &&
    !namesTie(folded) &&
    !BEFORE_VERB.test(words[at - 1]?.folded ?? '')
      ? folded
      : [],
  );
}
