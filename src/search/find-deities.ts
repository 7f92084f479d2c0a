import { type Entry, type EntryFilter, matchesFilter } from '../lore/entry.js';
import { inverted } from '../lore/kinship.js';
import { otherEnd } from '../lore/relation.js';
import { creditFor } from './credit-for-passage.js';
import { type FoundPassage, findPassages } from './find-passages.js';
import { findRelatives, type Relative, relativeOf } from './graph/relatives.js';
import { keywordsOf } from './keywords-of.js';
import type { Library } from './library/library.js';
import { listDeities, withKindredRoles } from './list-deities.js';
import { membersOf } from './members-of.js';
import { aboutTheSought, profileScore } from './profile-score.js';
import { conceptsOf } from './synonyms.js';
import { askingPart } from './terms/asking-part.js';
import { readKinQuestion } from './terms/read-kin.js';
import { readTerms } from './terms/read-terms.js';
import { deitiesOf } from './terms/subjects.js';
import { contentOf, hasCue, hasWord, type Term, tagsOf, termsOf, textOf } from './terms/terms.js';

export interface FoundDeity {
  deity: Entry;
  score: number;
  /** The best passage on its own page, or naming it on another's. */
  match?: FoundPassage;
  /** Set when it is the relative that the query asks for. */
  relative?: Relative;
  /** Set when the query names a kind of deity, and a page says that it is one. */
  isMember?: boolean;
}

/** What each kind of evidence is worth, against 1 for a perfect passage. */
const WEIGHTS = {
  named: 2,
  member: 1.5,
  offSubject: 0.5,
  namedAsClue: -0.35,
  furtherPassages: 0.18,
  relative: 0.6,
};

const ROLE_CANDIDATES = 12;

/** Ranks deities for any wording: a name, a misspelling, a role, a relative or a deed. */
export async function findDeities(
  library: Library,
  query: string,
  filter: EntryFilter,
  signal?: AbortSignal,
): Promise<FoundDeity[]> {
  const terms = await readTerms(library, query);
  const [roles, cultures] = [tagsOf(terms, 'role'), tagsOf(terms, 'culture')];
  const allowed = withKindredRoles(filter);
  const kind = kindAskedFor(terms);
  const [passages, relatives, doers, members, byRole] = await Promise.all([
    findPassages(library, { text: query, keywords: keywordsOf(terms), filter: allowed, signal }),
    askedRelatives(library, askingPart(terms)),
    partiesToDeed(library, terms),
    kind ? membersOf(library, kind, allowed) : [],
    roles.length > 0 ? listDeities(library, { cultures, roles, ...filter }, ROLE_CANDIDATES) : [],
  ]);

  const found = new Map<string, FoundDeity>();
  const entryOf = (deity: Entry): FoundDeity => {
    const entry = found.get(deity.id) ?? { deity, score: 0 };
    found.set(deity.id, entry);
    return entry;
  };
  for (const [deity, matches] of matchesByDeity(library, passages, terms)) {
    const [best, ...further] = matches.sort((a, b) => b.score - a.score);
    const support = further.slice(0, 3).reduce((sum, { score }) => sum + score, 0);
    Object.assign(entryOf(deity), {
      match: best?.passage,
      score: (best?.score ?? 0) + WEIGHTS.furtherPassages * support,
    });
  }
  for (const [rank, relative] of [...doers, ...relatives].entries()) {
    if (!relative.deity) continue;
    const entry = entryOf(relative.deity);
    entry.relative ??= relative;
    entry.score += WEIGHTS.relative / (1 + 0.15 * rank);
  }
  for (const [deity, match] of members) {
    Object.assign(entryOf(deity), { match, isMember: true, score: WEIGHTS.member + deity.prominence });
  }
  const isClue = asksForSomeoneElse(terms);
  for (const { deities } of termsOf(terms, 'name')) {
    for (const deity of isClue ? deities.slice(0, 1) : deities)
      entryOf(deity).score += isClue ? WEIGHTS.namedAsClue : WEIGHTS.named;
  }
  for (const deity of byRole) entryOf(deity);

  const sought = aboutTheSought(terms);
  return [...found.values()]
    .filter(({ deity }) => matchesFilter(deity, allowed))
    .map((entry) => ({ ...entry, score: entry.score + profileScore(entry.deity, sought) }))
    .sort((a, b) => b.score - a.score);
}

function matchesByDeity(
  library: Library,
  passages: FoundPassage[],
  terms: Term[],
): Map<Entry, { passage: FoundPassage; score: number }[]> {
  const subjects = deitiesOf(terms);
  const deed = conceptsOf(
    textOf(
      contentOf(terms)
        .filter(({ kind }) => kind === 'content')
        .slice(0, 1),
    ),
  );
  const matches = new Map<Entry, { passage: FoundPassage; score: number }[]>();
  for (const passage of passages) {
    const { entryId, text } = passage.passage;
    const isOnSubject = subjects.length === 0 || subjects.some(({ id, name }) => id === entryId || text.includes(name));
    for (const [deity, share] of creditFor(library, passage, deed)) {
      const score = passage.score * share * (isOnSubject ? 1 : WEIGHTS.offSubject);
      matches.set(deity, [...(matches.get(deity) ?? []), { passage, score }]);
    }
  }
  return matches;
}

async function askedRelatives(library: Library, terms: Term[]): Promise<Relative[]> {
  const asked = readKinQuestion(terms);
  // In "who tricked A's brother", the brother is a clue and not the answer.
  const isDeedAsked = terms.some((term, at) => term.kind === 'content' && terms[at - 1]?.folded === 'who');
  if (!asked || isDeedAsked) return [];
  // In "A is the son of B and whom?", the one sought stands to A as B does.
  const walks = asked.paths.flatMap((path) =>
    asked.candidates.length > 0
      ? asked.candidates.map(({ id }) => findRelatives(library, id, inverted(path)))
      : asked.owners.map(({ id }) => findRelatives(library, id, path)),
  );
  return (await Promise.all(walks)).flat();
}

/** In "who slew X", X is a clue and not the answer. */
function asksForSomeoneElse(terms: Term[]): boolean {
  const hasKin = terms.some((term) => term.kind === 'kin' || term.kind === 'kin-verb') || hasCue(terms, 'version');
  return hasKin || (contentOf(terms).length > 0 && (hasCue(terms, 'who') || termsOf(terms, 'deity').length > 0));
}

/** Those joined to a named deity by a relation whose label is the deed asked about. */
async function partiesToDeed(library: Library, terms: Term[]): Promise<Relative[]> {
  const ids = deitiesOf(terms).map(({ id }) => id);
  const deeds = conceptsOf(textOf(contentOf(terms)));
  if (ids.length === 0 || deeds.size === 0) return [];
  const relations = (await library.store.relations(ids)).filter(
    ({ type, label }) => type === 'other' && [...conceptsOf(label)].some((concept) => deeds.has(concept)),
  );
  return relations.map((relation) =>
    relativeOf(library, otherEnd(relation, ids.includes(relation.source) ? relation.source : relation.target), [
      relation,
    ]),
  );
}

function kindAskedFor(terms: Term[]): string | undefined {
  const [word, ...others] = contentOf(terms);
  const isAllThatIsAsked =
    others.length === 0 && !terms.some(({ kind }) => ['name', 'role', 'kin'].includes(kind)) && !hasWord(terms, 'with');
  return isAllThatIsAsked ? word?.folded : undefined;
}
