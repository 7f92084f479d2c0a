import { ITEM_BREAK } from './marks.js';

/** Each symbol, then the names of the templates that show it. */
const NAMES: [symbol: string, names: string][] = [
  ['|', '!, pipe'],
  ['=', '=, equals'],
  ['’', "', `, apostrophe"],
  ['’s', "'s"],
  ['’”', `' "`],
  [' ', 'nbsp, spaces, space, sp, thinsp, thin space, hair space, hsp, nnbsp, figure space'],
  [' – ', 'snd, snds, spnd, sndash, spndash, dash, spaced ndash, spaced en dash, spaced dash, spaced en dash space'],
  ['–', 'ndash, en dash, endash, nbnd, nbndash'],
  ['—', 'mdash, em dash, emdash, --'],
  ['-', 'hyphen, nbh, nbhyph, non breaking hyphen'],
  ['…', 'ellipsis'],
  ['×', 'times'],
  ['æ', 'ae'],
  ['ʻ', 'okina'],
  ['ʿ', 'ayin'],
  ['ʾ', 'hamza, aleph'],
  ['also known as', 'a.k.a., aka'],
  ['Lord', 'lord'],
  [ITEM_BREAK, '*, ·, •, dot, middot, bull, br, break'],
];

export const SYMBOLS: ReadonlyMap<string, string> = new Map(
  NAMES.flatMap(([symbol, names]) => names.split(', ').map((name) => [name, symbol] as const)),
);
