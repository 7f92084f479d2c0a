import type { InfoboxField } from './article.js';
import { ITEM_BREAK } from './marks.js';
import type { Template } from './template.js';
import { tidy } from './tidy.js';

const LAYOUT_KEY =
  /^(?:name|script_name|embed|child|module|width|size|alt|color|colour|bodystyle|title|header\d*|label\d*|data\d*)$|image|caption|img|_alt$|upright|_type$|style|map|logo|website|footnote/;
const LABELS = new Map([
  ['god_of', 'Deity of'],
  ['script', 'Native name'],
  ['type', 'Tradition'],
]);

/** The fields that say something, each as a labelled line. */
export function readInfobox({ named }: Template): InfoboxField[] {
  return [...named].flatMap(([name, value]) => {
    const key = name.replace(/\s+/g, '_');
    if (LAYOUT_KEY.test(key)) return [];
    const { text, links } = tidy(value.replace(/^[*#]+|\n[*#:;]*|•/g, ITEM_BREAK), ', ');
    if (!/[\p{L}\p{N}]/u.test(text)) return [];
    const label = `${labelOf(key, named)}: `;
    const shifted = links.map((link) => ({ ...link, start: link.start + label.length, end: link.end + label.length }));
    return [{ key, text: label + text, links: shifted, valueStart: label.length }];
  });
}

function labelOf(key: string, named: Map<string, string>): string {
  if (/^equivalent\d+$/.test(key)) {
    const culture = tidy(named.get(`${key}_type`) ?? '').text.replace(/ ?equivalents?$/i, '');
    return culture ? `${culture} equivalent` : 'Equivalent';
  }
  const words = LABELS.get(key) ?? key.replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
