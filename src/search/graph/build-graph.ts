import { cosineDistance } from '../../base/vectors.js';
import { rolesOf } from '../../lore/describe.js';
import type { EntryGraph, GraphNode } from '../../lore/graph.js';
import { type Relation, relationKey } from '../../lore/relation.js';
import type { Library } from '../library/library.js';
import { genderIn, nameOf, supportOf } from './relatives.js';
import { sharedRoles } from './shared-roles.js';

export interface GraphOptions {
  /** Relations found while answering, on top of the index's. */
  extra?: Relation[];
  /** Which of the relations among the nodes to draw; all by default. */
  keep?: (relation: Relation) => boolean;
  /** Adds edges for shared roles, these first. */
  roles?: string[];
}

/** Joins the given deities and relatives by every sourced relation among them. */
export async function buildGraph(library: Library, ids: string[], options: GraphOptions = {}): Promise<EntryGraph> {
  if (ids.length === 0) return { nodes: [], edges: [] };
  const { extra = [], keep = () => true, roles } = options;
  const deities = ids.flatMap((id) => library.entry(id) ?? []);
  const [stored, vectors] = await Promise.all([
    library.store.relations(ids),
    library.store.vectors(deities.map(({ id }) => id)),
  ]);
  const all = [...new Map([...extra, ...stored].map((relation) => [relationKey(relation), relation])).values()];
  const drawn = new Set(ids);
  const known = all.filter((relation) => drawn.has(relation.source) && drawn.has(relation.target) && keep(relation));
  const relations = [...known, ...(roles ? await sharedRoles(library, deities, known, roles) : [])];

  const edges = relations.map((relation) => {
    const [from, to] = [vectors.get(relation.source), vectors.get(relation.target)];
    const distance = from && to ? Number(cosineDistance(from, to).toFixed(3)) : null;
    return { ...relation, distance, disputed: isDisputed(library, relation, all) };
  });
  return { nodes: ids.flatMap((id) => nodeOf(library, id, known, roles) ?? []), edges };
}

/** True of a parent who has a rival that the sources back at least as well, and of what is only ever hedged. */
export function isDisputed(library: Library, relation: Relation, all: Relation[]): boolean {
  if (relation.type !== 'parent') return relation.evidence.every((evidence) => evidence.tradition);
  const genderOf = (parent: Relation): string => genderIn(library, parent.source, parent);
  const rivals = all.filter(
    (other) =>
      other.type === 'parent' &&
      other.target === relation.target &&
      other.source !== relation.source &&
      supportOf(other) >= supportOf(relation),
  );
  const gender = genderOf(relation);
  return gender === 'unknown' ? rivals.length > 1 : rivals.some((rival) => genderOf(rival) === gender);
}

function nodeOf(library: Library, id: string, relations: Relation[], askedRoles: string[] = []): GraphNode | undefined {
  const deity = library.entry(id);
  if (deity) {
    const { type, title, name, cultures, url, summary, prominence } = deity;
    // A card has room for a role or two.
    const roles = rolesOf(deity, askedRoles);
    return { id, type, title, name, cultures, roles, url, summary, prominence, hasPage: true };
  }
  const relation = relations.find(({ source, target }) => source === id || target === id);
  const [evidence] = relation?.evidence ?? [];
  if (!evidence) return undefined;
  const name = nameOf(library, id);
  return {
    id,
    type: 'figure',
    title: name,
    name,
    cultures: [],
    roles: [],
    url: evidence.url,
    summary: '',
    prominence: 0,
    hasPage: false,
  };
}
