import { describe, expect, it } from 'vitest';
import { sayIn, TRANSLATIONS } from '../../src/discord/locale/catalogue.js';
import { en } from '../../src/discord/locale/en.js';

const placeholdersOf = ({ words }) =>
  Object.entries(words).map(([phrase, text]) => [phrase, (text.match(/\{\/?\w+\}/g) ?? []).sort()]);

describe('the catalogue', () => {
  it.for(Object.entries(TRANSLATIONS))('has in %s the placeholders of the English', ([, language]) => {
    expect(placeholdersOf(language)).toEqual(placeholdersOf(en));
  });

  it('names a subcommand as the member sees it, and leaves a value as it is', () => {
    expect(sayIn('de')('unknownCommand')).toContain('`/promptheon hilfe`');
    expect(sayIn()('familyHeading', { name: '{name} $& {/ask}' })).toBe('The family of {name} $& {/ask}');
  });

  it('writes a number as the language does', () => {
    const places = ['pl', 'de'].map((locale) => sayIn(locale)('placeInQueue', { place: 1200 }));
    expect(places).toEqual(['Number 1,200 in the queue…', 'Nummer 1.200 in der Warteschlange…']);
  });
});
