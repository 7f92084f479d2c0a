import { thingNamed } from '../../extract/attributes/things.js';
import { ATTRIBUTE_KINDS, type Attribute, type AttributeKind } from '../../lore/attribute.js';
import type { Entry } from '../../lore/entry.js';
import { aspectAsked } from '../../search/reading/aspects.js';
import { YES_OR_NO } from '../../search/reading/wording.js';
import { type Subject, subjectOf } from '../../search/terms/subjects.js';
import { asksYesOrNo, hasCue, hasWord, isCue, isSaying, type Term, termsOf, textOf } from '../../search/terms/terms.js';
import { foldName } from '../../text/names.js';
import type { Structured } from './inquiry.js';

/** The whole of what a question says beside the name. */
const ATTRIBUTE_QUESTIONS: Record<AttributeKind, RegExp> = {
  symbol: /^(?:symbol|emblem|attribute)s?$/,
  weapon: /^(?:weapons?(?: (?:use|carry|wield|choice))?|wields?)$/,
  mount: /^(?:(?:animal |creature )?rides?|(?:mount|vahana|vehicle|steed)s?)$/,
  animal: /^(?:sacred animals?|animals?(?: sacred)?)$/,
  abode: /^(?:where (?:live|dwell|reside)[sd]?|(?:where )?(?:abode|home|residence))$/,
  birthplace: /^(?:where born|(?:where )?birth ?place)$/,
  festival: /^(?:festival|holiday)s?(?: (?:honou?r|celebrate)[sd]?)?$/,
};
const MEMBERS_QUESTION = /^(?:|up|members?|belongs?|(?:consist|comprise|form)s?|part)$/;
const GROUP_QUESTION = /^groups? (?:belongs?|member|part)$/;
const OWNING = /^(?:ha[sd]|whose|own(?:s|ed|er)?|belong(?:s|ed)?|rides?|rode|wield(?:s|ed)?|carrie[sd])$/;
const REQUEST = /^(?:(?:please|(?:can|could) you) )?(?:tell|describe|explain|the)\b/i;
const MOST_IN_A_STORY = 3;

/** What an entry's own page may be asked for: an attribute, a group's members, or one of its sections. */
export function readOfPage(terms: Term[]): Structured[] {
  const subjects = terms.flatMap((term) => (term.isNegated ? [] : (subjectOf(term) ?? [])));
  const words = terms.filter((term) => (isSaying(term) && !subjectOf(term)) || term.folded === 'where');
  const said = words.map(({ folded }) => folded).join(' ');
  const [first, second, third] = subjects;
  if (!first) return [];

  const entry = second || asksYesOrNo(terms) ? undefined : first.deity;
  const attribute = ATTRIBUTE_KINDS.find((kind) => ATTRIBUTE_QUESTIONS[kind].test(said));
  const attributes = entry && attribute ? attributesOf(entry, attribute) : [];
  const members = !third && MEMBERS_QUESTION.test(said) ? readMembers(terms, first, second) : undefined;
  const readings: (Structured | false | undefined)[] = [
    entry && attributes.length > 0 && { kind: 'attribute', entry, attributes, words },
    GROUP_QUESTION.test(said) && !second && { kind: 'groups', member: first, words },
    readSection(terms, subjects),
    members && { ...members, words },
    readOwner(terms),
  ];
  return readings.filter((reading) => reading !== undefined && reading !== false);
}

/** An infobox often files a weapon or an animal under symbols. */
function attributesOf({ attributes }: Entry, asked: AttributeKind): Attribute[] {
  const own = attributes.filter(({ kind }) => kind === asked);
  return own.length > 0
    ? own
    : attributes.filter(({ kind, value }) => kind === 'symbol' && thingNamed(value) === asked);
}

function readMembers(terms: Term[], first: Subject, second: Subject | undefined): Structured | undefined {
  const group = second ?? first;
  // A kind of creature has members too, where it is named in the plural.
  const isKind = group.deity?.type === 'creature' && !terms.some(({ folded }) => folded === foldName(group.name));
  if (group.deity && group.deity.type !== 'group' && !isKind) return undefined;
  if (second) return asksYesOrNo(terms) ? { kind: 'members', group, candidate: first } : undefined;
  const asksWhatItIs =
    hasWord(terms, 'what', 'whats', 'about') &&
    !hasWord(terms, 'names') &&
    termsOf(terms, 'deity').length + termsOf(terms, 'count').length === 0;
  return asksWhatItIs || asksYesOrNo(terms) ? undefined : { kind: 'members', group };
}

/** A story, a look, a cult or a name's origin; or a topic that may be a heading: "tell me about the birth of A". */
function readSection(terms: Term[], subjects: Subject[]): Structured | undefined {
  const entries = subjects.flatMap(({ deity }) => deity ?? []);
  const asked = aspectAsked(terms);
  const topic = terms.filter((term) => ['content', 'role'].includes(term.kind) && !asked?.words.includes(term));
  const isMythOf = terms.some((term, at) => /^(?:myth|legend)$/.test(term.folded) && terms[at - 1]?.kind !== 'culture');
  const happened = terms.filter(
    (term, at) => /^happen/.test(term.folded) && /^(?:between|at|in|during|with)$/.test(terms[at + 1]?.folded ?? ''),
  );
  const isPlural = /^what (?:are|were) /i.test(textOf(terms)) && topic.length === 1;
  const wantsList = isPlural || hasWord(terms, 'list') || termsOf(terms, 'count').some(({ count }) => count > 2);
  const isRequest =
    REQUEST.test(textOf(terms)) || (wantsList && /^(?:list|name|what (?:are|were))\b/i.test(textOf(terms)));
  const isAsked = asked || isMythOf || happened.length > 0 || (isRequest && topic.length > 0);
  if (YES_OR_NO.test(textOf(terms)) && !isRequest) return undefined;
  if (!isAsked || entries.length === 0 || entries.length < subjects.length || entries.length > MOST_IN_A_STORY)
    return undefined;
  const isTopical = !asked || asked.aspect.name === 'story';
  const heading = isTopical ? topic.filter(({ folded }) => !(wantsList && folded === 'order')) : [];
  const manner = terms.filter((term) => isCue(term, 'circumstance') && !isTopical && term.folded !== 'why');
  const words = [...(asked?.words ?? []), ...(isTopical ? topic : []), ...manner, ...happened];
  return { kind: 'section', entries, aspect: asked?.aspect, heading: textOf(heading), wantsList, words };
}

/** "Who owns A?", where A may be somebody's weapon or mount. */
export function readOwner(terms: Term[]): Structured | undefined {
  const [thing, other] = terms.filter(({ kind }) => kind === 'name' || kind === 'stranger');
  const owning = terms.filter(({ folded }) => OWNING.test(folded));
  const asksWho = hasCue(terms, 'who', 'whose') || hasWord(terms, 'this');
  if (!thing || other || !asksWho || owning.length === 0) return undefined;
  return { kind: 'owner', thing, words: [thing, ...owning, ...terms.filter(({ folded }) => thingNamed(folded))] };
}
