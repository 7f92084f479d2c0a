import { findRoles, kindredRoles } from '../../lore/vocabulary.js';
import type { Article, Listing } from '../article/article.js';
import { infoboxValues, leadSentences, sentencesAboutSubject, withoutAsides } from './lead.js';
import { isDeityCategory } from './metadata.js';

const MAX_ROLES = 12;
const TITLE = '(?:god|goddess|deity|divinity|titan|titaness|kami|orisha|spirit|daimon|daemon|muse|nymph)';
/** What follows one of these is a list of domains. */
const DOMAINS = new RegExp(
  String.raw`\b(?:(?:${TITLE}|gods|goddesses|deities|personification|embodiment|patron|patroness|protector|protectress|guardian|lord|lady|mistress|bringer|giver|ruler|king|queen)\)? (?:of|for)|associat\w+ (?:(?:him|her) )?with|presid\w+ over|rul\w+ over|responsible for|personif(?:ying|ies|ied)|embod(?:ying|ies|ied)|represent(?:s|ed|ing)|govern(?:s|ed|ing)) `,
  'gi',
);
/** What stands before one of these is a domain too, as in "a sun and war goddess". */
const MODIFIERS = new RegExp(String.raw`(?:[\p{L}]+(?:,? and |, | or |[ -])){1,5}${TITLE}\b(?!['’])`, 'giu');
const END_OF_DOMAINS =
  /[.;:]| (?:who|whom|whose|which|that|where|when|while|but|is|was|were|are|has|had|in|from|by|during|according|after|before|depicted|depicts|identified|equated|worshipp?ed|son|daughter|wife|husband|consort|sister|brother|mother of|father of)\b/;
/** From here to the end of its clause, a sentence speaks of someone else. */
const SOMEONE_ELSE =
  /\b(?:(?:sons?|daughters?|child|children|offspring|wife|husband|consort|spouse|lover|sister|brother|twin|mother|father|attendant|companion|servant|enemy|equivalent|counterpart|epithet) (?:of|to)|married|(?:identified|equated|confused|conflated|along|together) with|(?:his|her) (?:\w+ )?(?:son|daughter|wife|husband|consort|sister|brother|mother|father)s?|unlike|contrast to|by)\b.*?(?=,? and (?:is |was )?(?:also )?(?:an? |the )?(?:\w+ )?(?:god|goddess|deity|personification) of [a-z]|, (?:is|was) |;|$)/gi;
const OFFICES =
  /\b(?:(?:king|queen|ruler) of the gods|messenger(?= of| god)|psychopomp|trickster|creator(?= of the (?:universe|world))|supreme (?=being))/gi;
/** Compound categories aside, these name a role only loosely, so they need the page's own word. */
const STRENGTHS = { infobox: 4, description: 3, opening: 3, later: 1.5, listed: 1, hint: 1 };

/** The most characteristic first. A role needs a phrase that gives it to this deity, not just the word on the page. */
export function readRoles(article: Article, listings: Listing[], listed: string[]): string[] {
  const [opening = '', ...later] = sentencesAboutSubject(article);
  const titles = infoboxValues(article, /^(?:god|deity)_of$/).join('; ');
  const lines = listings.filter(({ isEntry }) => isEntry).map(({ line }) => withoutAsides(line).split('. ')[0] ?? '');
  const stated: [weight: number, tags: string[]][] = [
    [STRENGTHS.infobox, tagsIn(titles.replace(SOMEONE_ELSE, ''))],
    [STRENGTHS.description, statedRoles(article.shortDescription)],
    [STRENGTHS.opening, statedRoles(opening)],
    [STRENGTHS.later, later.flatMap(statedRoles)],
    [STRENGTHS.listed, lines.flatMap(statedRoles)],
  ];
  const filed = article.categories.filter(isDeityCategory).map(tagsIn);
  const mentioned = new Set(tagsIn([titles, ...leadSentences(article)].join(' ')).flatMap(kindredRoles));
  const hinted = [...filed.flat(), ...listed].filter((tag) => mentioned.has(tag));
  const roles = rank([...stated, [STRENGTHS.hint, hinted]]);
  return roles.length > 0 ? roles : rank([[STRENGTHS.hint, [...filed.flatMap((tags) => tags.slice(0, 1)), ...listed]]]);
}

function statedRoles(sentence: string): string[] {
  const own = sentence.replace(/\b(?:mother|father) of the gods\b/gi, '').replace(SOMEONE_ELSE, '');
  const modifiers = [...own.matchAll(MODIFIERS)].flatMap(({ 0: phrase, index }) =>
    // "The sun god Name" is someone else.
    index > 0 && /^ \p{Lu}/u.test(own.slice(index + phrase.length))
      ? []
      : phrase.replace(/.*\b(?:an?|the|is|was|of) /i, ''),
  );
  const domains = [...own.matchAll(DOMAINS)].map(
    ({ 0: cue, index }) => own.slice(index + cue.length).split(END_OF_DOMAINS)[0] ?? '',
  );
  return [...modifiers, ...domains, ...(own.match(OFFICES) ?? [])].flatMap(tagsIn);
}

function tagsIn(text: string): string[] {
  return findRoles(text).map(({ tag }) => tag);
}

function rank(sources: [weight: number, tags: string[]][]): string[] {
  const scores = new Map<string, number>();
  for (const [weight, tags] of sources) {
    for (const [at, tag] of [...new Set(tags)].entries())
      scores.set(tag, (scores.get(tag) ?? 0) + weight / (1 + at / 3));
  }
  return [...scores]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_ROLES)
    .map(([tag]) => tag);
}
