import type { Entry } from '../../lore/entry.js';
import { YES_OR_NO } from '../../search/reading/wording.js';
import { askedNoun } from '../../search/terms/asked-noun.js';
import { subjectOf } from '../../search/terms/subjects.js';
import {
  contentOf,
  genderOf,
  hasCue,
  hasWord,
  isCue,
  isSaying,
  type Term,
  tagsOf,
  termsOf,
  textOf,
} from '../../search/terms/terms.js';
import { isEnglishWord } from '../../text/spelling.js';
import type { Structured } from './inquiry.js';
import { exclusionsOf, readGroups, relativesAlsoAsked } from './read-groups.js';
import { readOwner } from './read-of-page.js';

const LONGEST_UNKNOWN_NAME = 3;
const LONGEST_LIST_TOPIC = 2;
/** Without a word for gods, only so short a question can be a bare request for a list. */
const LONGEST_BARE_TOPIC = 5;

/** Reads a question that names nobody, and so must describe what it wants. */
export function readDescription(terms: Term[], others: Entry[]): Structured[] {
  const noun = termsOf(terms, 'deity').find((term) => !term.isNegated);
  const [roles, cultures] = [tagsOf(terms, 'role'), tagsOf(terms, 'culture')];
  const exclusions = exclusionsOf(terms);
  const notIds = [...(exclusions.notIds ?? []), ...others.map(({ id }) => id)];
  const filter = { cultures, roles, gender: genderOf(terms), ...exclusions, notIds };
  const readings: (Structured | false | undefined)[] = [
    asksForList(terms, speaksOfMyth(terms)) && readList(terms),
    readUnknownName(terms, speaksOfMyth(terms)),
    noun && !noun.isPlural && roles.length > 0 && isDomainAsked(terms) && { kind: 'role', filter },
    readOwner(terms),
  ];
  return readings.filter((reading) => reading !== undefined && reading !== false);
}

/** Gods have a hand in all things, so a question about one such thing is not yet about them. */
export function isOffTopic(terms: Term[]): boolean {
  const isEveryday = !speaksOfMyth(terms) && contentOf(terms).length === 0 && tagsOf(terms, 'role').length > 0;
  return isEveryday || (!terms.some(isSaying) && !(speaksOfMyth(terms) && hasCue(terms, 'circumstance', 'compare')));
}

function speaksOfMyth(terms: Term[]): boolean {
  return (
    termsOf(terms, 'deity').some(({ folded }) => folded !== 'ones') ||
    hasCue(terms, 'myth') ||
    termsOf(terms, 'stranger').some(({ relativeId, folded }) => relativeId && !isEnglishWord(folded))
  );
}

/** It searches by a word or two that no filter stands for, and by more where a number of gods is asked for. */
function readList(terms: Term[]): Structured {
  const content = contentOf(terms);
  const isCounted = termsOf(terms, 'count').length > 0;
  const negated = terms.filter(({ isNegated }) => isNegated);
  // It can rule out somebody's kin, or one word's worth of gods.
  const isRuledOut =
    negated.some(subjectOf) || negated.filter((term) => isSaying(term) && term.kind !== 'role').length <= 1;
  const words = [
    ...(isCounted || content.length <= LONGEST_LIST_TOPIC ? content : []),
    ...terms.filter(
      (term) =>
        (term.isNegated && isRuledOut) || (isCue(term, 'compare') && (isCounted || tagsOf(terms, 'role').length > 0)),
    ),
    ...relativesAlsoAsked(terms),
  ];
  return { kind: 'list', groups: readGroups(terms), wantsAll: hasCue(terms, 'all', 'how-many'), words };
}

/** False of "which god has a serpent", where the word for a role is only a thing. */
function isDomainAsked(terms: Term[]): boolean {
  return !hasWord(terms, 'has', 'had', 'with') || hasWord(terms, 'associated');
}

function asksInWords(terms: Term[]): boolean {
  return hasCue(terms, 'who') || hasWord(terms, 'what', 'whats', 'is', 'how', 'hows', 'a');
}

function asksForList(terms: Term[], isOnTopic: boolean): boolean {
  const content = contentOf(terms);
  const nouns = termsOf(terms, 'deity').filter((noun) => !noun.isNegated);
  // A number before a word for kin counts them, and not the gods asked for.
  const isCounted = terms.some((term, at) => term.kind === 'count' && term.count > 1 && terms[at + 1]?.kind !== 'kin');
  const hasRoles = tagsOf(terms, 'role').length > 0;
  const hasTags = hasRoles || tagsOf(terms, 'culture').length > 0;
  if (YES_OR_NO.test(textOf(terms)) && !hasWord(terms, 'there', 'you', 'u', 'i')) return false;
  // "On what mountain do the gods live?" asks for a mountain, and a quiz's riddle has one answer.
  if (hasWord(terms, 'which') && hasWord(terms, 'following', 'these')) return false;
  const asked = askedNoun(terms);
  const isForOther = asked && asked.kind !== 'deity' && nouns.length > 0 && !isCounted;
  if (isForOther || (content.length > 0 && hasWord(terms, 'this', 'these'))) return false;
  if (nouns.some((noun) => noun.isPlural && isAskedFor(terms, noun)))
    return isOnTopic || (hasTags && content.length === 0);
  if (nouns.length > 0) return content.length === 0 && (isCounted || !(hasRoles || termsOf(terms, 'kin').length > 0));
  const isBareTopic = terms.length <= LONGEST_BARE_TOPIC && !asksInWords(terms);
  return content.length === 0 && hasTags && (isCounted || isOnTopic || isBareTopic);
}

/** In "who stole it from the gods" and "which of the gods limps", gods in the plural are not what is wanted. */
function isAskedFor(terms: Term[], noun: Term): boolean {
  const before = terms.slice(0, terms.indexOf(noun)).filter((term) => term.sentence === noun.sentence);
  const lead = before.findLast(
    (term) => !['culture', 'role', 'count'].includes(term.kind) && !/^(?:the|all|these|ancient)$/.test(term.folded),
  );
  if (!lead || !/^(?:of|from|to|by|for|with|against|among)$/.test(lead.folded)) return true;
  if (hasWord(before, 'which')) return hasWord(terms, 'are', 'were', 'have');
  const isSubject = (term: Term): boolean =>
    term.kind === 'role' || term.kind === 'kin' || (term.kind === 'deity' && !term.isPlural);
  return (
    !(hasCue(before, 'who') || hasWord(before, 'what', 'this')) ||
    (contentOf(before).length === 0 && !before.slice(0, before.indexOf(lead)).some(isSubject))
  );
}

function readUnknownName(terms: Term[], isOnTopic: boolean): Structured | undefined {
  const content = contentOf(terms);
  const strangers = termsOf(content, 'stranger');
  const unheardOf = strangers.filter((term) => !term.isInSources);
  const isAllOfIt =
    strangers.length > 0 && strangers.length === content.length && strangers.length <= LONGEST_UNKNOWN_NAME;
  const names = isAllOfIt
    ? strangers
    : unheardOf.filter((term) => term.isPossessive || terms[terms.indexOf(term) - 1]?.kind === 'deity');
  const asksOfSomeone =
    isOnTopic || hasCue(terms, 'who') || hasWord(terms, 'about') || termsOf(terms, 'kin').length > 0;
  const isDescription = terms.some(
    (term, at) => term.kind === 'deity' && (isCue(terms[at + 1], 'of') || hasWord(terms.slice(0, at), 'which')),
  );
  const asksMore = hasWord(terms, 'where', 'when', 'why', 'how', 'did', 'happened', 'happens');
  const isInSources = names.every((term) => term.isInSources);
  if (names.length === 0 || !(asksOfSomeone || terms.length <= 2) || (isInSources && (isDescription || asksMore)))
    return undefined;
  return { kind: 'unknown-name', name: textOf(names), isInSources, words: isInSources ? names : terms };
}
