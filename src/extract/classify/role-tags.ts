import { splitSentences } from '../../text/sentences.js';
import type { Article, Listing } from '../article/article.js';
import {
  infoboxValues,
  isAboutSubject,
  namesSubject,
  openingOf,
  sentencesAboutSubject,
  withoutAsides,
} from './lead.js';
import { isDeityCategory, speaksOfFiction } from './metadata.js';
import { impliedRoles, listedRoles, mentionedRoles, rolesIn, statedRoles, unlistedRoles } from './role-phrases.js';

/** How far a source is trusted, and the roles that it gives, in its order. */
type Witness = [weight: number, tags: string[]];

const ROLE_HEADING = /^\w+ god(?:dess)?$|^God(?:dess)? of |\bas (?:an? |the )?[a-z]+(?: god| goddess)?$/;
/** Further down, a page speaks of local cults and scholars' guesses. */
const FIRST_STATEMENTS = 2;
const MAX_ROLES = 12;
const MAX_GUESSES = 2;
const MAX_SENTENCES = 600;
const MAX_SENTENCE_LENGTH = 600;
/** The infobox lists the roles and the opening defines the deity by them; later sentences state or merely hint. */
const TRUST = { boxed: 4, defining: 3, stated: 2, hinted: 1 };
/** One plain statement in the lead reaches it, or two hints. */
const ENOUGH = TRUST.stated;
/** A role that a witness names this many places later counts half. */
const HALVING_PLACES = 3;
/** A page this short has said all it knows, so that its categories and lists are believed alone. */
const STUB_SENTENCES = 30;

/**
 * The defining roles first. Questions exclude deities by role, so a passing association is no role unless a second
 * source bears it out, or the page offers nothing better.
 */
export function readRoles(article: Article, listings: Listing[], listed: string[]): string[] {
  const [opening = '', ...later] = sentencesAboutSubject(article);
  const sentences = sentencesOf(article);
  const entries = listings.filter(({ isEntry }) => isEntry);
  const filed = article.categories.filter(isDeityCategory).flatMap(rolesIn);
  const mentioned = new Set([opening, ...later].flatMap(mentionedRoles));
  const implied = later.map(impliedRoles);
  const described = entries.flatMap(({ line }) => allRoles(withoutAsides(line).split('. ')[0] ?? ''));
  const ofLists = entries.flatMap(rolesOfList);
  const body = sentences.filter(
    (sentence) => ![opening, ...later].includes(sentence) && isAboutSubject(sentence, article),
  );

  const titles = infoboxValues(article, /^(?:god|deity)_of$/);
  const boxed = listedRoles(titles.join('; '));
  const stated = later.flatMap(statedRoles);
  const isOpen = boxed.length + allRoles(opening).length === 0;
  const definitions = body
    .slice(0, FIRST_STATEMENTS)
    .filter((sentence) => /^\S+ (?:is|was) (?:an?|the) /.test(sentence));
  const firstOf = (all: string[][]): string[] => all.find((tags) => tags.length > 0) ?? [];

  const firm = rank(ENOUGH, [
    [TRUST.boxed, boxed],
    [TRUST.defining, allRoles(article.shortDescription)],
    [TRUST.defining, allRoles(opening)],
    [TRUST.stated, stated],
    [TRUST.stated, article.sections.flatMap(({ heading }) => (ROLE_HEADING.test(heading) ? rolesIn(heading) : []))],
    // Where the opening names no role, the first sentence that does stands in for it.
    [stated.length > 0 ? TRUST.stated : TRUST.defining, isOpen ? firstOf(implied) : []],
    [TRUST.defining, isOpen && stated.length === 0 ? firstOf(definitions.map(statedRoles)) : []],
    [TRUST.hinted, implied.flat()],
    [TRUST.stated, ofLists],
    [
      TRUST.hinted,
      [
        ...described.filter((tag) => tag !== 'supreme'),
        ...listed.filter((tag) => mentioned.has(tag) && !ofLists.includes(tag)),
      ],
    ],
    // Categories and the body both record every local cult, so they do not bear each other out.
    [TRUST.hinted, [...filed, ...body.flatMap(statedRoles)]],
    [TRUST.hinted, filed.filter((tag) => mentioned.has(tag))],
  ]);
  if (firm.length > 0) return firm;

  const naming = sentences.filter((sentence) => namesSubject(sentence, article));
  const guesses = rank(ENOUGH, [
    [TRUST.stated, described],
    [sentences.length <= STUB_SENTENCES ? TRUST.stated : TRUST.hinted, [...filed, ...listed]],
    ...naming.map((sentence): Witness => [TRUST.hinted, statedRoles(sentence)]),
    [TRUST.hinted, naming.slice(0, 4).flatMap(statedRoles)],
  ]);
  const unlisted = [...new Set([...titles, opening].flatMap(unlistedRoles))];
  return [unlisted, guesses].flatMap((tags) => tags.slice(0, MAX_GUESSES));
}

/** A group's page goes on to its members' roles, so only its opening counts. */
export function readGroupRoles(article: Article): string[] {
  return [...new Set([openingOf(article), article.shortDescription].map(inTheSingular).flatMap(allRoles))];
}

function inTheSingular(text: string): string {
  return text
    .replace(/\b(god|goddess|nymph|spirit|daemon)e?s\b/g, '$1')
    .replace(/\b(?:deities|incarnations)\b/g, 'deity');
}

/** A list of one role's deities gives that role, unless the entry goes on to hedge, as with a mere epithet. */
function rolesOfList({ portal, line }: Listing): string[] {
  const words = withoutAsides(line);
  const isBare = !/ \p{Ll}{2}/u.test(words);
  return rolesIn(portal).filter((tag) => isBare || statedRoles(words).includes(tag));
}

function allRoles(sentence: string): string[] {
  return [...statedRoles(sentence), ...impliedRoles(sentence)];
}

function sentencesOf({ sections }: Article): string[] {
  return sections
    .flatMap(({ paragraphs }) => paragraphs)
    .slice(0, MAX_SENTENCES)
    .flatMap(({ text }) => splitSentences(text))
    .slice(0, MAX_SENTENCES)
    .map((sentence) => withoutAsides(sentence.slice(0, MAX_SENTENCE_LENGTH)))
    .filter((sentence) => !speaksOfFiction(sentence));
}

/** The roles whose witnesses weigh at least `least`. A witness counts most for the role that it names first. */
function rank(least: number, witnesses: Witness[]): string[] {
  const roles = new Map<string, { support: number; score: number }>();
  for (const [weight, tags] of witnesses) {
    for (const [at, tag] of [...new Set(tags)].entries()) {
      const { support = 0, score = 0 } = roles.get(tag) ?? {};
      roles.set(tag, { support: support + weight, score: score + weight ** 2 / (1 + at / HALVING_PLACES) });
    }
  }
  return [...roles]
    .filter(([, { support }]) => support >= least)
    .sort((a, b) => b[1].score - a[1].score)
    .slice(0, MAX_ROLES)
    .map(([tag]) => tag);
}
