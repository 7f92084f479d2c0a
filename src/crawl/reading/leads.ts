import type { Article, LinkedText, WikiLink } from '../../extract/article/article.js';
import { leadSentences } from '../../extract/classify/lead.js';
import { cannotBeEntry, speaksOfMyth } from '../../extract/classify/metadata.js';
import { kindOfNoun } from '../../extract/classify/nouns.js';
import { isOverviewTitle } from '../../extract/classify/overview.js';
import type { EntryType } from '../../lore/entry.js';
import { ANY_KIN } from '../../lore/kin-words.js';
import { splitWords } from '../../text/words.js';
import { isOffLimits, speaksOfDeities } from '../survey/title-rules.js';

const MAX_LEADS = 160;
const MAX_MEANINGS = 12;
/** How far from a link its description may stand, in characters. */
const NEARBY = 45;
const LEADING_FIELD = new RegExp(String.raw`${ANY_KIN}|equivalent\d*$|member|abode|symbol|weapon|mount|battle`);
const NOUN_BEFORE = /(?<!\p{L})(\p{L}+)(?: of [a-z ]{1,25})?,? \(?$/u;
const NOUN_AFTER = /^(?:, | \(| [-–] )(?:the |an? |his |her )?([\p{L}-]+)(?: (\p{L}+))?/u;
const TIE_BEFORE = new RegExp(
  String.raw`\b(?:${ANY_KIN}(?: (?:of|to|was|is))?|married|fathered|bore|slew|killed|(?:slain|killed) by),? (?:\p{Lu}\S+ (?:and|or|by) )?$`,
  'u',
);
/** Poets and cities are named on every page, and are no entries. */
const UNPROMISING = /^(?:poet|author|writer|historian|philosopher|scholar|emperor|city|town|village|region|island)$/i;

/** Where an entry's page leads to other entries, which no list may have. The most promising come first. */
export function leadsFrom(article: Article, type: EntryType): string[] {
  // A survey names everyone, and would put the obscure ahead of each entry's own kin.
  if (isOverviewTitle(article.title)) return [];
  const [lead = [], ...later] = article.sections.map(({ paragraphs }) => paragraphs);
  const body = later.flat();
  const isPlainText = [...lead, ...body].every(({ links }) => links.length === 0);
  const links = [
    ...article.infobox.filter(({ key }) => LEADING_FIELD.test(key)).flatMap((field) => field.links),
    ...namesIn(isPlainText ? leadSentences(article).map(withNamesLinked) : lead, isIntroduced),
    ...(type === 'group' ? namesIn(body, (_, link) => link.start === 0) : []),
    ...namesIn(body, isIntroduced),
    ...namesIn(lead, () => true),
    ...namesIn(body, (_, { target }) => speaksOfMyth(target) || speaksOfDeities(target)),
  ];
  const targets = [...new Set(links.map(({ target }) => target))];
  const overviews = new Set(
    lead.flatMap((paragraph) => paragraph.links.map(({ target }) => target)).filter(isOverviewTitle),
  );
  return [...targets.filter((title) => !cannotBeEntry(title) && !isOffLimits(title)).slice(0, MAX_LEADS), ...overviews];
}

/** A page without links still names its subject's relatives, and a name is most often its page's title. */
function withNamesLinked(text: string): LinkedText {
  const names = splitWords(text).filter(({ isProper }) => isProper);
  return { text, links: names.map(({ text: target, start, end }) => ({ target, start, end })) };
}

/** The links that show a proper name and pass the test. */
function namesIn(paragraphs: LinkedText[], passes: (text: string, link: WikiLink) => boolean): WikiLink[] {
  return paragraphs.flatMap(({ text, links }) =>
    links.filter((link) => /^\p{Lu}/u.test(text.slice(link.start, link.end)) && passes(text, link)),
  );
}

/** As in "the hero Name", "Name, a sea monster" and "son of Name". */
function isIntroduced(text: string, { start, end }: WikiLink): boolean {
  const before = text.slice(Math.max(0, start - NEARBY), start);
  const nouns = [NOUN_BEFORE.exec(before), NOUN_AFTER.exec(text.slice(end, end + NEARBY))].flatMap(
    (match) => match?.slice(1) ?? [],
  );
  return TIE_BEFORE.test(before) || nouns.some((noun) => noun && isMythicNoun(noun));
}

function isMythicNoun(noun: string): boolean {
  const kind = kindOfNoun(noun);
  return kind !== undefined && kind !== 'thing' && kind !== 'word' && !UNPROMISING.test(noun);
}

/** The options of a disambiguation page that could be an entry. */
export function meaningsOf({ sections }: Article): string[] {
  const options = sections.flatMap(({ heading, paragraphs }) =>
    paragraphs.flatMap(({ text, links: [link] }) =>
      link ? [{ target: link.target, words: `${heading} ${link.target} ${text}` }] : [],
    ),
  );
  const divine = options.filter(({ words }) => !isOffLimits(words) && (speaksOfDeities(words) || speaksOfMyth(words)));
  return [...new Set(divine.map(({ target }) => target))].slice(0, MAX_MEANINGS);
}
