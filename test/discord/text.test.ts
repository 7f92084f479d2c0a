import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { clip } from '../../src/discord/text/clip.js';
import { defuse, link, plain } from '../../src/discord/text/safe-text.js';
import { tablesToLists } from '../../src/discord/text/tables.js';
import { threadName } from '../../src/discord/thread.js';

describe('text that we did not write', () => {
  it('holds no mention, address, invite or masked link, however it is put together', () => {
    const scraps = ['@', 'everyone', 'here', '<', '@&1>', 'https', ':', '/', '//', '[x]', '(', ')', 'discord', '.gg'];
    const text = fc.array(fc.constantFrom(...scraps, '\u202e', '\0', '\\', ' ', '\ud800'), { size: 'medium' });
    fc.assert(
      fc.property(text, (list) => {
        for (const safe of [defuse(list.join('')), plain(list.join(''))]) {
          expect(safe).not.toMatch(/@everyone|@here|<@|:\/\/|\]\s*\(|\bdiscord\.gg\b|\u202e/);
          expect(safe.isWellFormed()).toBe(true);
        }
      }),
      { seed: 4, numRuns: 2000 },
    );
  });

  it('keeps an answer’s formatting, escapes and citations', () => {
    const answer = '**Aa** is \\*so\\* *old* [1][2].\n> A quote: here\n- item';
    expect(defuse(answer)).toBe(answer);
  });

  it('shows a member’s markup as it was typed, on one line', () => {
    expect(plain('# a\n**b** ||c||')).toBe('\\# a \\*\\*b\\*\\* \\|\\|c\\|\\|');
  });

  it('links only to web addresses, which cannot break out of the link', () => {
    expect(link('A [b]', 'https://example.org/a_(b) c>')).toBe('[A b](<https://example.org/a_%28b%29%20c%3E>)');
    expect(link('A', 'javascript:alert(1)')).toBe('A');
  });
});

describe('tablesToLists', () => {
  it('names the columns in each item, and leaves the text around alone', () => {
    const table = 'Before | after\n\nName | Realm | Kin\n:-- | --- | --:\n**Aa** | sky \\| sea |\nBb | | Aa\n\nEnd';
    expect(tablesToLists(table)).toBe('Before | after\n\n- **Aa** — Realm: sky \\| sea\n- **Bb** — Kin: Aa\n\nEnd');
  });
});

describe('cutting', () => {
  it('never parts an accent from its letter', () => {
    expect(clip('abe\u0301cd', 4)).toBe('ab…');
  });

  it.for(['\u0301'.repeat(300), `a${'\u0301'.repeat(300)}`, '\u200b'])(
    'gives no thread name that shows nothing: case %#',
    (text) => {
      expect(threadName(text)).toBeUndefined();
    },
  );
});
