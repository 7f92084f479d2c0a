import { remembered } from '../../../base/remembered.js';
import { SOME_ACCOUNTS } from '../../../lore/evidence.js';
import { citationsIn } from '../../citing/citations.js';
import { REPORTING } from '../../citing/in-sentence.js';
import type { Token } from './tokens.js';
import { NEGATIONS, NOT_NAMES, wordClass } from './words.js';

/** Words for a body of texts or a school, which the table of ancient texts does not list. */
const SCHOOL = /\b(?:Homeric|Orphic|Edda|Hymns?|Texts|Puran(?:a|ic)|Upanishad|Vedic|Veda|\p{L}{4,}ism)\b/u;

const HEDGES = wordClass(`sometimes occasionally possibly perhaps probably alternatively alternately variously may
  disputed uncertain debated supposedly allegedly reputedly elsewhere either apparently seemingly instead attributed speculates speculated opines
  suggests suggested proposes proposed`);
const SOME = wordClass(
  'some other others another one later certain variant alternative alternate different few various',
);
const ACCOUNT =
  /^(?:accounts?|versions?|traditions?|sources?|myths?|legends?|stor(?:y|ies)|texts?|authors?|writers?|poets?|scholars?|tales?|variants?|genealog(?:y|ies)|sects?|regions?|say|said|claim)$/;
export const isSourceName = remembered((name: string): boolean => SCHOOL.test(name) || citationsIn(name).length > 0);

/** Whose version these words give; undefined when they state it flatly. */
export function traditionOf(tokens: Token[]): string | undefined {
  return attribution(tokens) ?? (tokens.some((_, at) => isHedge(tokens, at)) ? SOME_ACCOUNTS : undefined);
}

/** "In Roman myth, …" gives another version, on the page of a god who is not Roman. */
export function foreignSetting([first, second, third]: Token[], culture: string | undefined): string | undefined {
  const isSetting = first?.word === 'in' && /^(?:myth|tradition|religion)/.test(third?.word ?? '');
  return isSetting && culture && second?.culture && second.culture !== culture ? `${second.text} myth` : undefined;
}

function attribution(tokens: Token[]): string | undefined {
  for (const [at, token] of tokens.entries()) {
    if (token.word === 'according') {
      const source = tokens.slice(at + 2, at + 7);
      const first = source.find(({ isName, text }) => (isName && !NOT_NAMES.has(text.toLowerCase())) || text === ',');
      // "According to Greek myth" picks no version out.
      if (!first?.isName && isWholeTradition(source)) continue;
      return first?.isName ? sourceAt(tokens, tokens.indexOf(first)) : SOME_ACCOUNTS;
    }
    if (/^\p{Lu}/u.test(token.text) && isSourceName(token.text) && !isCultureSetting(token)) {
      const before = tokens.slice(Math.max(0, at - 2), at).map(({ word }) => word);
      const isCited = before.includes('in') || before.includes('per') || REPORTING.has(tokens[at + 1]?.word ?? '');
      // "Though it is not told in the poem, …"
      const isDenied = tokens.slice(Math.max(0, at - 5), at).some(({ word }) => NEGATIONS.has(word));
      if ((isCited && !isDenied) || at === 0) return sourceAt(tokens, at);
    }
  }
  return undefined;
}

/** As it reads after "in": "Homer", "the Iliad", "Orphic tradition". */
function sourceAt(tokens: Token[], at: number): string {
  const name = tokens[at]?.text.replace(/['’]s?$/, '') ?? '';
  if (/^\p{L}+ic$/u.test(name)) return `${name} tradition`;
  return tokens[at - 1]?.word === 'the' ? `the ${name}` : name;
}

function isWholeTradition(source: Token[]): boolean {
  const [first] = source.filter(({ word }) => word !== 'the' && word !== 'ancient');
  return first !== undefined && (first.culture !== undefined || /^myth(?:ology)?$/.test(first.word));
}

/** "In Hinduism" sets the scene; it does not pick one version out of several. */
function isCultureSetting(token: Token): boolean {
  return token.culture !== undefined && /^(?:Hindu|Buddh|Jain|Zoroastrian|Tao|Shinto)/.test(token.text);
}

function isHedge(tokens: Token[], at: number): boolean {
  const word = tokens[at]?.word ?? '';
  return (
    HEDGES.has(word) ||
    (SOME.has(word) &&
      tokens.slice(at + 1, at + (tokens[at + 1]?.word === ',' ? 4 : 3)).some((next) => ACCOUNT.test(next.word)))
  );
}
