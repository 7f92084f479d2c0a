import type { Entry } from '../../lore/entry.js';
import type { Evidence } from '../../lore/evidence.js';
import type { Relation } from '../../lore/relation.js';
import { natureOf } from '../../lore/relation-kinds.js';
import { findRoles, pantheonOf, roleLabel } from '../../lore/vocabulary.js';
import { splitSentences } from '../../text/sentences.js';
import type { Library } from '../library/library.js';
import { roleFit } from '../list-deities.js';

/** Joining two pantheons outweighs all else, then the role that was asked for. Fame only breaks ties. */
const POINTS = { twoPantheons: 3, askedRole: 1, prominence: 0.1 };

interface Candidate {
  pair: [Entry, Entry];
  role: string;
  strength: number;
}

const MOST_PER_DEITY = 2;
const EDGES_PER_DEITY = 0.6;
const OPENING_PASSAGES = 6;

/**
 * Edges for shared roles, thinned so that they link pantheons rather than bury the picture: each joins two groups that
 * no other edge of its role joins, and inside one pantheon only a deity that would stand alone gets one.
 */
export async function sharedRoles(
  library: Library,
  deities: Entry[],
  known: Relation[],
  askedRoles: string[],
): Promise<Relation[]> {
  const edges: Relation[] = [];
  const degree = (id: string, among: Relation[]): number =>
    among.filter(({ source, target }) => source === id || target === id).length;
  const isAlone = ({ id }: Entry): boolean => degree(id, known) + degree(id, edges) === 0;

  for (const { pair, role } of candidates(deities, askedRoles)) {
    const [a, b] = pair;
    const label = roleLabel(role);
    const isNeeded = pair.some(isAlone) || (!isOnePantheon(pair) && edges.length < deities.length * EDGES_PER_DEITY);
    const sameMeaning = [
      ...known.filter(({ type }) => type === 'equivalent'),
      ...edges.filter((edge) => edge.label === label),
    ];
    const isJoined = [...known, ...edges].some((edge) => joins([edge], a.id, b.id)) || joins(sameMeaning, a.id, b.id);
    if (!isNeeded || isJoined || pair.some(({ id }) => degree(id, edges) >= MOST_PER_DEITY)) continue;
    const [first, second] = await Promise.all(pair.map((deity) => roleEvidence(library, deity, role)));
    if (first && second)
      edges.push({ source: a.id, target: b.id, ...natureOf('role'), label, evidence: [first, second] });
  }
  return edges;
}

/** The words in which a deity's own page gives it a role. */
export async function roleEvidence(library: Library, deity: Entry, role: string): Promise<Evidence | undefined> {
  const stored = deity.roleEvidence?.[role];
  if (stored) return stored;
  const stating = (text: string): string | undefined =>
    splitSentences(text).find((sentence) => findRoles(sentence).some(({ tag }) => tag === role));
  const inSummary = stating(deity.summary);
  if (inSummary) return { quote: inSummary, url: deity.url, page: deity.title };
  for (const passage of (await library.store.passages(deity.id)).slice(0, OPENING_PASSAGES)) {
    const quote = stating(passage.text);
    if (quote) return { quote, url: passage.url, page: deity.title };
  }
  return undefined;
}

function candidates(deities: Entry[], askedRoles: string[]): Candidate[] {
  const all = deities.flatMap((a, at) =>
    deities.slice(at + 1).flatMap((b) =>
      a.roles
        .filter((role) => b.roles.includes(role))
        .map((role): Candidate => {
          const fit = roleFit(a, [role]) * roleFit(b, [role]) + POINTS.prominence * (a.prominence + b.prominence);
          const strength =
            fit +
            (askedRoles.includes(role) ? POINTS.askedRole : 0) +
            (isOnePantheon([a, b]) ? 0 : POINTS.twoPantheons);
          return { pair: [a, b], role, strength };
        }),
    ),
  );
  return all.sort((a, b) => b.strength - a.strength);
}

function isOnePantheon([a, b]: [Entry, Entry]): boolean {
  return pantheonOf(a.cultures) === pantheonOf(b.cultures);
}

function joins(edges: Relation[], from: string, to: string): boolean {
  const reached = new Set([from]);
  for (const id of reached) {
    for (const { source, target } of edges) {
      if (source === id || target === id) reached.add(source).add(target);
    }
  }
  return reached.has(to);
}
