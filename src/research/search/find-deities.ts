import { type Deity, type DeityFilter, matchesFilter } from '../../lore/deity.js';
import { findRelatives, type Relative } from '../graph/relatives.js';
import { readKinQuestion } from '../language/read-kin.js';
import { readTerms } from '../language/read-terms.js';
import { contentOf, genderOf, hasCue, type Term, tagsOf, termsOf } from '../language/terms.js';
import { deitiesNamedIn } from '../library/deities-named-in.js';
import type { Library } from '../library/library.js';
import { type FoundPassage, findPassages } from './find-passages.js';
import { keywordsOf } from './keywords-of.js';
import { listDeities, roleFit, withKindredRoles } from './list-deities.js';

export interface FoundDeity {
  deity: Deity;
  score: number;
  /** The best passage on its own page, or naming it on another's. */
  match?: FoundPassage;
  /** Set when it is the relative that the query asks for. */
  relative?: Relative;
}

/** What each kind of evidence is worth, against 1 for a perfect passage. */
const WEIGHTS = {
  named: 2,
  namedAsClue: -0.35,
  furtherPassages: 0.12,
  mention: 0.75,
  relative: 0.6,
  role: 0.6,
  culture: 0.3,
  gender: 0.25,
  prominence: 0.3,
};
const PASSAGES_READ_FOR_NAMES = 12;
const ROLE_CANDIDATES = 12;

/** Ranks deities for any wording: a name, a misspelling, a role, a relative or a deed. */
export async function findDeities(
  library: Library,
  query: string,
  filter: DeityFilter,
  signal?: AbortSignal,
): Promise<FoundDeity[]> {
  const terms = await readTerms(library, query);
  const [roles, cultures] = [tagsOf(terms, 'role'), tagsOf(terms, 'culture')];
  const allowed = withKindredRoles(filter);
  const [passages, relatives, byRole] = await Promise.all([
    findPassages(library, { text: query, keywords: keywordsOf(terms), filter: allowed, signal }),
    askedRelatives(library, terms),
    roles.length > 0 ? listDeities(library, { cultures, roles, ...filter }, ROLE_CANDIDATES) : [],
  ]);

  const found = new Map<string, FoundDeity>();
  const entryOf = (deity: Deity): FoundDeity => {
    const entry = found.get(deity.id) ?? { deity, score: 0 };
    found.set(deity.id, entry);
    return entry;
  };
  for (const [deity, matches] of matchesByDeity(library, passages)) {
    const [best, ...further] = matches.sort((a, b) => b.score - a.score);
    const support = further.slice(0, 3).reduce((sum, { score }) => sum + score, 0);
    Object.assign(entryOf(deity), {
      match: best?.passage,
      score: (best?.score ?? 0) + WEIGHTS.furtherPassages * support,
    });
  }
  for (const [rank, relative] of relatives.entries()) {
    if (!relative.deity) continue;
    const entry = entryOf(relative.deity);
    entry.relative ??= relative;
    entry.score += WEIGHTS.relative / (1 + 0.15 * rank);
  }
  const isClue = asksForSomeoneElse(terms);
  for (const { deities } of termsOf(terms, 'name')) {
    for (const deity of isClue ? deities.slice(0, 1) : deities)
      entryOf(deity).score += isClue ? WEIGHTS.namedAsClue : WEIGHTS.named;
  }
  for (const deity of byRole) entryOf(deity);

  return [...found.values()]
    .filter(({ deity }) => matchesFilter(deity, allowed))
    .map((entry) => ({ ...entry, score: entry.score + profileScore(entry.deity, terms) }))
    .sort((a, b) => b.score - a.score);
}

/** A passage speaks for its page's deity, and a little less for those whom its best sentence names. */
function matchesByDeity(
  library: Library,
  passages: FoundPassage[],
): Map<Deity, { passage: FoundPassage; score: number }[]> {
  const matches = new Map<Deity, { passage: FoundPassage; score: number }[]>();
  for (const [rank, passage] of passages.entries()) {
    const owner = library.deity(passage.passage.deityId);
    if (!owner) continue;
    const named = rank < PASSAGES_READ_FOR_NAMES ? deitiesNamedIn(library, passage.sentence, owner) : [];
    const mentionWeight = WEIGHTS.mention * Math.min(1, (2 / named.length) ** 0.5);
    for (const deity of new Set([owner, ...named])) {
      const score = passage.score * (deity === owner ? 1 : mentionWeight);
      matches.set(deity, [...(matches.get(deity) ?? []), { passage, score }]);
    }
  }
  return matches;
}

async function askedRelatives(library: Library, terms: Term[]): Promise<Relative[]> {
  const asked = readKinQuestion(terms);
  if (!asked) return [];
  const walks = asked.owners.flatMap((owner) => asked.paths.map((path) => findRelatives(library, owner.id, path)));
  return (await Promise.all(walks)).flat();
}

/** In "who slew X", X is a clue and not the answer. */
function asksForSomeoneElse(terms: Term[]): boolean {
  const hasKin = terms.some((term) => term.kind === 'kin' || term.kind === 'kin-verb') || hasCue(terms, 'version');
  return hasKin || (contentOf(terms).length > 0 && (hasCue(terms, 'who') || termsOf(terms, 'deity').length > 0));
}

function profileScore(deity: Deity, terms: Term[]): number {
  const [roles, cultures] = [tagsOf(terms, 'role'), tagsOf(terms, 'culture')];
  const gender = genderOf(terms) ?? termsOf(terms, 'deity').findLast((noun) => !noun.isPlural)?.gender;
  // Among many other words, a role may be a chance word of the story.
  const roleShare = roles.length / (roles.length + 0.3 * contentOf(terms).length || 1);
  const isOtherGender = gender !== undefined && deity.gender !== 'unknown' && deity.gender !== gender;
  return (
    WEIGHTS.role * roleShare * roleFit(deity, roles) +
    (deity.cultures.some((culture) => cultures.includes(culture)) ? WEIGHTS.culture : 0) -
    (isOtherGender ? WEIGHTS.gender : 0) +
    WEIGHTS.prominence * deity.prominence
  );
}
