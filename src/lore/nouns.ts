import type { Gender } from './entry.js';

/**
 * The words for someone of either gender, for a man and for a woman. Each is a list of synonyms with the usual one
 * first, and an irregular plural after a slash: "wife/wives,bride".
 */
export type Nouns = readonly [either: string, male?: string, female?: string];

export interface NounForm {
  word: string;
  gender: Gender;
  isPlural: boolean;
}

const COLUMNS = ['unknown', 'male', 'female'] as const;

export function usualNoun(nouns: Nouns, gender: Gender = 'unknown', isPlural = false): string {
  const [usual = ''] = (nouns[COLUMNS.indexOf(gender)] || nouns[0]).split(',');
  return numbersOf(usual)[isPlural ? 1 : 0];
}

/** Every synonym, in the singular and then the plural. */
export function formsOf(nouns: Nouns = ['']): NounForm[] {
  return COLUMNS.flatMap((gender, column) =>
    (nouns[column]?.match(/[^,]+/g) ?? []).flatMap((noun) =>
      numbersOf(noun).map((word, at) => ({ word, gender, isPlural: at === 1 })),
    ),
  );
}

function numbersOf(noun: string): [singular: string, plural: string] {
  const [singular = '', plural = `${singular}s`] = noun.split('/');
  return [singular, plural];
}
