import { ITEM_BREAK } from './marks.js';
import type { Template } from './template.js';

const RECORD = /^\{(?=['"]\p{Lu})[^\n]{1,20000}['"]\}$/mu;
const QUOTED = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"/g;

/** Some plain-text exports keep the infobox as a line of `{'Label': 'value'}` pairs. Gives it, and the text without it. */
export function takeInfoboxRecord(text: string): { text: string; record?: Template } {
  const [line] = RECORD.exec(text) ?? [];
  if (!line) return { text };
  const strings = [...line.matchAll(QUOTED)].map(([, single, double]) =>
    (single ?? double ?? '').replaceAll('\\n', ITEM_BREAK).replaceAll('\\xa0', ' ').replaceAll('\\', ''),
  );
  const named = new Map<string, string>();
  for (let at = 0; at < strings.length; at += 2) {
    const [label = '', value = ''] = strings.slice(at, at + 2);
    if (value !== 'None') named.set(label.toLowerCase(), value);
  }
  return { text: text.replace(line, ''), record: { name: 'infobox', positional: [], named } };
}
