import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { readable } from '../../src/cli/markdown.js';
import { createProgressBar } from '../../src/cli/progress-bar.js';
import { bold } from '../../src/text/markdown.js';

const PIPE = { hasStyles: false, width: Number.POSITIVE_INFINITY };

describe('Markdown in a terminal', () => {
  it.each([
    ['**Bold** and *slanted*, _too_ [1]', 'Bold and slanted, too [1]'],
    ['**\\*Dyēus** and \\*Perkwunos', '*Dyēus and *Perkwunos'],
    ['god_of: 2 * 3 * 4 in `a_b`', 'god_of: 2 * 3 * 4 in a_b'],
    ['***Both*** and **an *inner* one**', 'Both and an inner one'],
    ['## Heading\n* item\n  - inner\n2. second\n> quote', 'Heading\n- item\n  - inner\n2. second\n> quote'],
    ['| Name | Role |\n| - | - |\n| Ura | sky |', '- Ura — Role: sky'],
  ])('reads %j as %j', (markdown, text) => {
    expect(readable(markdown, PIPE)).toBe(text);
  });

  it('gives back any name that an answer has escaped', () => {
    const name = fc.stringMatching(/^[a-z*_\\`~|]{1,12}$/);
    fc.assert(
      fc.property(name, (text) => readable(`See ${bold(text)}.`, PIPE) === `See ${text}.`),
      { seed: 1 },
    );
  });

  it('wraps by what is seen, under the first word of an item', () => {
    const shown = readable('- one **two** three four five', { hasStyles: true, width: 15 });
    expect(shown).toContain('\u001b[1mtwo\u001b[22m');
    expect(stripVTControlCharacters(shown)).toBe('- one two three\n  four five');
  });
});

describe('the progress bar', () => {
  function shownOn(screen) {
    vi.useFakeTimers();
    vi.stubEnv('TERM', 'xterm');
    onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
    let text = '';
    const bar = createProgressBar({ ...screen, write: (chunk) => (text += chunk) });
    for (let done = 0; done <= 4; done++) {
      bar.show({ stage: 'reading', done, total: 4, note: done === 2 ? 'Waiting\u001b[2J.' : undefined });
      vi.advanceTimersByTime(3000);
    }
    bar.clear();
    return text;
  }

  it('redraws one line that fits, keeps notes, and leaves nothing behind', () => {
    const frames = shownOn({ isTTY: true, columns: 40 }).split('\r\u001b[K');
    expect(frames.filter((frame) => frame.includes('\n'))).toEqual(['Waiting[2J.\n']);
    expect(frames.filter((frame) => frame.startsWith('Reading')).map(({ length }) => length)).toEqual(
      Array(5).fill(39),
    );
    expect(frames.at(-1)).toBe('');
  });

  it('writes a few plain lines to a log', () => {
    expect(shownOn({})).toMatch(/^Reading pages +░+ 0\/4\nWaiting\[2J\.\nReading pages +█+ 4\/4\n$/);
  });
});
