import { remembered } from '../../../base/remembered.js';
import type { Gender } from '../../../lore/entry.js';
import { genderOfWord } from '../../../lore/gender-words.js';
import { DENIALS, DISCLAIMERS } from '../../../text/negation.js';
import { IRREGULAR_VERBS } from '../../../text/verb-forms.js';

/** The closed classes of English words that the grammar steers by. All are in lower case. */
type WordClass = ReadonlySet<string>;

export function wordClass(words: string): WordClass {
  return new Set(words.trim().split(/\s+/));
}

export const DETERMINERS = wordClass('the a an another');
export const POSSESSIVES = wordClass('his her their');
export const PRONOUNS = wordClass('he she him her they them');
export const COPULAS = wordClass('is was are were be been being became becomes remained remains');
export const AUXILIARIES = wordClass('has have had having does did do');
export const MODALS = wordClass('would could might should shall will must can cannot');
export const NEGATIONS = new Set([...DENIALS, ...DISCLAIMERS]);
export const RELATIVES = wordClass('who whom whose which');
export const SUBORDINATORS = wordClass(`that when while where whereas because although though since if unless until
  whether after before once but so then thus however yet`);

export const PREPOSITIONS =
  wordClass(`of in on at to by with from for as into onto upon over under among amongst between
  against through about like unlike than alongside beside besides near without within during towards toward via behind
  along including except around across despite`);

export const NUMBERS = wordClass(`one two three four five six seven eight nine ten eleven twelve thirteen fifty hundred
  thousand many several numerous various both`);

/** May stand before a noun of kinship with no article. */
export const KIN_ADJECTIVES =
  wordClass(`twin half step foster adoptive adopted elder eldest older oldest younger youngest
  first second third only chief principal full other own beautiful divine arch benevolent malevolent fierce`);

/** Nouns that introduce a name: "the nymph …". */
export const DESCRIPTORS =
  wordClass(`god gods goddess goddesses deity deities divinity nymph nymphs titan titans titaness
  titanide titanides oceanid oceanids nereid naiad pleiad muse giant giants giantess jötunn demon demoness asura apsara
  hero heroine woman sage rishi youth king queen prince princess lord lady mortal monster personification spirit twins emperor`);

/** Descriptors after which a name is not taken for a deity's without a link. */
export const MORTAL_TITLES = wordClass('king prince princess mortal emperor empress pharaoh');

/** What the words that introduce a name say of its bearer. A queen or a goddess may be called a lord too. */
export function genderAmong(words: string[]): Gender {
  const genders = words.map(genderOfWord);
  return (['female', 'male'] as const).find((gender) => genders.includes(gender)) ?? 'unknown';
}

/** Nouns that show a name to be a place's: "the island of …", "Cape …". */
export const PLACES = wordClass('island isle city town land region kingdom mountain mountains cape lake valley mount');

const ADVERBS = wordClass(`also often later sometimes then thus therefore first now still always even once again instead
  already together too either both most more best well soon afterwards afterward thereafter earlier however perhaps
  elsewhere otherwise indeed long himself herself themselves alone rather may here meanwhile moreover
  furthermore nevertheless hence likewise today`);

const IRREGULAR_PASTS: WordClass = new Set(IRREGULAR_VERBS.flatMap(([, ...pasts]) => pasts));

export const isAdverb = remembered((word: string): boolean => {
  return ADVERBS.has(word) || /^\p{Ll}{3,}ly$/u.test(word);
});

export const isFunctionWord = remembered((word: string): boolean => {
  return (
    [DETERMINERS, POSSESSIVES, PRONOUNS, PREPOSITIONS, RELATIVES, SUBORDINATORS, NEGATIONS].some((words) =>
      words.has(word),
    ) || /^(?:and|or|it|its|this|these|those|there|such|some|all|each|my|thy|your|our|i|we|you)$/.test(word)
  );
});

/** Certainly a verb, wherever it stands. */
export const isVerb = remembered((word: string): boolean => {
  return (
    [COPULAS, AUXILIARIES, MODALS, IRREGULAR_PASTS].some((words) => words.has(word)) ||
    (/^\p{Ll}{2,}[^e]ed$/u.test(word) && !/^(?:sacred|beloved|hundred|winged|unnamed|wicked|naked)$/.test(word))
  );
});

/** A verb if it follows a name, where a plural noun would not stand. */
export const isVerbAfterName = remembered((word: string): boolean => {
  return isVerb(word) || (/^\p{Ll}{2,}[^su]s$/u.test(word) && !isFunctionWord(word) && !isAdverb(word));
});

/** Capitalised at times, yet nobody's name when it stands alone. */
export const NOT_NAMES = wordClass(`none unknown various many others several possibly probably according children sons
  daughters either originally usually other like early late old new great ancient classical modern chapter book
  earth sky heaven heavens sun moon night day sea ocean dawn darkness light death sleep time love war nature water fire
  air wind underworld world universe creation creator mankind man men woman women father mother son daughter wife
  god gods goddess goddesses lord lady king queen titan titaness supreme self celibate unmarried west east north south
  bc bce ad ce st mt mount river saint name`);
