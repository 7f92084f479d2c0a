import { cultureTag } from '../../lore/vocabulary.js';

const ALPHABET = [...'abcdefghijklmnopqrstuvwxyz'];
const NAMES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
/** Only those with a two-letter code: many a small language shares its name with a god. */
const LANGUAGES = new Set(ALPHABET.flatMap((first) => ALPHABET.flatMap((second) => NAMES.of(first + second) ?? [])));
const STAGE_OR_DIALECT =
  /^(?:Old|Middle|[Mm]odern|Ancient|Classical|High|Low|Proto-\S+|Ionic|Attic|Doric|Aeolic|Homeric|Saxon|Frisian|IAST)$/;

/** "Old High German Name" gives "Name", and the name of a language alone gives nothing. */
export function withoutLanguage(text: string): string {
  const words = text.split(' ');
  const isLanguage = (word: string): boolean => LANGUAGES.has(word) || (words.length > 1 && Boolean(cultureTag(word)));
  const first = words.findIndex((word) => !isLanguage(word) && !STAGE_OR_DIALECT.test(word));
  const label = first < 0 ? words : words.slice(0, first);
  // "Old Man" is a name, though "Old" opens the names of languages too.
  if (first > 0 && /^(?:Old|Middle|Ancient|High|Low)$/.test(label.at(-1) ?? '')) return text;
  return words.slice(label.length).join(' ');
}
