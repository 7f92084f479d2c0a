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
export async function swappedThing(sentence: string, cited: string[], asked: Backing): Promise<string | undefined> {
  const [saidWords, toldWords] = [nounsIn(sentence), nounsIn(cited.join(' '))];
  const allTold = new Set(splitWords(cited.join(' ')).map(({ folded }) => stemmer(folded)));
  const allSaid = new Set(saidWords.map(stemmer));
  const fresh = saidWords.filter((word) => !allTold.has(stemmer(word)) && !asked.stems.has(stemmer(word)));
  if (fresh.length === 0) return undefined;
  opened ??= openWordNet();
  const wordNet = await opened;
  const sensesOf = (word: string): Synset[] => {
    const forms = [word.replace(/(?<!s)s$/, ''), word.replace(/es$/, ''), word.replace(/ves$/, 'f'), word];
    return (forms.map(wordNet.sensesOf).find(({ length }) => length > 0) ?? []).slice(0, COMMON_SENSES);
  };
  const lineOf = (synset: Synset): Synset[] => [synset, ...synset.broader.map(wordNet.synsetAt).flatMap(lineOf)];
  const sortsOf = (word: string, senses: number): string[] => {
    const line = sensesOf(word).slice(0, senses).flatMap(lineOf);
    return SORTS.filter((sort) => line.some(({ lemmas }) => lemmas.includes(sort)));
  };
  const isKindOf = (narrow: string, wide: string): boolean =>
    sensesOf(narrow)
      .flatMap(lineOf)
      .some((synset) => sensesOf(wide).includes(synset));

  for (const word of fresh) {
    const sorts = sortsOf(word, 1);
    const fellows =
      sorts.length > 0 ? toldWords.filter((told) => sortsOf(told, 2).some((sort) => sorts.includes(sort))) : [];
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
