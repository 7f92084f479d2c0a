import { stemmer } from 'stemmer';
import { isSourceName } from '../../extract/relations/language/traditions.js';
import type { Entry } from '../../lore/entry.js';
import { cultureTag, roleTag } from '../../lore/vocabulary.js';
import type { Catalog } from '../../search/library/catalog.js';
import { foldName } from '../../text/names.js';
import { isEnglishWord, slipsBetween } from '../../text/spelling.js';
import { soundKey } from '../../text/transliteration.js';
import { splitWords, type Word } from '../../text/words.js';
import type { Backing } from './backing.js';
import { foreignStem, isKana, resembles } from './foreign-spelling.js';
import { ENGLISH, type Language } from './languages.js';

/** A word of a sentence that is taken for a name. */
export interface Name {
  text: string;
  /** Set only outside English, where nothing but an entry's name counts as one. */
  entry?: Entry;
  isBorneBy(backing: Backing): boolean;
}

/** Only the best known are recognised in a foreign spelling: among thousands, any word resembles one. */
const WELL_KNOWN = 300;
/** An adjective shares at least this much with its noun. */
const SHORTEST_ROOT = 3;
/** Two letters are more often an abbreviation or an article. */
const SHORTEST_NAME = 3;
/** From this length, one letter's difference is another spelling rather than another name. */
const SHORTEST_RESPELT = 6;
/** A shorter stem is as likely to be that of an ordinary word. */
const SHORTEST_TELLING_STEM = 4;
const KANA_RUN = /[\p{Script=Katakana}ー]{2,}/gu;

const wellKnownStems = new WeakMap<Catalog, Record<'kana' | 'letters', Map<string, Entry>>>();

export function namesIn(sentence: string, language: Language, catalog: Catalog): Name[] {
  const words = splitWords(language === ENGLISH ? sentence : withoutElisions(sentence));
  const capitalised = words.filter(({ text, folded }) => /^\p{Lu}/u.test(text) && !language.common.has(folded));
  if (language === ENGLISH) return capitalised.flatMap((word) => englishName(word, words, catalog) ?? []);
  return [
    ...capitalised.map(({ text, isProper }) => foreignName(text, isProper && language.code !== 'de', catalog)),
    ...(sentence.match(KANA_RUN) ?? []).map((text) => foreignName(text, true, catalog)),
  ].filter((name) => name !== undefined);
}

/** The well-known entry that a word in another language or script stands for. */
export function entryInOtherSpelling(word: string, catalog: Catalog): Entry | undefined {
  const stemsFor = (asKana: boolean): Map<string, Entry> =>
    new Map(
      catalog.names
        .suggest('', WELL_KNOWN)
        .reverse()
        .map((entry) => [foreignStem(entry.name, asKana), entry]),
    );
  const stems = wellKnownStems.get(catalog) ?? { kana: stemsFor(true), letters: stemsFor(false) };
  wellKnownStems.set(catalog, stems);
  return stems[isKana(word) ? 'kana' : 'letters'].get(foreignStem(word, isKana(word)));
}

/**
 * In English a capital marks a name, unless the word is an ordinary one that opens a sentence, labels an item, or is
 * a title beside a name ("Mount A").
 */
function englishName(word: Word, words: Word[], catalog: Catalog): Name | undefined {
  const { text, folded } = word;
  if (/^[IVX]+$|^(?:BCE?|CE|AD)$/.test(text) || ENGLISH.asides.test(folded) || ENGLISH.denials.test(folded))
    return undefined;
  const culture = cultureTag(folded);
  const isEntry = isOwnName(folded, catalog);
  const isOrdinary = folded.length < SHORTEST_NAME || (isEnglishWord(folded) && !standsAsName(word, words));
  if (!isEntry && !culture && isOrdinary && !isSourceName(text)) return undefined;
  const isRespelt = (name: string): boolean => folded.length >= SHORTEST_RESPELT && slipsBetween(folded, name) <= 1;
  return {
    text,
    isBorneBy(backing): boolean {
      if (backing.stems.has(stemmer(folded)) || backing.sounds.has(soundKey(folded))) return true;
      if (backing.sounds.has(soundKey(unhyphenated(word, words)))) return true;
      if (culture && backing.cultures.has(culture)) return true;
      return (
        !isEntry &&
        (backing.aliasWords.has(folded) ||
          [...backing.names].some((name) => isDerived(folded, name) || isRespelt(name)))
      );
    },
  };
}

/** The whole of a name that has this word for a part, as a source may write it in one. */
function unhyphenated(word: Word, words: Word[]): string {
  let [first, last] = [words.indexOf(word), words.indexOf(word)];
  while (words[first - 1]?.after === '-') first--;
  while (words[last]?.after === '-') last++;
  return words
    .slice(first, last + 1)
    .map(({ folded }) => folded)
    .join('');
}

function standsAsName(word: Word, words: Word[]): boolean {
  const at = words.indexOf(word);
  const [before, next] = [words[at - 1], words[at + 1]];
  const isBesideCapital = (before?.isProper && !before.after) || (next?.isProper && !word.after && !word.isPossessive);
  const opensPart = /[:"“(|—]/.test(before?.after ?? '');
  return word.isProper && !opensPart && !isBesideCapital && !word.after.startsWith(':') && !roleTag(word.folded);
}

/** True of an adjective and its noun. */
function isDerived(word: string, name: string): boolean {
  const root = word.replace(/(?:[ie]?ans?|ic|ine|ites?|ids?|ese)$/, '');
  return (
    root !== word &&
    root.length >= SHORTEST_ROOT &&
    name.startsWith(root.slice(0, Math.max(SHORTEST_ROOT, root.length - 1)))
  );
}

/** Elsewhere a capital proves little: German gives one to every noun, and places have other names. */
function foreignName(text: string, isWrittenAsName: boolean, catalog: Catalog): Name | undefined {
  const folded = foldName(text);
  const isEntry = isOwnName(folded, catalog) && folded.length >= SHORTEST_NAME;
  const stem = foreignStem(text, isKana(text));
  const isTelling = stem.length >= SHORTEST_TELLING_STEM || (isWrittenAsName && folded.length >= SHORTEST_NAME);
  const entry = isEntry ? catalog.names.exact(folded)[0] : isTelling && entryInOtherSpelling(text, catalog);
  if (!entry) return undefined;
  // Roman gods bear the Latin words for the sun, the moon or the earth, which Latin's daughters still use.
  const [meaning = ''] = entry.cultures.includes('roman') ? entry.roles : [];
  return {
    text,
    entry,
    isBorneBy(backing): boolean {
      if (backing.stems.has(stemmer(folded)) || backing.roles.has(meaning)) return true;
      const stems = [...backing.names].map((name) => foreignStem(name, isKana(text)));
      return isEntry ? stems.includes(stem) : stems.some((other) => resembles(stem, other));
    },
  };
}

function isOwnName(folded: string, { names }: Catalog): boolean {
  return names.exact(folded).some(({ name }) => foldName(name) === folded);
}

/** French and Italian join an article to the name: "d’A". */
function withoutElisions(sentence: string): string {
  return sentence.replace(/(?<=\p{L})['’](?=\p{Lu})/gu, ' ');
}
