import type { Gender } from './entry.js';
import { FAMILY_NOUNS } from './kin-words.js';
import { formsOf } from './nouns.js';

const TITLES = formsOf([
  '',
  'god,titan,giant,centaur,king,prince,lord,emperor,hero/heroes,sage,rishi,man/men,boy,male',
  `goddess/goddesses,titaness/titanesses,titanide,giantess/giantesses,demoness/demonesses,nymph,oceanid,nereid,naiad,
   pleiad,muse,grace,apsara,valkyrie,amazon,queen,princess/princesses,lady/ladies,heroine,priestess/priestesses,
   woman/women,maiden,girl,female`.replace(/\s/g, ''),
]);

const GENDERS = new Map<string, Gender>([
  // "Gods", "Titans" and "giants" may be of either sex.
  ...[...TITLES, ...FAMILY_NOUNS].flatMap(({ word, gender, isPlural }) =>
    isPlural && gender === 'male' ? [] : [[word, gender] as const],
  ),
  ...['he', 'him', 'his', 'masculine'].map((word) => [word, 'male'] as const),
  ...['she', 'her', 'hers', 'feminine'].map((word) => [word, 'female'] as const),
]);

/** What a noun or pronoun, in lower case, says of whom it stands for. A compound goes by its end: "sea-nymph". */
export function genderOfWord(word: string): Gender {
  return GENDERS.get(word.slice(word.lastIndexOf('-') + 1)) ?? 'unknown';
}

/** By its first gendered word: "a mother goddess and culture hero" is female. */
export function firstGenderIn(text: string): Gender {
  const words = text.toLowerCase().match(/\p{L}+/gu) ?? [];
  return words.map(genderOfWord).find((gender) => gender !== 'unknown') ?? 'unknown';
}

export function oppositeGender(gender: Gender): Gender {
  return gender === 'unknown' ? gender : gender === 'male' ? 'female' : 'male';
}
