import type { Say } from '../locale/catalogue.js';
import type { Message } from '../message.js';
import { MESSAGE_LIMIT, splitMessage } from '../text/split-message.js';
import { button, buttonRow, customId } from './controls.js';

/** Leaves room for the page's number. */
const PAGE_LENGTH = MESSAGE_LIMIT - 50;

/** Which page of a saved answer is wanted, from 0, and the action that turns it. */
export interface PageRequest {
  action: string;
  key: string;
  page: number;
  /** What the member chose in a menu, which every page needs again. */
  picked?: string;
  say: Say;
}

/** One page of paragraphs, with buttons to turn it if there are more. */
export function pageOf(paragraphs: string[], { action, key, picked, say, ...wanted }: PageRequest): Message {
  const pages = paginate(paragraphs);
  if (pages.length <= 1) return { content: pages[0] ?? '' };
  const page = Math.min(Math.max(0, wanted.page), pages.length - 1);
  const toPage = (to: number): string => customId(action, key, to, ...(picked ? [picked] : []));
  const turn = buttonRow(
    button(say('previous'), toPage(page - 1), { disabled: page === 0 }),
    button(say('next'), toPage(page + 1), { disabled: page === pages.length - 1 }),
  );
  return {
    content: `${pages[page]}\n\n-# ${say('pageOf', { page: page + 1, pages: pages.length })}`,
    controls: [turn],
  };
}

function paginate(paragraphs: string[]): string[] {
  const pages: string[] = [];
  for (const paragraph of paragraphs.flatMap((text) => splitMessage(text, PAGE_LENGTH))) {
    const joined = `${pages.at(-1)}\n\n${paragraph}`;
    if (pages.length > 0 && joined.length <= PAGE_LENGTH) pages[pages.length - 1] = joined;
    else pages.push(paragraph);
  }
  return pages;
}
