import { type Claim, claimsBetween, claimsOfBirth, claimsOfTie, claimsOfTranslation, type Member } from '../claim.js';
import { BEGETTING, EQUATING, FRAMES, HAVING, REFERRING } from '../language/verb-frames.js';
import { isFunctionWord, isVerb } from '../language/words.js';
import { type KinPhrase, readKinPhrase } from './kin-phrase.js';
import { readName } from './name-phrase.js';
import { type PeopleList, readPeople } from './people-list.js';
import { after, type Read, type Reader, skip, skipAdverbs, wordAt } from './reader.js';

const LONGEST_SETTING = 8;

/** Whom a verb is said of. */
export interface Actors {
  subject: Member[];
  /** From a phrase that came first: "With A, B fathered …", "A, by whom B had …". */
  partners: Member[];
  isPassive: boolean;
}

interface VerbPhrase extends Read {
  /** The people with whom it ends, whom the next words may describe. */
  object?: Member[];
}

/** Reads a verb of birth, marriage, identity or conflict at `at`, with its objects. */
export function readVerb(reader: Reader, at: number, actors: Actors): VerbPhrase | undefined {
  if (!wordAt(reader, at)) return undefined;
  return (
    readFrame(reader, at, actors) ??
    readTaking(reader, at, actors) ??
    readForeignName(reader, at, actors) ??
    readBirth(reader, at, actors) ??
    readEquation(reader, at)
  );
}

function afterAny(reader: Reader, at: number, phrases = ''): number | undefined {
  return phrases.includes(wordAt(reader, at)) ? after(reader, at, ...phrases.split(',')) : undefined;
}

function readFrame(reader: Reader, at: number, { subject, isPassive }: Actors): VerbPhrase | undefined {
  for (const { bond, active, passive } of FRAMES) {
    const passiveEnd = afterAny(reader, at, passive) ?? afterSplitPassive(reader, at, passive);
    const from = passiveEnd ?? (isPassive ? undefined : afterAny(reader, at, active));
    const object = from === undefined ? undefined : (readPeople(reader, from) ?? readCounted(reader, from));
    if (!object) continue;
    const [sources, targets] = passiveEnd === undefined ? [subject, object.people] : [object.people, subject];
    const claims = bond === 'parent' ? claimsOfBirth(sources, targets) : claimsBetween(bond, sources, targets);
    // Spouses lie together too.
    const stated = bond === 'lover' ? claims.map((claim) => ({ ...claim, isOblique: true })) : claims;
    return { end: object.end, object: object.people, claims: [...object.claims, ...stated] };
  }
  return undefined;
}

/** "(married) three wives, namely A, B and C" */
function readCounted(reader: Reader, at: number): PeopleList | undefined {
  const kin = readKinPhrase(reader, at, 'phrase');
  return kin && kin.holders.length > 0 ? { ...kin, people: kin.holders } : undefined;
}

/** "identified (by the Romans) with": a short phrase may part a participle from its preposition. */
function afterSplitPassive(reader: Reader, at: number, passive = ''): number | undefined {
  if (!passive.includes(wordAt(reader, at))) return undefined;
  if (passive.split(',').includes(`${wordAt(reader, at)} by`)) return afterSetting(reader, at + 1);
  if (!passive.includes(`${wordAt(reader, at)} with`) || !EQUATING.split(',').includes(wordAt(reader, at)))
    return undefined;
  const from = skipAdverbs(reader, at + 1);
  const reach = after(reader, from, 'by', 'in') === undefined ? 0 : 4;
  for (let next = from; next <= from + reach; next++) if (wordAt(reader, next) === 'with') return next + 1;
  return undefined;
}

/** "(killed) near the end of the war by": a time or a place, with no verb, pronoun or pause in it. */
function afterSetting(reader: Reader, start: number): number | undefined {
  if (!/^(?:in|at|near|during|on)$/.test(wordAt(reader, start))) return undefined;
  for (let at = start + 1; at <= start + LONGEST_SETTING; at++) {
    const word = wordAt(reader, at);
    if (word === 'by') return at + 1;
    if (isVerb(word) || /^(?:[,:—–]|and|or|who|which|that|when|while|.+ing)$/.test(word)) break;
  }
  return undefined;
}

/** "took A as his wife" */
function readTaking(reader: Reader, at: number, { subject }: Actors): VerbPhrase | undefined {
  const taken = after(reader, at, 'took', 'takes') === undefined ? undefined : readPeople(reader, at + 1);
  const end = taken && after(reader, taken.end, 'as his wife', 'for his wife', 'to wife', 'as her husband');
  if (!taken || end === undefined) return undefined;
  return { end, claims: [...taken.claims, ...claimsBetween('married', subject, taken.people)] };
}

/** "known to the Romans as A" */
function readForeignName(reader: Reader, at: number, { subject }: Actors): VerbPhrase | undefined {
  const from = after(reader, at, 'known to the', 'known among the', 'known by the');
  if (from === undefined || !reader.tokens[from]?.culture || wordAt(reader, from + 1) !== 'as') return undefined;
  const name = readName(reader, from + 2);
  return name && { end: name.end, claims: claimsOfTranslation(subject, name.people) };
}

function readBirth(reader: Reader, at: number, actors: Actors): VerbPhrase | undefined {
  const begetting = afterAny(reader, at, BEGETTING);
  let from = begetting ?? afterAny(reader, at, HAVING);
  if (from === undefined || actors.isPassive) return undefined;

  // "bore (to) him a son", "bore A three daughters"
  const recipient = /^(?:bore|bears|borne)$/.test(wordAt(reader, at)) ? readRecipient(reader, from) : undefined;
  from = skipAdverbs(reader, recipient?.end ?? from);
  const kin = readKinPhrase(reader, from, 'phrase');
  if (
    kin &&
    !kin.ties.every((tie) => (tie.bond === 'twin' && tie.isPlural) || (tie.bond === 'parent' && !tie.holderIsSource))
  ) {
    return readHaving(kin, actors);
  }
  const children = kin ? { ...kin, people: kin.holders } : readPeople(reader, from);
  if (!children) return undefined;

  const partnerAt = after(reader, children.end, 'by', 'with', 'to', ', by');
  const partner = partnerAt === undefined ? undefined : readPeople(reader, partnerAt);
  const partners = recipient?.people ?? partner?.people ?? (kin?.partners.length ? kin.partners : actors.partners);
  if (begetting === undefined && !kin && partners.length === 0) return undefined;

  const claims: Claim[] = [children, recipient, partner].flatMap((part) => part?.claims ?? []);
  claims.push(...claimsOfBirth(actors.subject, children.people, partners));
  if (kin && children.people.length === 0) claims.push(...claimsBetween('coparent', actors.subject, partners));
  return { end: partner?.end ?? children.end, object: (partner ?? children).people, claims };
}

/** "had two sisters, A and B" */
function readHaving(kin: KinPhrase, { subject }: Actors): VerbPhrase | undefined {
  if (kin.owners.length > 0 || subject.length !== 1) return undefined;
  return { end: kin.end, claims: kin.ties.flatMap((tie) => claimsOfTie(tie, kin.holders, subject)) };
}

function readRecipient(reader: Reader, start: number): PeopleList | undefined {
  const at = skip(reader, start, 'to');
  const first = reader.tokens[at];
  const isOneWord = first?.isName || first?.word === 'him';
  const recipient = isOneWord || at > start ? readPeople(reader, at) : undefined;
  if (!recipient || recipient.people.length > 1) return undefined;
  const next = reader.tokens[recipient.end];
  const hasObject =
    next &&
    (next.isName || /^(?:a|an|the)$/.test(next.word) || (/^\p{L}/u.test(next.word) && !isFunctionWord(next.word)));
  return hasObject ? recipient : undefined;
}

/** "(somebody) equated A with B, and C with D", "(somebody) refers to A as B" */
function readEquation(reader: Reader, at: number): VerbPhrase | undefined {
  const equating = afterAny(reader, at, EQUATING);
  const joints = equating ? ['with', 'to'] : ['as'];
  let from = equating ?? afterAny(reader, at, REFERRING);
  let read: VerbPhrase | undefined;
  while (from !== undefined) {
    const first = readPeople(reader, from);
    const jointEnd = first && after(reader, first.end, ...joints);
    if (!first || jointEnd === undefined) break;
    const secondAt = skip(reader, jointEnd, 'their own', 'their');
    const list = readPeople(reader, secondAt);
    // A list that runs on into "with" or "as" has taken in the start of the next pair.
    const second = !equating || (list && after(reader, list.end, 'with')) ? readName(reader, secondAt) : list;
    if (!second) break;
    const pair = [first.people, second.people] as const;
    const stated = equating ? claimsBetween('identified', ...pair) : claimsOfTranslation(...pair);
    const claims = [...(read?.claims ?? []), ...stated];
    read = { end: second.end, object: second.people, claims };
    from = after(reader, second.end, ', and', ',', 'and');
  }
  return read;
}
