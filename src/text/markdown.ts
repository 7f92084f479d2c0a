import { shortened } from './phrasing.js';

const LONGEST_QUOTE = 600;

/** Keeps a page's asterisks and the like from turning into formatting. */
export function literal(text: string): string {
  return text.replace(/[\\*_`~|]/g, '\\$&');
}

export function bold(name: string): string {
  return `**${literal(name)}**`;
}

export function blockQuote(text: string, citation: string): string {
  return `> ${literal(shortened(text.replace(/\s+/g, ' '), LONGEST_QUOTE))} ${citation}`;
}

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
