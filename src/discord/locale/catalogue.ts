import { Locale, type LocalizationMap } from 'discord.js';
import { de } from './de.js';
import { en } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ja } from './ja.js';
import type { Language, Phrase, Term } from './language.js';
import { pt } from './pt.js';

/** Gives a phrase in one member's language. */
export type Say = (phrase: Phrase, values?: Record<string, string | number>) => string;

/** Translated from the English by a language model. Members with any other locale get English. */
export const TRANSLATIONS: Partial<Record<string, Language>> = {
  [Locale.SpanishES]: es,
  [Locale.SpanishLATAM]: es,
  [Locale.PortugueseBR]: pt,
  [Locale.French]: fr,
  [Locale.German]: de,
  [Locale.Japanese]: ja,
};

export function languageOf(locale = ''): Language {
  return TRANSLATIONS[locale] ?? en;
}

export function sayIn(locale = ''): Say {
  const { words, terms } = languageOf(locale);
  const shown = (value?: string | number): string =>
    typeof value === 'number' ? value.toLocaleString(locale in TRANSLATIONS ? locale : 'en') : String(value);
  return (phrase, values = {}) =>
    words[phrase].replace(/\{(\/?)(\w+)\}/g, (_, isCommand: string, name: string) =>
      isCommand ? `\`/promptheon ${terms[name as Term][0]}\`` : shown(values[name]),
    );
}

export function localizations(pick: (language: Language) => string): LocalizationMap {
  return Object.fromEntries(Object.keys(TRANSLATIONS).map((locale) => [locale, pick(languageOf(locale))]));
}

export interface Declaration {
  name: string;
  name_localizations: LocalizationMap;
  description: string;
  description_localizations: LocalizationMap;
}

/** A subcommand or an option as Discord wants it declared, in every language. */
export function declared(term: Term): Declaration {
  return {
    name: en.terms[term][0],
    name_localizations: localizations(({ terms }) => terms[term][0]),
    description: en.terms[term][1],
    description_localizations: localizations(({ terms }) => terms[term][1]),
  };
}
