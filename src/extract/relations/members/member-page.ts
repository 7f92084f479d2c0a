import type { Article } from '../../article/article.js';
import { type Claim, claimsBetween, type Placed } from '../claim.js';
import { namesTie } from '../language/ties.js';
import { type Token, tokenize } from '../language/tokens.js';
import { traditionOf } from '../language/traditions.js';
import { COPULAS, isAdverb, isFunctionWord, isVerb, NEGATIONS } from '../language/words.js';
import type { Cast } from '../naming/cast.js';
import type { Person } from '../naming/person.js';
import { sentencesInScope } from '../scope.js';

const PART_OF = /^(?:one|member|part|first|second|third|last|eldest|oldest|youngest|chief|leader)$/;
/** "The nine Greek" may stand before a group's name. */
const MOST_MODIFIERS = 3;

/** Outside a lead, only these words are taken to tell of membership. */
const BELONGING = /\b(?:one|a member) of the /;

/** The groups in which someone's own page puts them: "was one of the Sisters", "was a Sister". */
export function readMemberPage(article: Article, cast: Cast): Placed[] {
  return sentencesInScope(article, BELONGING, true).flatMap(({ sentence, heading, place }) => {
    const tokens = tokenize(sentence, cast.isKnownName);
    if (tokens.some(({ word }) => NEGATIONS.has(word))) return [];
    const claims =
      place === 'lead'
        ? [...readPredicates(tokens, cast), ...readCompany(tokens, cast)]
        : readPredicates(fromOwnName(tokens, cast), cast);
    const tradition = traditionOf(tokens);
    return claims.map((claim) => ({ claim: { ...claim, tradition }, quote: sentence.text, heading, place }));
  });
}

/** Further down a page, a pronoun may be anybody. */
function fromOwnName(tokens: Token[], cast: Cast): Token[] {
  const at = tokens.findIndex(({ word }) => COPULAS.has(word)) - 1;
  const name = tokens[at];
  const isSubject = name?.isName && cast.identify(name).id === cast.self.id && (tokens[at - 1]?.word ?? ',') === ',';
  return isSubject ? tokens.slice(at) : [];
}

function readPredicates(tokens: Token[], cast: Cast): Claim[] {
  const verbAt = tokens.findIndex(({ word }) => COPULAS.has(word));
  if (verbAt < 0 || !isSelf(tokens.slice(0, verbAt), cast)) return [];
  const claims: Claim[] = [];
  let isAfterOther = false;
  for (let at = verbAt; at < tokens.length; at++) {
    const { word, isName } = tokens[at] as Token;
    if (at > verbAt && /^(?:who|whom|whose|which|that|while|when|;)$/.test(word)) break;
    // After "the daughter of A", "one of the Sisters" may be said of A, or be the mother.
    isAfterOther ||=
      isName &&
      tokens.slice(verbAt, at).some((token) => namesTie(token.word) || isVerb(token.word) !== COPULAS.has(token.word));
    // "is presented as one of"
    const isPresented =
      word === 'as' && at === verbAt + 2 && PART_OF.test(tokens[at + 1]?.word.replace(/^a$/, 'member') ?? '');
    const opens = at === verbAt || isPresented || (!isAfterOther && /^(?:,|and)$/.test(word));
    const group = opens
      ? groupAt(
          tokens.slice(at + 1).filter((token) => !isAdverb(token.word) || token.word === 'first'),
          cast,
        )
      : undefined;
    if (group) claims.push(...claimsBetween('member', [cast.self], [group]));
  }
  return claims;
}

/** Whether the words before a verb have the page's own entry as their subject. */
function isSelf(before: Token[], cast: Cast): boolean {
  const ownPronoun = cast.self.gender === 'female' ? 'she' : 'he';
  // "Along with her brother A, she is"
  if (before.some(({ word }) => word === 'with') && before.at(-2)?.word === ',' && before.at(-1)?.word === ownPronoun)
    return true;
  if (before.some(({ word }) => word === "'s" || namesTie(word) || /^(?:his|her|who)$/.test(word))) return false;
  const names = before.filter(({ isName }) => isName).map((name) => cast.identify(name));
  const isPronoun = before.some(({ word }) => word === ownPronoun);
  return isPronoun ? names.every(({ type }) => !type) : names.some(({ id }) => id === cast.self.id);
}

/** The group that "one of the nine Sisters" or "a Sister" names at the start of the words. */
function groupAt(words: Token[], cast: Cast): Person | undefined {
  let at = /^(?:a|an|the)$/.test(words[0]?.word ?? '') ? 1 : 0;
  const isPart = PART_OF.test(words[at]?.word ?? '') && words[at + 1]?.word === 'of';
  if (isPart) at += words[at + 2]?.word === 'the' ? 3 : 2;
  else if (at === 0) return undefined;
  for (const token of words.slice(at, at + MOST_MODIFIERS + 1)) {
    const next = words[words.indexOf(token) + 1];
    const group = cast.groupCalled(token, isPart);
    const isAdjective = next !== undefined && (next.word === "'s" || next.isName || namesTie(next.word));
    if (group && !isAdjective && (isPart || !token.text.endsWith('s') || token.text.endsWith('ess'))) return group;
    if (!token.isName && (isFunctionWord(token.word) || !/^[\p{L}\d]/u.test(token.word) || namesTie(token.word))) break;
  }
  return undefined;
}

/** "Together with A and B, she forms the trinity known as the Sisters." */
function readCompany(tokens: Token[], cast: Cast): Claim[] {
  const words = tokens.map(({ word }) => word);
  const verbAt = words.findIndex((word) => /^(?:forms?|formed|constitutes?|constituted)$/.test(word));
  const withAt = words.indexOf('with');
  if (withAt < 0 || withAt > 1 || verbAt < withAt || !isSelf(tokens.slice(verbAt - 1, verbAt), cast)) return [];
  const nameAt = tokens.findIndex(({ isName }, at) => isName && at > verbAt);
  const name = tokens[nameAt];
  const isNamed =
    words[nameAt - 1] === 'the' && (nameAt === verbAt + 2 || /^(?:as|called)$/.test(words[nameAt - 2] ?? ''));
  const group = name && isNamed ? cast.groupCalled(name, true) : undefined;
  const company = tokens.slice(withAt, verbAt - 1).flatMap((token) => (token.isName ? cast.identify(token) : []));
  return group ? claimsBetween('member', [cast.self, ...company], [group]) : [];
}
