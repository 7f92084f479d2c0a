import { SOME_ACCOUNTS } from '../../lore/evidence.js';
import type { Bond } from '../../lore/relation-kinds.js';
import { sentenceSpans } from '../../text/sentences.js';
import type { LinkedText, Paragraph } from '../article/article.js';
import type { Quoted } from './claim.js';
import { readClause } from './grammar/clause.js';
import { Discourse } from './grammar/discourse.js';
import { namesTie } from './language/ties.js';
import { type Token, tokenize } from './language/tokens.js';
import { foreignSetting } from './language/traditions.js';
import { TELLING_VERBS } from './language/verb-frames.js';
import { POSSESSIVES, PRONOUNS } from './language/words.js';
import type { Cast } from './naming/cast.js';
import { whoSays } from './who-says.js';

/** A `gloss` is a dictionary's headword and a run of phrases about it: "Name: god of the sea; son of A". */
export type Style = 'lead' | 'body' | 'gloss';

/** Longer runs are tables or verse that lost their shape, and no reader would take them as evidence. */
export const LONGEST_SENTENCE = 500;

/** "had A by B", "A (by B)", "A (Roman B)" */
const WORDLESS_TIE = /\bknown (?:to|among|by) the|\bha[ds] \p{Lu}|\(\p{L}+ \p{Lu}\p{L}+\)/u;

const PRONOUN = new RegExp(`\\b(?:${[...PRONOUNS, ...POSSESSIVES].join('|')})\\b`, 'i');

/** Words by which a sentence reports a view only to deny it. */
const REFUTING =
  /\b(?:[Nn]o (?:evidence|texts?|sources?|indication)|unlikely|implausible|(?:now|been|generally) rejected|disproved|outdated|misreading|misconception)\b/;

/** A pointer to a namesake's page. */
const SIGNPOST = /^For .*, see |^Not to be confused with/;

/** What a paragraph claims, each claim with the sentence that makes it. */
export function readParagraph(paragraph: Paragraph, cast: Cast, style: Style, heading = ''): Quoted[] {
  const isAboutOthers = paragraph.kind !== undefined || heading.split(/[ ,]+/).some((word) => cast.isOthersName(word));
  const discourse = new Discourse(cast.self, style !== 'body' && !paragraph.kind, isAboutOthers);
  const found: Quoted[] = [];
  const spans = sentenceSpans(paragraph.text);
  const texts = spans.map(({ start, end }) => paragraph.text.slice(start, end));
  const telling = texts.map(mayTell);
  const pointsBack = texts.map((text, at) => telling[at] && PRONOUN.test(text));
  for (const [at, { start, end }] of spans.entries()) {
    // The sentences before a telling one are read for whom its pronouns mean.
    if (!telling[at] && !pointsBack.slice(at, at + 3).includes(true)) continue;
    const sentence = sliceText(paragraph, start, end);
    if (
      sentence.text.length > LONGEST_SENTENCE ||
      sentence.text.includes('?') ||
      REFUTING.test(sentence.text) ||
      SIGNPOST.test(sentence.text)
    )
      continue;
    const body = style === 'gloss' ? sliceText(sentence, sentence.text.indexOf(': ') + 2) : sentence;
    for (const tokens of clausesOf(tokenize(body, cast.isKnownName))) {
      const reader = { tokens, cast, discourse, isPastVerb: false, depth: 0 };
      const claims = readClause(reader, style === 'gloss' ? [cast.self] : []);
      for (const claim of claims) {
        const setting = style === 'body' ? localSetting(tokens, claim.bond, cast) : undefined;
        const { tradition = setting, ancientSources = [] } = whoSays(claim, { paragraph, start, end, tokens }, cast);
        found.push({ claim: { ...claim, tradition, ancientSources }, quote: sentence.text });
      }
      discourse.nextSentence();
    }
  }
  return found;
}

/** What holds only in another culture's myths, or in one land or age, is one version among several. */
function localSetting(tokens: Token[], bond: Bond, cast: Cast): string | undefined {
  const [first, ...rest] = tokens;
  const [land, next] = /^(?:early|late|later)$/.test(rest[0]?.word ?? '') ? rest.slice(1) : rest;
  const isInOneLand = first?.word === 'in' && Boolean(land?.isName || land?.culture) && next?.word === ',';
  if (isInOneLand && (bond === 'married' || bond === 'sibling')) return SOME_ACCOUNTS;
  return bond === 'parent' ? foreignSetting(tokens, cast.culture) : undefined;
}

/** Most sentences join nobody, and this is far cheaper than reading them. */
function mayTell(text: string): boolean {
  const words = text.toLowerCase().match(/[a-z-]+/g) ?? [];
  return words.some((word) => TELLING_VERBS.has(word) || namesTie(word)) || WORDLESS_TIE.test(text);
}

/** Part of a text, with the links inside it. */
export function sliceText({ text, links }: LinkedText, start: number, end = text.length): LinkedText {
  const inside = links.filter((link) => link.start >= start && link.end <= end);
  return {
    text: text.slice(start, end),
    links: inside.map((link) => ({ ...link, start: link.start - start, end: link.end - start })),
  };
}

function clausesOf(tokens: Token[]): Token[][] {
  const clauses: Token[][] = [[]];
  for (const token of tokens) {
    if (token.word === ';') clauses.push([]);
    else clauses.at(-1)?.push(token);
  }
  return clauses;
}
