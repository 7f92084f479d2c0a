import { foldName } from '../text/names.js';
import { CULTURE_GROUPS } from './cultures.js';
import { IDIOMS, KINDRED_ROLES, ROLE_ROWS } from './roles.js';

/** `text.slice(start, end)` is the word or phrase that stands for the tag. */
export interface TagMatch {
  tag: string;
  start: number;
  end: number;
}

interface Term {
  /** Empty for an idiom. */
  tag: string;
  needsDeityWord: boolean;
}

const LONGEST_PHRASE = 4;
const WORD = /[\p{L}\p{M}\p{N}]+(?:['’ʻ](?!s\b)[\p{L}\p{M}]+)*/gu;
const DEITY_WORD = /^(?:god|deit|divinit|myth|religio|pantheon|pagan|folklore|people|culture|ones$)/;
const DEITY_OF = /\b(?:god|goddess|gods|goddesses|deity|deities|muse) of(?: the)?$/;

const CULTURES = new Map(
  CULTURE_GROUPS.flatMap(({ within, isOnePantheon, rows }) =>
    rows.map((row) => {
      const label = nameOfRow(row);
      return [toTag(label), { label, within: within && toTag(within), isOnePantheon }] as const;
    }),
  ),
);
const CULTURE_TERMS = toTerms(CULTURE_GROUPS.flatMap((group) => group.rows));
const ROLE_TERMS = toTerms(ROLE_ROWS);
const PHRASE_OPENERS = new Set(
  [...CULTURE_TERMS.keys(), ...ROLE_TERMS.keys()]
    .filter((term) => term.includes(' '))
    .map((term) => term.split(' ')[0]),
);

/** Every folded word or phrase with its tag, for matching typos. */
export const CULTURE_SYNONYMS: ReadonlyMap<string, string> = toSynonyms(CULTURE_TERMS);
export const ROLE_SYNONYMS: ReadonlyMap<string, string> = toSynonyms(ROLE_TERMS);

export function findCultures(text: string): TagMatch[] {
  return findTerms(text, CULTURE_TERMS);
}

export function findRoles(text: string): TagMatch[] {
  return findTerms(text, ROLE_TERMS);
}

export function cultureTag(word: string): string | undefined {
  return lookUp(foldName(word).replace(/^ancient /, ''), CULTURE_TERMS)?.tag || undefined;
}

export function roleTag(word: string): string | undefined {
  return lookUp(foldName(word), ROLE_TERMS)?.tag || undefined;
}

/** The tag of a culture or role that the vocabulary does not know. */
export function toTag(name: string): string {
  return foldName(name).replaceAll(' ', '-');
}

/** The tags in their order, followed by every wider culture that contains one of them. */
export function withWiderCultures(tags: string[]): string[] {
  const all = new Set(tags);
  for (const tag of all) {
    const wider = CULTURES.get(tag)?.within;
    if (wider) all.add(wider);
  }
  return [...all];
}

/** The tag to group and colour by: a phase counts as its pantheon, while a region is no pantheon. */
export function pantheonOf(cultures: string[]): string {
  const [own = 'unknown'] = cultures;
  const culture = CULTURES.get(own);
  return culture?.isOnePantheon && culture.within ? culture.within : own;
}

/** The role itself, then those that someone who asks for it also means. */
export function kindredRoles(tag: string): string[] {
  return [tag, ...(Object.hasOwn(KINDRED_ROLES, tag) ? (KINDRED_ROLES[tag] ?? []) : [])];
}

export function cultureLabel(tag: string): string {
  return CULTURES.get(tag)?.label ?? roleLabel(tag).replace(/(?<=^| )\p{L}/gu, (letter) => letter.toUpperCase());
}

/** In lower case, for use inside a sentence. */
export function roleLabel(tag: string): string {
  return tag.replaceAll('-', ' ');
}

function findTerms(text: string, terms: Map<string, Term>): TagMatch[] {
  const words = [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
    folded: foldName(word),
    start: index,
    end: index + word.length,
  }));
  const matches: TagMatch[] = [];
  for (let at = 0; at < words.length; at++) {
    const first = words[at]?.folded ?? '';
    const longest = PHRASE_OPENERS.has(first.includes(' ') ? first.split(' ')[0] : first) ? LONGEST_PHRASE : 1;
    if (longest === 1 && !lookUp(first, terms)) continue;
    for (let length = Math.min(longest, words.length - at); length > 0; length--) {
      const phrase = words.slice(at, at + length);
      const term = lookUp(phrase.map((word) => word.folded).join(' '), terms);
      if (!term || (term.needsDeityWord && !isBesideDeityWord(words, at, length))) continue;
      const [start, end] = [phrase[0]?.start ?? 0, phrase.at(-1)?.end ?? 0];
      if (length > 1 && /[,;:.]/.test(text.slice(start, end))) continue;
      if (term.tag) matches.push({ tag: term.tag, start, end });
      at += length - 1;
      break;
    }
  }
  return matches;
}

/** As in "day goddess" and "goddess of the day". */
function isBesideDeityWord(words: { folded: string }[], at: number, length: number): boolean {
  const before = words.slice(Math.max(0, at - 3), at).map(({ folded }) => folded);
  return DEITY_WORD.test(words[at + length]?.folded ?? '') || DEITY_OF.test(before.join(' '));
}

function lookUp(phrase: string, terms: Map<string, Term>): Term | undefined {
  const exact = terms.get(phrase);
  if (exact || !phrase.endsWith('s')) return exact;
  const singular = terms.get(phrase.slice(0, -1));
  if (singular || !phrase.endsWith('es')) return singular;
  return terms.get(phrase.replace(/ies$/, 'y').replace(/(ch|sh|s|x|o)es$/, '$1'));
}

function toTerms(rows: string[]): Map<string, Term> {
  const terms = new Map<string, Term>(IDIOMS.map((idiom) => [idiom, { tag: '', needsDeityWord: false }]));
  for (const row of rows) {
    const tag = toTag(nameOfRow(row));
    for (const name of row.split(', ')) terms.set(foldName(name), { tag, needsDeityWord: name.endsWith('*') });
  }
  return terms;
}

function toSynonyms(terms: Map<string, Term>): Map<string, string> {
  const plain = [...terms].filter(([, term]) => term.tag && !term.needsDeityWord);
  return new Map(plain.map(([phrase, term]) => [phrase, term.tag]));
}

function nameOfRow(row: string): string {
  return row.replace(/\*?(?:,.*)?$/, '');
}
