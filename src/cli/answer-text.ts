import type { Answer } from '../research/answer.js';
import { attribution } from '../research/attribution.js';
import { type Look, styled } from './look.js';
import { readable, wrap } from './markdown.js';
import { safeLine } from './terminal.js';

/** The answer, its caveats, its sources and who wrote it. */
export function answerText(answer: Answer, look: Look): string {
  const notes = answer.notes.map((note) => wrap(safeLine(note), look.width, 'Note: '));
  const sources = answer.sources.map(
    ({ number, title, url }) => `[${number}] ${safeLine(title)} ${styled('dim', safeLine(url), look)}`,
  );
  const blocks = [
    readable(answer.text, look),
    answer.more && readable(answer.more, look),
    notes.join('\n'),
    sources.join('\n'),
    styled('dim', wrap(safeLine(attribution(answer)), look.width), look),
  ];
  // On a screen the steps stand right above.
  const gap = Number.isFinite(look.width) && answer.steps.length > 0 ? '\n' : '';
  return `${gap}${blocks.filter(Boolean).join('\n\n')}\n`;
}
