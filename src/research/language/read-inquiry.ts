import type { Deity, DeityFilter } from '../../lore/deity.js';
import { withPronounsResolved } from './follow-up.js';
import type { Hop } from './kinship.js';
import { exclusionsOf, type Group, readGroups } from './read-groups.js';
import { type KinQuestion, readKinQuestion, readPathsFrom } from './read-kin.js';
import { deitiesOf, subjectOf } from './subjects.js';
import { contentOf, genderOf, hasCue, hasWord, isCue, type Term, tagsOf, termsOf } from './terms.js';

/** What a question asks for. */
export type Inquiry =
  | { kind: 'list'; groups: Group[]; wantsAll: boolean }
  | ({ kind: 'relatives'; filter: DeityFilter } & KinQuestion)
  | { kind: 'relatives-of-described'; owner: DeityFilter; paths: Hop[][] }
  | ({ kind: 'check' } & KinQuestion)
  | { kind: 'compare' | 'connect' | 'family'; deities: Deity[] }
  /** `claimed` is what the question takes the deity to be. */
  | { kind: 'describe'; deities: Deity[]; claimed: DeityFilter }
  /** A fact about the deities named, or about anything in the sources. */
  | { kind: 'fact'; deities: Deity[]; isOnTopic: boolean }
  /** Which deity fits a description. */
  | { kind: 'identify'; filter: DeityFilter; clues: Deity[]; isOnTopic: boolean }
  | { kind: 'unknown-name'; name: string }
  | { kind: 'off-topic' };

export function readInquiry(all: Term[]): Inquiry {
  const terms = askingPart(all);
  const isNamed = terms.some((term) => subjectOf(term) && !term.isNegated);
  const aboutNames = isNamed || readKinQuestion(terms) ? readAboutNames(terms, all) : undefined;
  return aboutNames ?? readUnnamed(all);
}

/** Of several sentences, the one that asks; its pronouns point into the others. */
function askingPart(all: Term[]): Term[] {
  const asking = all.findLast((term) => term.after.includes('?')) ?? all.findLast((term) => term.kind !== 'filler');
  const sentence = all.filter((term) => term.sentence === asking?.sentence);
  if (sentence.length === all.length) return all;
  const others = all.filter((term) => !sentence.includes(term));
  const resolved = deitiesOf(sentence).length > 0 ? sentence : withPronounsResolved(sentence, others, []);
  return deitiesOf(resolved).length > 0 ? resolved : all;
}

function readAboutNames(terms: Term[], all: Term[]): Inquiry | undefined {
  const deities = deitiesOf(terms.filter((term) => !term.isNegated));
  const content = contentNearNames(terms);
  const asksForStory = hasWord(terms, 'why', 'how', 'where', 'when');
  const kin = readKinQuestion(terms);
  const unknown = content.find((term) => term.kind === 'stranger' && !term.isInSources && term.isProper);
  if (unknown && content.length === 1 && (kin || hasCue(terms, 'compare', 'connect'))) {
    return { kind: 'unknown-name', name: unknown.text };
  }

  const isLikeness = hasWord(terms, 'similar', 'closest') && deities.length > 1;
  if (deities.length > 1 && (hasCue(terms, 'compare') || isLikeness)) return { kind: 'compare', deities };
  if (deities.length > 1 && hasCue(terms, 'connect') && content.length <= 2) return { kind: 'connect', deities };
  if (kin && kin.candidates.length > 0 && content.length <= 1 && !hasCue(terms, 'who'))
    return { kind: 'check', ...kin };
  const isPlainKin =
    content.length === 0 || (content.length === 1 && !asksForStory && !hasWord(terms, 'which', 'did', 'does'));
  if (kin && kin.candidates.length === 0 && isPlainKin)
    return { kind: 'relatives', ...kin, filter: relativeFilter(terms, kin) };

  const [deity] = deities;
  if (!deity) return undefined;
  if (content.length === 0 && !kin) {
    if (hasCue(terms, 'family', 'connect')) return { kind: deities.length > 1 ? 'connect' : 'family', deities };
    const bare = readBareName(terms, deities, deity);
    if (bare) return bare;
  }
  if (!asksWhichDeity(terms)) return { kind: 'fact', deities, isOnTopic: true };
  return { kind: 'identify', filter: exclusionsOf(all), clues: deities, isOnTopic: true };
}

/** A name with at most a culture or a role beside it. */
function readBareName(terms: Term[], deities: Deity[], deity: Deity): Inquiry | undefined {
  const claimed = { cultures: tagsOf(terms, 'culture'), roles: tagsOf(terms, 'role') };
  const foreign = claimed.cultures.filter((culture) => !deity.cultures.includes(culture));
  const isClaim = termsOf(terms, 'deity').length > 0 && !hasWord(terms, 'which', 'like', 'name', 'call', 'called');
  const wantsLikeness = deities.length === 1 && ((foreign.length > 0 && !isClaim) || hasCue(terms, 'compare'));
  if (wantsLikeness || (hasWord(terms, 'like') && termsOf(terms, 'deity').length > 0 && !hasWord(terms, 'i', 'id'))) {
    const owners = [{ id: deity.id, name: deity.name, deity }];
    return {
      kind: 'relatives',
      owners,
      paths: [[{ link: 'equivalent' }]],
      candidates: [],
      filter: { cultures: foreign },
    };
  }
  if (deities.length === 2 && terms[0] && /^(?:is|was|are|were)$/.test(terms[0].folded) && !isClaim)
    return { kind: 'connect', deities };
  const isStory = claimed.roles.length > 0 && termsOf(terms, 'deity').length === 0;
  return isStory ? undefined : { kind: 'describe', deities, claimed };
}

function relativeFilter(terms: Term[], { owners, paths }: KinQuestion): DeityFilter {
  const isOwners = (field: 'cultures' | 'roles', tag: string): boolean =>
    owners.some(({ deity }) => deity?.[field].includes(tag));
  const crossesCultures = paths.some((path) => path.some((hop) => hop.link === 'equivalent'));
  const picksAmongThem = hasWord(terms, 'which', 'that') || termsOf(terms, 'deity').some((noun) => noun.isPlural);
  const cultures = tagsOf(terms, 'culture').filter((tag) => !isOwners('cultures', tag));
  return {
    ...exclusionsOf(terms),
    cultures: crossesCultures ? cultures : [],
    roles: tagsOf(terms, 'role').filter((tag) => !crossesCultures && (picksAmongThem || !isOwners('roles', tag))),
    gender: termsOf(terms, 'gender')[0]?.gender,
  };
}

/** Chatter in another clause ("for my homework, ...") is not part of what is asked. */
function contentNearNames(terms: Term[]): Term[] {
  const clauses: Term[][] = [[]];
  for (const term of terms) {
    clauses.at(-1)?.push(term);
    if (/[,;:.?!()–—]/.test(term.after)) clauses.push([]);
  }
  const asking = clauses.filter(
    (clause) =>
      clause.some((term) => subjectOf(term) || term.kind === 'kin') ||
      hasCue(clause, 'who') ||
      hasWord(clause, 'what', 'why', 'how'),
  );
  return contentOf(asking.flat()).filter((term) => !subjectOf(term));
}

function asksWhichDeity(terms: Term[]): boolean {
  return terms.some((term, at) => {
    const next = terms.slice(at + 1).find((other) => other.kind !== 'culture' && !isCue(other, 'of', 'important'));
    const isPerson = next?.kind === 'deity' || next?.kind === 'kin' || (next?.kind === 'name' && next.isPossessive);
    if (['which', 'what', 'this'].includes(term.folded))
      return isPerson && (term.folded === 'which' || next.kind !== 'name');
    return isCue(term, 'who', 'whose');
  });
}

function readUnnamed(terms: Term[]): Inquiry {
  const nouns = termsOf(terms, 'deity').filter((noun) => !noun.isNegated);
  const content = contentOf(terms);
  const [roles, cultures] = [tagsOf(terms, 'role'), tagsOf(terms, 'culture')];
  const isOnTopic = termsOf(terms, 'deity').some((noun) => noun.folded !== 'ones') || hasCue(terms, 'myth');
  const isPlural = nouns.some((noun) => noun.isPlural) || termsOf(terms, 'count').some(({ count }) => count > 1);

  const unknown = termsOf(content, 'stranger').filter((term) => !term.isInSources);
  const asksOfSomeone =
    isOnTopic || hasCue(terms, 'who') || hasWord(terms, 'about') || termsOf(terms, 'kin').length > 0;
  const isAllUnknown =
    unknown.length > 0 &&
    unknown.length <= 3 &&
    (unknown.length === content.length || unknown.some((term) => term.isPossessive));
  if (isAllUnknown && !isPlural && (asksOfSomeone || terms.length <= 2)) {
    return { kind: 'unknown-name', name: unknown.map((term) => term.text).join(' ') };
  }

  const [noun] = nouns;
  const paths = noun && !noun.isPlural && roles.length > 0 && content.length === 0 ? readPathsFrom(terms, noun) : [];
  const filter = { cultures, roles, gender: genderOf(terms), ...exclusionsOf(terms) };
  if (paths.length > 0) return { kind: 'relatives-of-described', owner: filter, paths };

  const asksForStory = hasWord(terms, 'why', 'how', 'where', 'when') && content.length > 0 && !hasCue(terms, 'compare');
  const isBareTopic = content.length === 0 && roles.length + cultures.length > 0;
  const isRanking = hasCue(terms, 'important') && content.length === 0 && isOnTopic;
  const countsGroups =
    termsOf(terms, 'count').length > 0 && cultures.length > 0 && isPlural && content.length <= 2 && terms.length < 12;
  const isList = isOnTopic
    ? isPlural &&
      !asksForStory &&
      !isCue(
        terms.find((term) => term.folded === 'who' && content.length > 2),
        'who',
      )
    : countsGroups && content.length === 0;
  if (isList || isRanking || (isBareTopic && (roles.length === 0 || !noun) && (isOnTopic || terms.length <= 4))) {
    return { kind: 'list', groups: readGroups(terms), wantsAll: hasCue(terms, 'all', 'how-many') };
  }
  if (content.length + roles.length === 0)
    return noun ? { kind: 'list', groups: readGroups(terms), wantsAll: false } : { kind: 'off-topic' };
  if (asksForStory || !(noun || asksWhichDeity(terms))) return { kind: 'fact', deities: [], isOnTopic };
  const isWhollyFiltered = content.length === 0 && termsOf(terms, 'kin').length === 0;
  return {
    kind: 'identify',
    filter: isWhollyFiltered ? filter : exclusionsOf(content.length > 4 ? [] : terms),
    clues: [],
    isOnTopic,
  };
}
