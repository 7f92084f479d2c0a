import { thingNamed } from '../../extract/attributes/things.js';
import { ATTRIBUTE_KINDS, type Attribute, type AttributeKind } from '../../lore/attribute.js';
import type { Entry } from '../../lore/entry.js';
import { type Subject, subjectOf } from '../../search/terms/subjects.js';
import { asksYesOrNo, hasWord, isSaying, type Term, termsOf } from '../../search/terms/terms.js';
import { foldName } from '../../text/names.js';
import type { Inquiry } from './read-inquiry.js';

/** The whole of what a question says beside the name. One that says any more is left to be read. */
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
const STORY_QUESTION = /^(?:(?:back)?story|stories|tale)(?: behind)?$/;

/** A question that the entries themselves answer: an attribute, a group's members, or a page's story. */
export function readStructured(terms: Term[], otherwise: Inquiry): Inquiry | undefined {
  const subjects = terms.flatMap((term) => (term.isNegated ? [] : (subjectOf(term) ?? [])));
  const saying = terms.filter((term) => isSaying(term) && !subjectOf(term));
  const said = saying.map(({ folded }) => folded).join(' ');
  const [first, second, ...others] = subjects;
  if (!first || others.length > 0 || hasWord(terms, 'why', 'how', 'when')) return undefined;

  const entries = subjects.flatMap(({ deity }) => deity ?? []);
  const isMythOf =
    said === '' && terms.some((term, at) => /^(?:myth|legend)$/.test(term.folded) && terms[at - 1]?.kind !== 'culture');
  const isWhatHappened = said === '' && hasWord(terms, 'happened', 'happens');
  if ((STORY_QUESTION.test(said) || isMythOf || isWhatHappened) && entries.length > 0)
    return { kind: 'story', deities: entries };
  if (GROUP_QUESTION.test(said) && !second) return { kind: 'groups', member: first, otherwise };
  if (MEMBERS_QUESTION.test(said) && !hasWord(terms, 'where')) return readMembers(terms, otherwise, first, second);

  const asked = hasWord(terms, 'where') ? `where ${said}` : said;
  const attribute = ATTRIBUTE_KINDS.find((kind) => ATTRIBUTE_QUESTIONS[kind].test(asked));
  const entry = second || asksYesOrNo(terms) ? undefined : first.deity;
  const attributes = entry && attribute ? attributesOf(entry, attribute) : [];
  return entry && attributes.length > 0 ? { kind: 'attribute', entry, attributes } : undefined;
}

/** An infobox often files a weapon or an animal under symbols. */
function attributesOf({ attributes }: Entry, asked: AttributeKind): Attribute[] {
  const own = attributes.filter(({ kind }) => kind === asked);
  return own.length > 0
    ? own
    : attributes.filter(({ kind, value }) => kind === 'symbol' && thingNamed(value) === asked);
}

function readMembers(
  terms: Term[],
  otherwise: Inquiry,
  first: Subject,
  second: Subject | undefined,
): Inquiry | undefined {
  const group = second ?? first;
  // A kind of creature has members too, where it is named in the plural.
  const isKind = group.deity?.type === 'creature' && !terms.some(({ folded }) => folded === foldName(group.name));
  if (group.deity && group.deity.type !== 'group' && !isKind) return undefined;
  if (second) return asksYesOrNo(terms) ? { kind: 'members', group, candidate: first, otherwise } : undefined;
  const asksWhatItIs =
    hasWord(terms, 'what', 'whats', 'about') &&
    !hasWord(terms, 'names') &&
    termsOf(terms, 'deity').length === 0 &&
    termsOf(terms, 'count').length === 0;
  const asksOfFamily = terms.some((term) => term.kind === 'cue' && ['family', 'version'].includes(term.cue));
  return asksWhatItIs || asksOfFamily ? undefined : { kind: 'members', group, otherwise };
}
