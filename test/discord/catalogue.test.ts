import { describe, expect, it } from 'vitest';
import { ALL_WORDS } from '../../src/discord/locale/all-words.js';
import { localeFor, sayIn } from '../../src/discord/locale/catalogue.js';
import { LANGUAGES } from '../../src/discord/locale/language.js';

const terms = ALL_WORDS.flatMap((words) => Object.keys(words.terms));
const phrases = ALL_WORDS.flatMap((words) => Object.entries(words.phrases));
const placeholdersIn = (language) =>
  phrases.map(([phrase, texts]) => [phrase, (texts[language].match(/\{\/?\w+\}/g) ?? []).sort()]);
const repeated = (keys) => keys.filter((key, index) => keys.indexOf(key) < index);

describe('the catalogue', () => {
  it.for(LANGUAGES.slice(1))('has in %s the placeholders of the English', (language) => {
    expect(placeholdersIn(language)).toEqual(placeholdersIn('en'));
  });

  it('gives no key to two features', () => {
    expect(repeated(terms)).toEqual([]);
    expect(repeated(phrases.map(([phrase]) => phrase))).toEqual([]);
  });

  it('names only subcommands that there are', () => {
    const named = phrases.flatMap(([, { en }]) => [...en.matchAll(/\{\/(\w+)\}/g)].map(([, term]) => term));
    expect(named.filter((term) => !terms.includes(term))).toEqual([]);
  });

  it('names a subcommand as the member sees it, and leaves a value as it is', () => {
    expect(sayIn('de')('unknownCommand')).toContain('`/promptheon hilfe`');
    expect(sayIn()('familyHeading', { name: '{name} $& {/ask}' })).toBe('The family of {name} $& {/ask}');
  });

  it("speaks a server's language, but names a subcommand as the member's own app does", () => {
    expect(sayIn(localeFor('de', 'fr'))('unknownCommand')).toMatch(/^Das kenne ich nicht. `\/promptheon aide`/);
  });

  it('writes a number as the language does', () => {
    const places = ['pl', 'de'].map((locale) => sayIn(locale)('placeInQueue', { place: 1200 }));
    expect(places).toEqual(['Number 1,200 in the queue…', 'Nummer 1.200 in der Warteschlange…']);
  });
});
