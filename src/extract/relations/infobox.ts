import { SOME_ACCOUNTS } from '../../lore/evidence.js';
import { findCultures } from '../../lore/vocabulary.js';
import type { InfoboxField, LinkedText } from '../article/article.js';
import { accountsAmong, type Claim, claimsBetween, claimsOfBirth, claimsOfTie, type Member } from './claim.js';
import { namesTie, type Tie, tiesOf } from './language/ties.js';
import { type Token, tokenize } from './language/tokens.js';
import { isSourceName, traditionOf } from './language/traditions.js';
import { DESCRIPTORS } from './language/words.js';
import type { Cast } from './naming/cast.js';
import { sliceText } from './prose.js';

interface Item {
  person: Member;
  /** The words between the item before and this one. */
  joiner: string[];
  aside: Token[];
  /** From a heading within the field, such as "Half-siblings". */
  tie?: Tie;
}

/** Makes up for the hedge on the first of several versions, which is the usual one unless the prose says otherwise. */
const FIRST_VERSION_SHARE = 2;

/** Enough that a hedged sentence on a later consort does not put that one first. */
const FIRST_CONSORT_SHARE = 1.25;

/** What a field such as "Parents: A and B (one source) or C" says of the page's entry. */
export function readField(field: InfoboxField, cast: Cast): Claim[] {
  const [tie] = tiesOf(field.key.replace(/^.*_(?=equivalent)|\d+$|\(s\)$/g, ''));
  const isAffiliation = /^(?:affiliation|avatar_of|member_of)$/.test(field.key);
  if (!isAffiliation && (!tie?.bond || tie.bond === 'form' || tie.bond === 'enemy')) return [];

  const tokens = tokenize(sliceText(field, field.valueStart), cast.isKnownName);
  if (!tie) return [...readAffiliation(tokens, cast, field.key), ...readGroups(tokens, cast, field.key)];
  const culture = tie.bond === 'equivalent' ? findCultures(field.text.slice(0, field.valueStart))[0]?.tag : undefined;
  const items = readItems(tokens, cast, culture);
  if (tie.bond === 'parent' && !tie.holderIsSource) return readChildren(items, tie, cast);
  if (tie.bond !== 'equivalent') markVersions(items, tie.bond === 'parent');
  const claims = items.flatMap((item, at) => claimsOfItem(item, tie, cast).map((claim) => ranked(claim, items, at)));
  return tie.bond === 'parent' ? [...inAccounts(claims, items), ...couplesOf(items, cast)] : claims;
}

/** Where a field says neither "and" nor "or", it lists a father and a mother. */
function inAccounts(claims: Claim[], items: Item[]): Claim[] {
  const isPlainList = !items.some(({ joiner }) => joiner.includes('and') || joiner.includes('or'));
  const births = claims.filter(({ bond }) => bond === 'parent');
  const parents = births.map(({ source }) => source as Member);
  const accounts = accountsAmong(isPlainList ? parents.map((one) => ({ ...one, isApart: false })) : parents);
  const ofEach = accounts.flatMap((account) => account.map(() => account));
  return claims.map((claim) => ({ ...claim, account: ofEach[births.indexOf(claim)] }));
}

/** The people of a list that is not a sentence. */
export function readListed(list: LinkedText, cast: Cast): Member[] {
  return readItems(tokenize(list, cast.isKnownName), cast, undefined).map(({ person }) => person);
}

/** Of rival versions, and of consorts, a page gives the usual one first. */
function ranked(claim: Claim, items: Item[], at: number): Claim {
  if (claim.bond === 'consort' && at === 0 && items.length > 1) return { ...claim, share: FIRST_CONSORT_SHARE };
  const isFirstVersion = items.slice(1, at + 1).every(({ joiner }) => joiner.join() === 'and');
  return claim.bond === 'parent' && claim.tradition && isFirstVersion
    ? { ...claim, share: FIRST_VERSION_SHARE }
    : claim;
}

function readItems(tokens: Token[], cast: Cast, culture: string | undefined): Item[] {
  const items: Item[] = [];
  let joiner: string[] = [];
  let heading: string | undefined;
  let tie: Tie | undefined;
  for (const [at, token] of tokens.entries()) {
    const next = tokens[at + 1];
    const isSource = /^\p{Lu}/u.test(token.text) && isSourceName(token.text);
    if (/^(?:half|step)-?siblings$/.test(token.word)) [tie] = tiesOf(token.word);
    if (next?.word === ':') {
      heading = isSource ? token.text : undefined;
      joiner = [];
    } else if (token.isName && (isSource || joiner.includes('according'))) {
      const last = items.at(-1);
      if (last) last.person.tradition ??= token.text;
      joiner = [];
    } else if (!token.isName) {
      joiner.push(token.word);
    } else if (isListed(token, joiner, next)) {
      const tradition = traditionOf(token.aside) ?? heading ?? traditionOf(tokens.slice(Math.max(0, at - 1), at));
      const isApart = joiner.includes('or') || !joiner.includes('and');
      items.push({
        person: { ...cast.identify(token, { culture }), tradition, isApart },
        joiner,
        aside: token.aside,
        tie,
      });
      joiner = [];
    }
  }
  shareAsides(items);
  return items;
}

/** False for a name that only helps to describe an item: "a daughter of A", "A's nurse". */
function isListed(name: Token, joiner: string[], next: Token | undefined): boolean {
  const before = joiner.findLast((word) => word !== 'the') ?? '';
  const after = next?.word ?? '';
  // A nested list leaves its heading, a plural, directly before its first name.
  const isHeading = (next?.isName === true || after === 'including') && /[^aou]s$/.test(name.text);
  const isAdjective =
    after === "'s" ||
    DESCRIPTORS.has(after) ||
    DESCRIPTORS.has(after.replace(/s$/, '')) ||
    tiesOf(after).some((tie) => tie.isPlural);
  return (
    !/^(?:of|in|as|not|at)$/.test(before) &&
    !isHeading &&
    !isAdjective &&
    !joiner.some((word) => word === 'all' || word === 'created')
  );
}

/** In "A and B (one source)" the brackets speak of both. */
function shareAsides(items: Item[]): void {
  for (let at = items.length - 1; at > 0; at--) {
    const [item, previous] = [items[at], items[at - 1]];
    if (item && previous?.aside.length === 0 && item.joiner.join() === 'and') {
      previous.person.tradition ??= item.person.tradition;
    }
  }
}

function markVersions(items: Item[], areParents: boolean): void {
  const hasOr = (item: Item | undefined): boolean => item?.joiner.includes('or') ?? false;
  // In "A and B or C", A is a parent either way.
  const hasFixedFirst =
    items[1]?.joiner.join() === 'and' && !items.slice(2).some(({ joiner }) => joiner.includes('and'));
  for (const [at, item] of items.entries()) {
    const isRival = areParents
      ? items.some(hasOr) && !(at === 0 && hasFixedFirst)
      : hasOr(item) || hasOr(items[at + 1]);
    // "A and B; C and D" gives two versions without saying so.
    const isFurther =
      areParents &&
      at > 1 &&
      item.aside.length === 0 &&
      items.every((one) => !one.person.tradition || items.indexOf(one) > 1) &&
      items[1]?.joiner.join() === 'and';
    if (isRival || isFurther) item.person.tradition ??= SOME_ACCOUNTS;
  }
}

/** Brackets may correct the field: "(step-mother)", "(half-brother)". */
function claimsOfItem({ person, aside, tie: headed }: Item, listTie: Tie, cast: Cast): Claim[] {
  const fieldTie = listTie.bond === 'sibling' ? (headed ?? listTie) : listTie;
  const words = aside.map(({ word }) => word);
  const nounAt = words.findLastIndex(namesTie);
  const [own] = words.includes('of') ? [] : tiesOf(words[nounAt] ?? '', words.slice(0, nounAt));
  if (words.some((word) => /^(?:raped|not|attempted)$/.test(word))) return [];
  const isAdopted = fieldTie.bond === 'parent' && words.some((word) => /^(?:adopt|foster)/.test(word));
  const isCorrection = own && (fieldTie.bond !== 'consort' || own.bond === 'married' || own.bond === 'lover');
  const tie = isCorrection && fieldTie.bond !== 'equivalent' ? own : fieldTie;
  return claimsOfTie(isAdopted ? { ...tie, bond: 'foster' } : tie, [person], [cast.self]);
}

function couplesOf(items: Item[], cast: Cast): Claim[] {
  return items.flatMap((item, at) => {
    const previous = items[at - 1];
    const isPair =
      previous && item.joiner.join() === 'and' && (at === 1 || previous.joiner.some((word) => word !== 'and'));
    if (!isPair || [previous, item].some(({ aside }) => aside.some(({ word }) => /step|foster|adopt/.test(word))))
      return [];
    return claimsOfBirth([{ ...previous.person, tradition: item.person.tradition }, item.person], [cast.self]).filter(
      (claim) => claim.bond === 'coparent',
    );
  });
}

/** In "A and B by C", C is no child but the other parent. */
function readChildren(items: Item[], tie: Tie, cast: Cast): Claim[] {
  return items.flatMap((item) => {
    const isPartner = item.joiner.some((word) => /^(?:by|with|to|from)$/.test(word));
    return isPartner ? claimsBetween('coparent', [cast.self], [item.person]) : claimsOfItem(item, tie, cast);
  });
}

/** "Avatar of A" and "Form of A" among a deity's affiliations. */
function readAffiliation(tokens: Token[], cast: Cast, key: string): Claim[] {
  return tokens.flatMap((token, at) => {
    const noun = key === 'avatar_of' ? 'avatar' : tokens[at - 1]?.word === 'of' && tokens[at - 2]?.text.toLowerCase();
    const [tie] = token.isName && noun ? tiesOf(noun) : [];
    return tie?.bond === 'avatar' || tie?.bond === 'form' ? claimsOfTie(tie, [cast.self], [cast.identify(token)]) : [];
  });
}

/** "Member of: the Sisters". An affiliation may be anything, so it counts only where it is an entry's group. */
function readGroups(tokens: Token[], cast: Cast, key: string): Claim[] {
  const isStated = key === 'member_of';
  const groups = tokens.flatMap((token, at) => {
    const isItem =
      /^(?:the|,|and)$/.test(tokens[at - 1]?.word ?? ',') && /^(?:,|and)$/.test(tokens[at + 1]?.word ?? ',');
    return (isItem && cast.groupCalled(token, isStated)) || [];
  });
  return claimsBetween('member', [cast.self], groups);
}
