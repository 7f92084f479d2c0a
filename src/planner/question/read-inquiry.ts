import type { Attribute } from '../../lore/attribute.js';
import type { Entry, EntryFilter } from '../../lore/entry.js';
import type { Hop } from '../../lore/kinship.js';
import { askingPart } from '../../search/terms/asking-part.js';
import { type KinQuestion, readKinQuestion } from '../../search/terms/read-kin.js';
import { deitiesOf, type Subject, subjectOf } from '../../search/terms/subjects.js';
import { asksYesOrNo, contentOf, hasCue, hasWord, type Term, tagsOf, termsOf } from '../../search/terms/terms.js';
import { readDescription } from './read-description.js';
import { exclusionsOf, type Group } from './read-groups.js';
import { readStructured } from './read-structured.js';

/** What a question asks for. */
export type Inquiry =
  | { kind: 'list'; groups: Group[]; wantsAll: boolean }
  | ({ kind: 'relatives'; filter: EntryFilter } & KinQuestion)
  | { kind: 'relatives-of-described'; owner: EntryFilter; paths: Hop[][] }
  | ({ kind: 'check' } & KinQuestion)
  | { kind: 'compare' | 'connect' | 'family' | 'story'; deities: Entry[] }
  /** `claimed` is what the question takes the deity to be. */
  | { kind: 'describe'; deities: Entry[]; claimed: EntryFilter }
  /** Who has a role, in a culture or anywhere. */
  | { kind: 'role'; filter: EntryFilter }
  | { kind: 'attribute'; entry: Entry; attributes: Attribute[] }
  /** `otherwise` is the reading for a group whose members are not known. */
  | { kind: 'members'; group: Subject; candidate?: Subject; otherwise: Inquiry }
  | { kind: 'groups'; member: Subject; otherwise: Inquiry }
  /** What only prose can answer, about the entries named or about anything in the sources. */
  | { kind: 'fact'; deities: Entry[] }
  | { kind: 'small-talk'; reply: string }
  | { kind: 'unknown-name'; name: string; isInSources: boolean }
  | { kind: 'off-topic' };

export function readInquiry(all: Term[]): Inquiry {
  const terms = askingPart(all);
  const isNamed = terms.some((term) => subjectOf(term) && !term.isNegated);
  const aboutNames = isNamed || readKinQuestion(terms) ? readAboutNames(terms) : undefined;
  // Those whom the other sentences name are not the answer.
  const inquiry = aboutNames ?? readDescription(terms, deitiesOf(all.filter((term) => !terms.includes(term))));
  return readStructured(terms, inquiry) ?? inquiry;
}

function readAboutNames(terms: Term[]): Inquiry | undefined {
  const deities = deitiesOf(terms.filter((term) => !term.isNegated));
  const content = contentNearNames(terms);
  const kin = withoutGroupAskedAmong(readKinQuestion(terms), terms);
  const unknown = content.find((term) => term.kind === 'stranger' && !term.isInSources && term.isProper);
  if (unknown && content.length === 1 && (kin || hasCue(terms, 'compare', 'connect'))) {
    return { kind: 'unknown-name', name: unknown.text, isInSources: false };
  }

  const isLikeness = hasWord(terms, 'similar', 'closest') && deities.length > 1;
  if (deities.length > 1 && (hasCue(terms, 'compare') || isLikeness)) return { kind: 'compare', deities };
  if (deities.length > 1 && hasCue(terms, 'connect') && content.length <= 2) return { kind: 'connect', deities };
  const asksForSomeone = hasCue(terms, 'who', 'how-many') || hasWord(terms, 'what', 'which', 'this');
  if (kin && kin.candidates.length > 0 && content.length <= 1 && !asksForSomeone) return { kind: 'check', ...kin };
  if (kin && kin.candidates.length === 0 && isAllAboutKin(terms, content))
    return { kind: 'relatives', ...kin, filter: relativeFilter(terms, kin) };

  const [deity] = deities;
  if (!deity) return undefined;
  if (content.length === 0 && !kin) {
    if (hasCue(terms, 'family', 'connect')) return { kind: deities.length > 1 ? 'connect' : 'family', deities };
    const bare = readBareName(terms, deities, deity);
    if (bare) return bare;
  }
  return { kind: 'fact', deities };
}

/** In "which of the giants was A's father", the giants are no guess at the answer. */
function withoutGroupAskedAmong(kin: KinQuestion | undefined, terms: Term[]): KinQuestion | undefined {
  if (!kin || !hasWord(terms, 'which') || kin.paths.flat().some(({ link }) => link !== 'parent')) return kin;
  return { ...kin, candidates: kin.candidates.filter(({ deity }) => deity?.type !== 'group') };
}

/** One unknown word is let pass, unless it may be a deed: "who tricked X's brother", "what did X's wife eat". */
function isAllAboutKin(terms: Term[], [word, ...others]: Term[]): boolean {
  if (!word) return true;
  const previous = terms[terms.indexOf(word) - 1];
  if (others.length > 0 || previous?.folded === 'who') return false;
  const isNounForAnswer = previous?.folded === 'which' || previous?.folded === 'what';
  return isNounForAnswer || !hasWord(terms, 'why', 'how', 'where', 'when', 'which', 'did', 'does');
}

/** A name with at most a culture or a role beside it. */
function readBareName(terms: Term[], deities: Entry[], deity: Entry): Inquiry | undefined {
  // "Where is A?" and "which god did A make?" ask for more than who A is.
  const [noun] = termsOf(terms, 'deity');
  const asksOn =
    hasWord(terms, 'where', 'when', 'why', 'how', 'did') ||
    hasCue(terms, 'how-many', 'whose') ||
    (hasWord(terms, 'does') && (deities.length > 1 || hasWord(terms, 'have')));
  const isAnothers =
    noun &&
    (deity.type !== 'deity' || deities.length > 1) &&
    terms.indexOf(noun) < terms.findIndex(subjectOf) &&
    !asksYesOrNo(terms);
  if ((asksOn && tagsOf(terms, 'culture').every((tag) => deity.cultures.includes(tag))) || isAnothers) return undefined;
  const claimed: EntryFilter & { cultures: string[]; roles: string[] } = {
    cultures: tagsOf(terms, 'culture'),
    roles: tagsOf(terms, 'role'),
    types: noun && asksYesOrNo(terms) ? ['deity'] : undefined,
  };
  const foreign = claimed.cultures.filter((culture) => !deity.cultures.includes(culture));
  const isYesOrNo = asksYesOrNo(terms);
  const hasPredicate =
    termsOf(terms, 'deity').length > 0 || (isYesOrNo && terms[1]?.kind === 'name' && foreign.length > 0);
  const isClaim = hasPredicate && !hasWord(terms, 'which', 'like', 'name', 'call', 'called');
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
  const equatesThem = isYesOrNo || terms.some(({ after }) => after.includes('='));
  if (deities.length === 2 && equatesThem && !isClaim) return { kind: 'connect', deities };
  const isStory = claimed.roles.length > 0 && termsOf(terms, 'deity').length === 0;
  return isStory ? undefined : { kind: 'describe', deities, claimed };
}

function relativeFilter(terms: Term[], { owners, paths }: KinQuestion): EntryFilter {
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
