import { findJson } from '../text/find-json.js';
import type { ToolDeclaration } from './model.js';

const MAX_THOUGHT_LENGTH = 1200;

/** A model's thought without the code, JSON and tool identifiers that it likes to quote. Empty if no words remain. */
export function inPlainWords(thought: string, tools: ToolDeclaration[]): string {
  const names = new Set(tools.map((tool) => tool.name));
  const text = withoutJson(thought.replace(/```[\s\S]*?(?:```|$)/g, ''))
    .replace(/`?(?:default_api\.|functions\.)?(\w+)`?/g, (word, name) => (names.has(name) ? toolInWords(name) : word))
    .replace(/[ \t]{2,}/g, ' ')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
  if (!/\p{L}/u.test(text)) return '';
  return text.length > MAX_THOUGHT_LENGTH ? `${text.slice(0, MAX_THOUGHT_LENGTH).replace(/\s\S*$/, '')}…` : text;
}

export function toolInWords(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[_-]+/g, ' ')
    .toLowerCase();
}

function withoutJson(text: string): string {
  // Brackets without a quoted string, such as a citation, are prose.
  const spans = findJson(text).filter(({ start, end }) => text.slice(start, end).includes('"'));
  const rest = spans.reduceRight((kept, { start, end }) => kept.slice(0, start) + kept.slice(end), text);
  return rest.replace(/\{\s*["'][\s\S]*$/, '');
}
