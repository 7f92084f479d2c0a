import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splitMessage } from '../../src/discord/text/split-message.js';

const SEEDED = { seed: 2000, numRuns: 300 };
const word = fc.constantFrom('sky', 'Njörðr', 'e\u0301te\u0301', '𒀭𒂗𒆠', '👩‍👩‍👧‍👦', '天照', 'a\\*b', 'x'.repeat(20));
const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((list) => list.join(' '));
const span = fc.oneof(
  words.map((text) => `**${text}. Bold**`),
  words.map((text) => `*${text} too*`),
  words.map((text) => `\`${text}\``),
  words.map((text) => `[${text}. Link](<https://example.org/a_%28b%29>)`),
  fc.nat(99).map((number) => `[[${number}]](<https://example.org/c>)`),
);
const gap = fc.constantFrom(' ', ' ', '. ', '! ', '\n', '\n\n', '\n- ');
const pieces = fc.array(fc.tuple(fc.oneof(word, span), gap), { maxLength: 150, size: 'max' });
const limit = fc.integer({ min: 120, max: 600 });
const withoutSpace = (text) => text.replace(/\s/g, '');

describe('splitMessage', () => {
  it('keeps every character of Markdown, in order, and cuts no word, span or link', () => {
    fc.assert(
      fc.property(pieces, limit, (list, most) => {
        const text = list.flat().join('');
        const parts = splitMessage(text, most);
        expect(withoutSpace(parts.join(''))).toBe(withoutSpace(text));
        let [part, at] = [0, 0];
        for (const [piece] of list) {
          if (!parts[part].includes(piece, at)) [part, at] = [part + 1, 0];
          expect(parts[part].slice(at)).toContain(piece);
          at = parts[part].indexOf(piece, at) + piece.length;
        }
      }),
      SEEDED,
    );
  });

  it('makes messages that Discord takes out of anything at all', () => {
    const scrap = fc.oneof(fc.constantFrom(...'*_`|~[]()\\ \n.', '```', '**'), fc.string({ unit: 'grapheme' }), word);
    const noise = fc.array(scrap, { maxLength: 300, size: 'max' }).map((list) => list.join(''));
    const letters = (text) => text.replace(/[\s*_`|~]/g, '');
    fc.assert(
      fc.property(noise, fc.integer({ min: 20, max: 200 }), (text, most) => {
        const parts = splitMessage(text, most);
        expect(parts.filter((part) => !part.trim() || part.length > most || !part.isWellFormed())).toEqual([]);
        // A code block that is opened again repeats the name of its language.
        if (!/```\w+\n/.test(text)) expect(letters(parts.join(''))).toBe(letters(text));
      }),
      SEEDED,
    );
  });

  it('cuts between sentences where any sentence fits, and keeps a citation with its sentence', () => {
    const sentence = fc.tuple(words, fc.constantFrom('.', '?', '.”', '. [1]', ' [2].')).map((ends) => ends.join(''));
    fc.assert(
      fc.property(fc.array(sentence, { minLength: 1, maxLength: 60, size: 'max' }), limit, (sentences, most) => {
        for (const part of splitMessage(sentences.join(' '), most)) expect(part).toMatch(/^[^[].*([.?”]|\. \[1\])$/su);
      }),
      SEEDED,
    );
  });

  it('closes and opens again a span that is longer than a message', () => {
    expect(splitMessage(`**${'word '.repeat(9)}end**`, 30)).toEqual([
      '**word word word word word**',
      '**word word word word end**',
    ]);
  });
});
