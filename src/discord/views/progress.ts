import type { Address } from '../../queue/address.js';
import { jobIdOf, type QuestionRequest } from '../../queue/job-data.js';
import type { Step } from '../../research/answer.js';
import { CARDS, type CardRequest, typedNames } from '../../research/card-table.js';
import { cleanQuestion } from '../../text/clean-question.js';
import { type Say, sayIn } from '../locale/catalogue.js';
import type { ControlRow, Message } from '../message.js';
import { oneLine } from '../text/clip.js';
import { defuse, plain } from '../text/safe-text.js';
import { MESSAGE_LIMIT, splitMessage } from '../text/split-message.js';
import { button, buttonRow, customId } from './controls.js';

const LONGEST_HEADING = 300;
const LONGEST_NAME = 100;
const LONGEST_STEP = 800;
const STEPS_IN_PLACE = 6;

/** Discord does not show a command's options, so the reply repeats the question. */
export function questionHeading({ question }: QuestionRequest): string {
  return `> **${typedWords(question, LONGEST_HEADING)}**`;
}

export function cardHeading(request: CardRequest, say: Say): string {
  if (request.kind === 'read')
    return request.bookmark.section && `> **${plain(request.bookmark.section, LONGEST_NAME)}**`;
  const { heading } = CARDS[request.kind];
  const names = Object.entries(typedNames(request)).map(([field, name]) => [field, typedWords(name, LONGEST_NAME)]);
  return `> **${heading ? say(heading, Object.fromEntries(names)) : names.map(([, name]) => name).join(', ')}**`;
}

function typedWords(typed: string, limit: number): string {
  return plain(cleanQuestion(typed).shown, limit) || '…';
}

/** The copy in the thread says so, since it is not on the message that a Stop changes. */
export function stopControls(address: Address, ...place: [] | ['thread']): ControlRow[] {
  const id = customId('stop', jobIdOf(address), address.userId, ...place);
  return [buttonRow(button(sayIn(address.locale)('stop'), id))];
}

export function placeInQueue(place: number, say: Say): string {
  return `⏳ ${place === 1 ? say('nextInQueue') : say('placeInQueue', { place })}`;
}

export function notice(heading: string, line: string, controls?: ControlRow[]): Message {
  return { content: `${heading}\n${line}`.trim(), controls };
}

export function stoppedNotice(heading: string, say: Say): Message {
  return notice(heading, `⏹️ ${say('stopped')}`);
}

export function failureNotice(heading: string, reason: string): Message {
  return notice(heading, `❌ ${plain(reason, 500)}`);
}

/** For where there is no thread: as many of the latest steps as fit. */
export function stepsInPlace(heading: string, lines: string[], say: Say): string {
  const shown = lines.slice(-STEPS_IN_PLACE);
  const text = (): string => [heading, ...shown, `⏳ ${say('researching')}`].join('\n');
  while (shown.length > 0 && text().length > MESSAGE_LIMIT) shown.shift();
  return text();
}

/** Thoughts keep their Markdown, since models give them bold titles. A result keeps its lines. */
export function stepLine({ type, text }: Step): string {
  if (type === 'thought') {
    const start = startOf(defuse(oneLine(text.replaceAll('`', "'"))));
    return `💭 ${start.replace(/^\*\*[^*]+\*\* (?=\p{Lu})/u, '$&— ')}`;
  }
  if (type === 'observation') {
    const lines = text.split('\n').filter((line) => line.trim());
    return startOf(lines.map((line) => `> ${plain(line, LONGEST_STEP / 2)}`).join('\n'));
  }
  const words = plain(text, LONGEST_STEP / 2);
  return type === 'action' ? `🔎 **${words}**` : `ℹ️ ${words}`;
}

function startOf(markdown: string): string {
  const [start = '', ...more] = splitMessage(markdown, LONGEST_STEP);
  return more.length > 0 ? `${start} …` : start;
}
