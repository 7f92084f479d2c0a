import type { EntryFilter } from '../../lore/entry.js';
import { deitiesOf } from '../../search/terms/subjects.js';
import {
  contentOf,
  genderOf,
  hasCue,
  hasWord,
  isCue,
  isDomain,
  type Term,
  tagsOf,
  termsOf,
  textOf,
} from '../../search/terms/terms.js';

/** One part of a request for a list: "three Norse goddesses". */
export interface Group {
  count?: number;
  filter: EntryFilter;
  /** Words that no filter stands for. */
  query?: string;
  /** Set when every role of the filter is wanted at once, not any of them. */
  needsEveryRole?: boolean;
  /** One god for one of several roles, who must not be given for another too. */
  isOneOfSeveral?: boolean;
}

interface Phrase {
  count?: number;
  cultures: string[];
  roles: string[];
  terms: Term[];
}

const MOST_GROUPS = 10;

/** Splits a request into groups, each of which borrows from its neighbours what it leaves unsaid. */
export function readGroups(all: Term[]): Group[] {
  const terms = all.slice(0, all.length - relativesAlsoAsked(all).length);
  const forEachRole = oneForEachRole(terms);
  if (forEachRole) return forEachRole;
  const needsEveryRole = hasWord(terms, 'both') && tagsOf(terms, 'role').length > 1;
  const split = withoutTotal(splitPhrases(terms));
  const phrases = needsEveryRole ? [split.reduce(merged)] : mergeUncounted(split, hasCue(terms, 'each'));
  const exclusions = exclusionsOf(terms);
  const groups = phrases.map((phrase, at): Group => {
    const lenders = [...phrases.slice(at + 1).filter(hasNoun), ...phrases.slice(0, at).reverse()];
    const borrowed = (field: 'cultures' | 'roles'): string[] => {
      if (phrase[field].length > 0) return phrase[field];
      const lender = lenders.find((other) => other[field].length > 0);
      const isComplete = hasNoun(phrase) && (field === 'roles' || lender?.roles.length === 0);
      return lender && !isComplete ? lender[field] : [];
    };
    const worded = hasNoun(phrase) ? phrase : (lenders.find(hasNoun) ?? phrase);
    const gender = genderOf(
      phrases.length === 1 ? terms : [...worded.terms, ...terms.filter((term) => term.isNegated)],
    );
    const content = contentOf(phrase.terms);
    // In "gods with animal heads" the role is only a word of the description.
    const loose = phrase.terms.filter(
      (term, place) =>
        term.kind === 'role' &&
        phrase.terms.slice(place - 1, place + 2).some((other) => content.includes(other)) &&
        !isDomain(phrase.terms, place),
    );
    const words = phrase.terms.filter((term) => content.includes(term) || loose.includes(term));
    return {
      count: phrase.count ?? lenders.find((other) => other.count)?.count,
      filter: {
        cultures: borrowed('cultures'),
        roles: borrowed('roles').filter((role) => !tagsOf(loose, 'role').includes(role)),
        gender,
        ...exclusions,
      },
      query: content.length > 0 ? textOf(words) : undefined,
      needsEveryRole,
    };
  });
  return groups.slice(0, MOST_GROUPS);
}

/** "Six gods: sun, death, …" and "a god each of war, love and wine" want one for each role. */
function oneForEachRole(terms: Term[]): Group[] | undefined {
  const listed = terms.slice(terms.findLastIndex(({ after }) => after.includes(':')) + 1);
  const roles = tagsOf(listed, 'role');
  const [count, other] = termsOf(terms, 'count');
  const isOneEach = count
    ? !other && (count.count === roles.length || (count.count === 1 && hasCue(terms, 'each'))) && roles.length > 2
    : hasCue(terms, 'each');
  if (!isOneEach || roles.length < 2) return undefined;
  const shared = { cultures: tagsOf(terms, 'culture'), gender: genderOf(terms), ...exclusionsOf(terms) };
  return roles
    .slice(0, MOST_GROUPS)
    .map((role) => ({ count: 1, filter: { ...shared, roles: [role] }, isOneOfSeveral: true }));
}

/** The end of "four gods and their wives", which describes no group. */
export function relativesAlsoAsked(terms: Term[]): Term[] {
  const at = terms.findIndex(
    (term, place) => term.folded === 'their' && hasWord(terms.slice(place - 1, place), 'and', 'with'),
  );
  const rest = at < 0 ? [] : terms.slice(at - 1);
  return rest.some((term) => term.kind === 'kin' || isCue(term, 'version')) ? rest : [];
}

export function exclusionsOf(terms: Term[]): EntryFilter {
  return {
    notCultures: tagsOf(terms, 'culture', true),
    notRoles: tagsOf(terms, 'role', true),
    notIds: deitiesOf(terms.filter((term) => term.isNegated)).map(({ id }) => id),
  };
}

function hasNoun(phrase: Phrase): boolean {
  return termsOf(phrase.terms, 'deity').some((noun) => noun.folded !== 'ones');
}

function splitPhrases(all: Term[]): Phrase[] {
  const terms = all.filter((term) => !term.isNegated);
  const counts = termsOf(terms, 'count');
  // "Greek: 3, Norse: 2" puts each count after its culture.
  const countsFollow =
    counts.length > 0 &&
    counts.every((count) => terms[terms.indexOf(count) - 1]?.kind === 'culture') &&
    terms.findLastIndex((term) => term.kind === 'count') > terms.findLastIndex((term) => term.kind === 'culture');
  const runs: Term[][] = [[]];
  for (const [at, term] of terms.entries()) {
    const previous = terms[at - 1];
    const opens = countsFollow ? previous?.kind === 'count' : term.kind === 'count';
    const isNextCulture = term.kind === 'culture' && previous?.kind === 'culture';
    if (opens || isNextCulture || isCue(term, 'and', 'compare') || /[,;&+/.?!]/.test(previous?.after ?? ''))
      runs.push([]);
    runs.at(-1)?.push(term);
  }
  const phrases = runs.map((run) => ({
    count: termsOf(run, 'count')[0]?.count,
    cultures: tagsOf(run, 'culture'),
    roles: tagsOf(run, 'role'),
    terms: run,
  }));
  return absorbBare(phrases);
}

/** In "six gods: 2 Greek and 4 Norse", the first count is that of all the rest. */
function withoutTotal(phrases: Phrase[]): Phrase[] {
  const [first, ...parts] = phrases;
  const sum = parts.reduce((total, { count = 0 }) => total + count, 0);
  const isTotal = first && parts.length > 1 && first.count === sum && first.cultures.length === 0;
  return isTotal ? [{ ...first, count: undefined }, ...parts] : phrases;
}

/** A run with no count, culture or role is no group: its nouns join the group before it, and its chatter is dropped. */
function absorbBare(phrases: Phrase[]): Phrase[] {
  const isBare = (phrase: Phrase): boolean => !phrase.count && phrase.cultures.length + phrase.roles.length === 0;
  const groups = phrases.filter((phrase) => !isBare(phrase));
  if (groups.length === 0) return [{ cultures: [], roles: [], terms: phrases.flatMap((phrase) => phrase.terms) }];
  for (const [at, phrase] of phrases.entries()) {
    const host = phrases.slice(0, at).findLast((other) => !isBare(other)) ?? groups[0];
    if (isBare(phrase))
      host?.terms.push(...phrase.terms.filter((term) => term.kind === 'deity' || term.kind === 'gender'));
  }
  return groups;
}

/** Under one count, "war or sea gods" is one group, unless the count is for each. */
function mergeUncounted(phrases: Phrase[], isForEach: boolean): Phrase[] {
  if (isForEach) return spreadEach(phrases);
  const [first, second] = phrases;
  // "War gods: 2 Greek, 3 Norse" and "Greek gods, give me 3" open with what all the counts are of.
  if (first && !first.count && second?.count && !(first.cultures.length > 0 && second.cultures.length > 0)) {
    return mergeUncounted(
      phrases.slice(1).map((phrase) => (phrase.count ? merged(phrase, first) : phrase)),
      isForEach,
    );
  }
  const groups: Phrase[] = [];
  for (const phrase of phrases) {
    const last = groups.at(-1);
    const isOwnGroup = !last?.count || phrase.count || (hasNoun(last) && hasNoun(phrase) && phrase.cultures.length > 0);
    if (isOwnGroup) groups.push(phrase);
    else groups[groups.length - 1] = merged(last, phrase);
  }
  return groups;
}

/** "Greek and Norse gods, two each" ends in a bare count, which the others borrow. */
function spreadEach(phrases: Phrase[]): Phrase[] {
  const bare = phrases.find((phrase) => phrase.count && phrase.cultures.length + phrase.roles.length === 0);
  const others = phrases.filter((phrase) => phrase !== bare);
  return bare && others.length > 0 ? others.map((phrase) => merged(phrase, bare)) : phrases;
}

function merged(a: Phrase, b: Phrase): Phrase {
  return {
    count: a.count ?? b.count,
    cultures: [...a.cultures, ...b.cultures],
    roles: [...a.roles, ...b.roles],
    terms: [...a.terms, ...b.terms],
  };
}
