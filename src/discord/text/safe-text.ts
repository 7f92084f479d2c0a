import { plainText } from '../../operations/plain-text.js';
import { clip, oneLine } from './clip.js';

const ZERO_WIDTH_SPACE = '\u200b';
/** A quarter of a message, so that a link never has to be cut. */
const LONGEST_ADDRESS = 500;

/** Keeps the formatting of Markdown that we did not write, but lets it neither mention anyone nor link anywhere. */
export function defuse(markdown: string): string {
  return plainText(markdown)
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(/:(?=\\?\/\\?\/)/g, '[:]')
    .replace(/\b(discord(?:app)?)\.(?=(?:gg|com|new|gift)\b)/gi, '$1[.]')
    .replace(/\](?=\s*\()|<(?=\S)|@(?=everyone|here)/g, `$&${ZERO_WIDTH_SPACE}`);
}

/** One line that shows as it was typed, of at most `limit` characters before escaping. */
export function plain(text: string, limit = Number.POSITIVE_INFINITY): string {
  return defuse(clip(oneLine(text), limit))
    .replace(/[\\*_~`|[\]]/g, '\\$&')
    .replace(/^[#>-]/, '\\$&');
}

/** A masked link with no preview. Discord shows escapes in a label as they are, so markup is dropped from it. */
export function link(label: string, url: string): string {
  const words = defuse(clip(oneLine(label), 80)).replace(/[\\*_~`|[\]]/g, '');
  return linkTo(words || 'source', url);
}

/** For a label of our own. Anything but a web address gives the label alone. */
export function linkTo(label: string, url: string): string {
  if (!isWebAddress(url)) return label;
  const address = url.replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29')).replace(/[\s<>\\]/g, encodeURI);
  return `[${label}](<${address}>)`;
}

export function isWebAddress(url: string): boolean {
  return /^https?:\/\//.test(url) && url.length <= LONGEST_ADDRESS;
}

/** Discord shows it as "in 5 minutes" or "2 days ago", in the reader's language. */
export function relativeTime(epochMs: number): string {
  return `<t:${Math.ceil(epochMs / 1000)}:R>`;
}
