import { decodeHTMLStrict } from 'entities';
import type { LinkedText } from './article.js';
import { ANY_MARK, ITEM_BREAK, toLinkedText } from './marks.js';

const SOUNDS = 'ˈˌːəɪʊɛɔæɑɒʌɜθðʃʒŋɡɐɕʂʈɖɳɾʋʰʷɬʔ̯̩̪';
const DIALECT = String.raw`(?:\b(?:US|UK|also|or|English|pronounced):? )?`;
const LANGUAGE = String.raw`(?:(?:\uE000\w*\uE001)?(?:\p{Lu}[\p{L}-]{1,20} ){0,2}(?:\p{Lu}[\p{L}-]{1,20}|pronunciation|pronounced)\uE002?:? )?`;

/** In order. Every repeat is bounded or anchored, so that no line can make one slow. A costly one has a cheap `sign`. */
const MENDS: [scrap: RegExp, mended: string, sign?: RegExp][] = [
  [/\[(?:https?:)?\/\/[^\s\]]{1,500} ?([^[\]]{0,500})\]/g, '$1'],
  [/\bhttps?:\/\/[^\s\uE000-\uE003]+/g, ''],
  [/\[(?:\d{1,3}|[a-z]|(?:note|nb|n) \d{1,3}|[a-z ]{1,20} needed|\w{3,9}\?|edit)\]/g, ''],
  [new RegExp(String.raw`${DIALECT}(?<![\p{L}\p{N}])/(?=[^/]{0,60}[${SOUNDS}])[^/()]{1,60}/(?!\p{L})`, 'gu'), '', /\//],
  [
    new RegExp(
      String.raw`(?:(?<=[(;] ?)|(?<=, )(?=[^[]{0,150}(?::|pronunciation|pronounced)\uE002? \[))${LANGUAGE}\[(?=[^\]]{0,60}[${SOUNDS}])[^[\]]{1,60}\]`,
      'gu',
    ),
    '',
    /\[/,
  ],
  [new RegExp(String.raw`\[(?=[^\]]{0,60}[${SOUNDS}])[^[\]]{1,60}\]`, 'gu'), ''],
  [/(?<=[(;,] {0,3})(?:\p{Ll}{1,8}-){0,4}\p{Lu}{2,8}(?:-\p{Ll}{1,8}){1,4}(?= ?[;,)])/gu, '', /\p{Lu}{2}-/u],
  [/\( ?(?:listen|help·info) ?\)|ⓘ|\{\{|\}\}|\[\[|\]\]/g, ''],
  [/(?<=^| )'(?= \(|,)/g, ''],
  [/(?<=\p{Ll}{3}\uE002?\.)(?=\p{Lu}\p{Ll}+ )/gu, ' '],
  [/ {2,}/g, ' '],
  // A label whose pronunciation or script has gone.
  [
    /(?<=[(;,] ?)(?:[\p{L}\w\uE000-\uE002 -]{1,120}:|pronounced|or|also) ?(?=[;,)])/gu,
    '',
    /(?::|pronounced|or|also) ?[;,)]/,
  ],
  [/\((?: ?[,;:]){1,9} ?/g, '('],
  [/(?: ?[,;:]){1,9} ?\)/g, ')'],
  [/ ?(?:\( {0,3}\)|\[ {0,3}\])/g, ''],
  [/\( /g, '('],
  [/ {1,9}(?=[,;)]|[.:](?: |$))/g, ''],
  [/, also known as(?=,)/g, ''],
  [/[,;]{1,9}([,;.])(?!\.)/g, '$1'],
  [/ {2,}/g, ' '],
  [/^[ ,;:]+/, ''],
];

/** Turns one expanded line into what a reader sees, without the scraps that dropped templates leave. */
export function tidy(marked: string, itemSeparator = ' '): LinkedText {
  const decoded = marked.replace(/&#?\w{2,10};/g, (entity) =>
    decodeHTMLStrict(entity)
      .replace(ANY_MARK, '')
      .replace(/\p{Cc}|\p{Cf}/gu, ''),
  );
  let text = joinItems(withoutEmphasis(decoded), itemSeparator);
  text = text.replace(/\s{2,}|[^\S ]/g, ' ');
  for (const [scrap, mended, sign] of MENDS) if (!sign || sign.test(text)) text = text.replace(scrap, mended);
  return toLinkedText(text.trim());
}

/** As in MediaWiki, where bold and italics are both left open, one bold mark is italics and an apostrophe. */
function withoutEmphasis(text: string): string {
  const lengths = (text.match(/'{2,}/g) ?? []).map((run) => run.length);
  const isOpen = (marks: number[]): boolean => lengths.filter((length) => marks.includes(length)).length % 2 === 1;
  const mended =
    isOpen([2, 5]) && isOpen([3, 4, 5]) ? text.replace(/(?<=[\p{L}\p{N}\uE002])'''(?=\p{L})/u, "''''") : text;
  return mended.replace(/'{2,}/g, (run) => (run.length === 4 ? "'" : ''));
}

function joinItems(text: string, separator: string): string {
  const items = text.split(ITEM_BREAK).map((item) => item.trim());
  return items
    .filter(Boolean)
    .map((item, at, all) => {
      const previous = all[at - 1];
      if (previous === undefined) return item;
      const runsOn = /(?:[,;:]|\b(?:and|or|of|by|with))$/.test(previous.slice(-6)) || /^(?:\(|(?:and|or)\b)/.test(item);
      return (runsOn ? ' ' : separator) + item;
    })
    .join('');
}
