import type { CardRequest, QuestionRequest } from '../../queue/job-data.js';
import type { Step } from '../../research/answer.js';
import type { ControlRow, Message } from '../message.js';
import { oneLine } from '../text/clip.js';
import { defuse, plain } from '../text/safe-text.js';
import { MESSAGE_LIMIT, splitMessage } from '../text/split-message.js';
import { button, buttonRow, customId } from './controls.js';

const LONGEST_HEADING = 300;
const LONGEST_STEP = 800;
const STEPS_IN_PLACE = 6;

/** Discord does not show a command's options, so the reply repeats the question. */
export function questionHeading({ question }: QuestionRequest): string {
  return `> **${plain(question, LONGEST_HEADING)}**`;
}

export function cardHeading(request: CardRequest): string {
  const name = (text: string): string => plain(text, 100);
  if (request.kind === 'connect') return `> **From ${name(request.from)} to ${name(request.to)}**`;
  return `> **${request.kind === 'family' ? 'The family of ' : ''}${name(request.name)}**`;
}

export function stopControls(jobId: string, askerId: string): ControlRow[] {
  return [buttonRow(button('Stop', customId('stop', jobId, askerId)))];
}

export function placeInQueue(place: number): string {
  return place === 1 ? '⏳ Next in the queue…' : `⏳ Number ${place} in the queue…`;
}

export function notice(heading: string, line: string, controls?: ControlRow[]): Message {
  return { content: `${heading}\n${line}`.trim(), controls };
}

export function stoppedNotice(heading: string): Message {
  return notice(heading, '⏹️ Stopped.');
}

export function failureNotice(heading: string, reason: string): Message {
  return notice(heading, `❌ ${plain(reason, 500)}`);
}

/** For where there is no thread: as many of the latest steps as fit. */
export function stepsInPlace(heading: string, lines: string[]): string {
  const shown = lines.slice(-STEPS_IN_PLACE);
  const text = (): string => [heading, ...shown, '⏳ Researching…'].join('\n');
  while (shown.length > 0 && text().length > MESSAGE_LIMIT) shown.shift();
  return text();
}

/** Thoughts keep their Markdown, since models give them bold titles. */
export function stepLine({ type, text }: Step): string {
  if (type === 'thought') {
    const [start = '', ...more] = splitMessage(defuse(oneLine(text.replaceAll('`', "'"))), LONGEST_STEP);
    return `💭 ${start.replace(/^\*\*[^*]+\*\* (?=\p{Lu})/u, '$&— ')}${more.length > 0 ? ' …' : ''}`;
  }
  const words = plain(text, LONGEST_STEP / 2);
  return { action: `🔎 **${words}**`, observation: `> ${words}`, notice: `ℹ️ ${words}` }[type];
}
