import { Locale, type LocalizationMap } from 'discord.js';
import { ALL_WORDS } from './all-words.js';
import type { Language, Translated, Words } from './language.js';

type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;
export type Term = KeysOfAny<(typeof ALL_WORDS)[number]['terms']>;
export type Phrase = KeysOfAny<(typeof ALL_WORDS)[number]['phrases']>;

/** Gives a phrase in one member's language. */
export type Say = (phrase: Phrase, values?: Record<string, string | number>) => string;

const TERMS: Record<Term, Words['terms'][string]> = Object.assign({}, ...ALL_WORDS.map(({ terms }) => terms));
const PHRASES: Record<Phrase, Translated<string>> = Object.assign({}, ...ALL_WORDS.map(({ phrases }) => phrases));

/** Members with any other locale get English. */
const TRANSLATED_LOCALES = new Map<string, Language>([
  [Locale.SpanishES, 'es'],
  [Locale.SpanishLATAM, 'es'],
  [Locale.PortugueseBR, 'pt'],
  [Locale.French, 'fr'],
  [Locale.German, 'de'],
  [Locale.Japanese, 'ja'],
]);

/**
 * What `sayIn` takes, where a server may have chosen the locale of its notices. The member's own then follows it, since
 * their app still lists the subcommands under its names.
 */
export function localeFor(serverLocale: string | undefined, memberLocale?: string): string | undefined {
  return serverLocale && memberLocale ? `${serverLocale} ${memberLocale}` : (serverLocale ?? memberLocale);
}

export function sayIn(locales = ''): Say {
  const [locale = '', memberLocale = locale] = locales.split(' ');
  const shown = (value?: string | number): string =>
    typeof value === 'number' ? value.toLocaleString(TRANSLATED_LOCALES.has(locale) ? locale : 'en') : String(value);
  return (phrase, values = {}) =>
    PHRASES[phrase][languageOf(locale)].replace(/\{(\/?)(\w+)\}/g, (_, isCommand: string, name: string) =>
      isCommand ? `\`/promptheon ${TERMS[name as Term][languageOf(memberLocale)][0]}\`` : shown(values[name]),
    );
}

export function localizations(phrase: Phrase): LocalizationMap {
  return byLocale((language) => PHRASES[phrase][language]);
}

export interface Declaration {
  name: string;
  name_localizations: LocalizationMap;
  description: string;
  description_localizations: LocalizationMap;
}

/** A subcommand or an option as Discord wants it declared, in every language. */
export function declared(term: Term): Declaration {
  const [name, description] = TERMS[term].en;
  return {
    name,
    name_localizations: byLocale((language) => TERMS[term][language][0]),
    description,
    description_localizations: byLocale((language) => TERMS[term][language][1]),
  };
}

function languageOf(locale: string): Language {
  return TRANSLATED_LOCALES.get(locale) ?? 'en';
}

function byLocale(pick: (language: Language) => string): LocalizationMap {
  return Object.fromEntries([...TRANSLATED_LOCALES].map(([locale, language]) => [locale, pick(language)]));
}
