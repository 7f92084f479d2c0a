import type { Entry, EntryFilter } from '../../lore/entry.js';
import { type KinQuestion, readKinQuestion } from '../../search/terms/read-kin.js';
import { readTieQuestion } from '../../search/terms/read-tie.js';
import { deitiesOf, subjectOf } from '../../search/terms/subjects.js';
import {
  asksYesOrNo,
  contentOf,
  hasCue,
  hasWord,
  isCue,
  type Term,
  tagsOf,
  termsOf,
} from '../../search/terms/terms.js';
import type { Structured } from './inquiry.js';
import { exclusionsOf } from './read-groups.js';

/** What the graph may be asked about those whom a question names, the likeliest first. */
export function readAboutNames(terms: Term[]): Structured[] {
  const deities = deitiesOf(terms.filter((term) => !term.isNegated));
  const kin = withoutGroupAskedAmong(readKinQuestion(terms), terms);
  const [deity, second] = deities;
  const [subject, another] = terms.flatMap((term) => subjectOf(term) ?? []);
  const unknown = termsOf(terms, 'stranger').find(({ isInSources, isProper }) => !isInSources && isProper);
  const how = terms.filter(({ folded }) => /^hows?$/.test(folded));
  const kindAsked = kindOfAnswer(terms);
  const asksForSomeone = hasCue(terms, 'who', 'how-many') || hasWord(terms, 'what', 'which', 'this');
  const tie = readTieQuestion(terms.filter((term) => !kindAsked.includes(term))) ?? readTieQuestion(terms);

  const readings: (Structured | false | undefined)[] = [
    unknown &&
      (kin !== undefined || hasCue(terms, 'compare', 'connect')) && {
        kind: 'unknown-name',
        name: unknown.text,
        isInSources: false,
        words: [unknown],
      },
    second &&
      (hasCue(terms, 'compare') || hasWord(terms, 'similar', 'closest')) &&
      !hasWord(terms, 'why') && { kind: 'compare', deities },
    second && hasCue(terms, 'connect', 'family') && { kind: 'connect', deities, words: how },
    kin &&
      kin.candidates.length > 0 &&
      !asksForSomeone &&
      !(hasCue(terms, 'not') && hasCue(terms, 'circumstance')) && { kind: 'check', ...kin },
    kin &&
      kin.candidates.length === 0 &&
      !isKindAsked(kin, terms) && { kind: 'relatives', ...kin, filter: relativeFilter(terms, kin), words: kindAsked },
    deity && !second && hasCue(terms, 'family', 'connect') && { kind: 'family', deities },
    deity && !second && tie && { kind: 'tie', entry: deity, ...tie, words: [tie.word, ...kindAsked] },
    deity && !kin && readBareName(terms, deities, deity),
    subject &&
      !deity &&
      !another &&
      !asksYesOrNo(terms) &&
      !hasWord(terms, 'did', 'have') && { kind: 'pageless', id: subject.id },
  ];
  return readings.filter((reading) => reading !== undefined && reading !== false);
}

/** The noun of "which hero", which only says what sort of answer to expect. */
function kindOfAnswer(terms: Term[]): Term[] {
  return contentOf(terms).filter((term) => {
    const opener = terms.slice(0, terms.indexOf(term)).findLast(({ kind }) => kind !== 'culture');
    return opener?.folded === 'which' && !subjectOf(term);
  });
}

/** "What Xs had children?" asks for some of the Xs, and not for the children. */
function isKindAsked({ owners: [owner] }: KinQuestion, terms: Term[]): boolean {
  const at = terms.findIndex((term) => subjectOf(term)?.id === owner?.id);
  return owner?.deity?.type === 'group' && hasWord(terms.slice(at - 1, at), 'what', 'which');
}

/** In "which of the giants was A's father", the giants are no guess at the answer. */
function withoutGroupAskedAmong(kin: KinQuestion | undefined, terms: Term[]): KinQuestion | undefined {
  if (!kin || !hasWord(terms, 'which') || kin.paths.flat().some(({ link }) => link !== 'parent')) return kin;
  return { ...kin, candidates: kin.candidates.filter(({ deity }) => deity?.type !== 'group') };
}

/** A name with at most a culture or a role beside it. */
function readBareName(terms: Term[], deities: Entry[], deity: Entry): Structured | undefined {
  const [noun] = termsOf(terms, 'deity');
  const isYesOrNo = asksYesOrNo(terms);
  const claimed: EntryFilter & { cultures: string[]; roles: string[] } = {
    cultures: tagsOf(terms, 'culture'),
    roles: tagsOf(
      terms.filter((_, at) => terms[at + 1]?.kind !== 'name' || terms[at - 1]?.folded !== 'the'),
      'role',
    ),
    types: noun && isYesOrNo ? ['deity'] : undefined,
  };
  const foreign = claimed.cultures.filter((culture) => !deity.cultures.includes(culture));
  // "What did A have?" and "which god did A make?" ask for more than who A is.
  const asksOn = hasWord(terms, 'did', 'have', 'had', 'has') || (hasWord(terms, 'does') && deities.length > 1);
  const isAnothers =
    noun &&
    (deity.type !== 'deity' || deities.length > 1) &&
    terms.indexOf(noun) < terms.findIndex(subjectOf) &&
    !isYesOrNo;
  if ((asksOn && foreign.length === 0) || isAnothers) return undefined;

  const hasPredicate = noun !== undefined || (isYesOrNo && terms[1]?.kind === 'name' && foreign.length > 0);
  const isClaim = hasPredicate && !hasWord(terms, 'which', 'like', 'name', 'call', 'called', 'associated');
  const likeness = terms.filter((term) => isCue(term, 'compare'));
  const wantsLikeness = deities.length === 1 && foreign.length > 0 && (!isClaim || likeness.length > 0);
  if (wantsLikeness || (hasWord(terms, 'like') && noun && !hasWord(terms, 'i', 'id'))) {
    const owners = [{ id: deity.id, name: deity.name, deity }];
    const paths = [[{ link: 'equivalent' } as const]];
    return { kind: 'relatives', owners, paths, candidates: [], filter: { cultures: foreign }, words: likeness };
  }
  const equatesThem = isYesOrNo || terms.some(({ after }) => after.includes('='));
  if (deities.length === 2 && equatesThem && !isClaim) return { kind: 'connect', deities };
  const claimsNothing = claimed.cultures.length + claimed.roles.length === 0 && !noun;
  // Without a word for a god, a role is only a thing: "A and the moon".
  if ((claimed.roles.length > 0 && !noun) || (isYesOrNo && claimsNothing)) return undefined;
  return { kind: 'describe', deities, claimed };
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
