import type { LinkedText, WikiLink } from './article.js';

/*
 * While text is being cleaned, a link is held between private-use characters, so that any edit carries it along.
 * `toLinkedText` turns the marks into offsets as the last step.
 */
export const LINK_START = '\uE000';
const LINK_LABEL = '\uE001';
const LINK_END = '\uE002';
/** Separates the items of a list template, and lines broken by `<br>`. */
export const ITEM_BREAK = '\uE003';
export const ANY_MARK = /[\uE000-\uE003]/g;

const MARKED_LINK = /\uE000([^\uE000-\uE002]*)\uE001([^\uE000-\uE002]*)\uE002/g;
const LINK_TARGET = /\uE000[^\uE000-\uE002]*\uE001/g;

/** The target is encoded, so that tidying the text cannot touch it. */
export function markLink(target: string, label: string): string {
  const encoded = Buffer.from(target).toString('hex');
  return LINK_START + encoded + LINK_LABEL + withoutMarks(label) + LINK_END;
}

export function withoutMarks(marked: string): string {
  return marked.replace(LINK_TARGET, '').replaceAll(ITEM_BREAK, ' ').replace(ANY_MARK, '');
}

export function toLinkedText(marked: string): LinkedText {
  const links: WikiLink[] = [];
  let text = '';
  let from = 0;
  for (const { 0: whole, 1: encoded = '', 2: label = '', index } of marked.matchAll(MARKED_LINK)) {
    text += withoutMarks(marked.slice(from, index));
    const shown = withoutMarks(label);
    const target = Buffer.from(encoded, 'hex').toString();
    if (shown.trim() && target) links.push({ target, start: text.length, end: text.length + shown.length });
    text += shown;
    from = index + whole.length;
  }
  return { text: text + withoutMarks(marked.slice(from)), links };
}
