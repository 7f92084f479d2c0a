import { ATTRIBUTE_KINDS, type AttributeKind } from '../../lore/attribute.js';
import { type Subject, subjectOf } from '../../search/terms/subjects.js';
import { asksYesOrNo, hasWord, type Term, termsOf } from '../../search/terms/terms.js';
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
const STORY_QUESTION = /^(?:(?:back)?story|stories|tale)(?: behind)?$/;
const SAYING: Term['kind'][] = ['content', 'stranger', 'role', 'kin', 'kin-verb'];

/** A question that the entries themselves answer: an attribute, a group's members, or a page's story. */
export function readStructured(terms: Term[], otherwise: Inquiry): Inquiry | undefined {
  const subjects = terms.flatMap((term) => (term.isNegated ? [] : (subjectOf(term) ?? [])));
  const saying = terms.filter((term) => SAYING.includes(term.kind) && !subjectOf(term));
  const said = saying.map(({ folded }) => folded).join(' ');
  const [first, second, ...others] = subjects;
  if (!first || others.length > 0 || hasWord(terms, 'why', 'how', 'when')) return undefined;

  const entries = subjects.flatMap(({ deity }) => deity ?? []);
  const isMythOf =
    said === '' && terms.some((term, at) => /^(?:myth|legend)$/.test(term.folded) && terms[at - 1]?.kind !== 'culture');
  const isWhatHappened = said === '' && hasWord(terms, 'happened', 'happens') && first.deity?.type === 'story';
  if ((STORY_QUESTION.test(said) || isMythOf || isWhatHappened) && entries.length > 0)
    return { kind: 'story', deities: entries };
  if (MEMBERS_QUESTION.test(said) && !hasWord(terms, 'where')) return readMembers(terms, otherwise, first, second);

  const asked = hasWord(terms, 'where') ? `where ${said}` : said;
  const attribute = ATTRIBUTE_KINDS.find((kind) => ATTRIBUTE_QUESTIONS[kind].test(asked));
  const isHeld = !second && !asksYesOrNo(terms) && first.deity?.attributes.some(({ kind }) => kind === attribute);
  return attribute && first.deity && isHeld ? { kind: 'attribute', entry: first.deity, attribute } : undefined;
}

function readMembers(
  terms: Term[],
  otherwise: Inquiry,
  first: Subject,
  second: Subject | undefined,
): Inquiry | undefined {
  const group = second ?? first;
  if (group.deity && group.deity.type !== 'group') return undefined;
  if (second) return asksYesOrNo(terms) ? { kind: 'members', group, candidate: first, otherwise } : undefined;
  const asksWhatItIs =
    hasWord(terms, 'what', 'whats', 'about') &&
    !hasWord(terms, 'names') &&
    termsOf(terms, 'deity').length === 0 &&
    termsOf(terms, 'count').length === 0;
  const asksOfFamily = terms.some((term) => term.kind === 'cue' && ['family', 'version'].includes(term.cue));
  return asksWhatItIs || asksOfFamily ? undefined : { kind: 'members', group, otherwise };
}
