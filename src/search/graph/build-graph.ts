import { groupBy } from '../../base/group-by.js';
import { cosineDistance } from '../../base/vectors.js';
import { rolesOf } from '../../lore/describe.js';
import { pagelessType } from '../../lore/fact.js';
import type { EntryGraph, GraphNode } from '../../lore/graph.js';
import { type Relation, relationKey } from '../../lore/relation.js';
import type { Library } from '../library/library.js';
import { isRival } from './accounts.js';
import { nameOf } from './relative.js';
import { sharedRoles } from './shared-roles.js';

export interface GraphOptions {
  /** Relations found while answering, on top of the index's. */
  extra?: Relation[];
  /** Which of the relations among the nodes to draw; all by default. */
  keep?: (relation: Relation) => boolean;
  /** Adds edges for shared roles, these first. */
  roles?: string[];
}

/** Joins the given entries and relatives by every sourced relation among them. */
export async function buildGraph(library: Library, ids: string[], options: GraphOptions = {}): Promise<EntryGraph> {
  if (ids.length === 0) return { nodes: [], edges: [] };
  const { extra = [], keep = () => true, roles } = options;
  const entries = ids.flatMap((id) => library.entry(id) ?? []);
  const [stored, vectors] = await Promise.all([
    library.store.relations(ids),
    library.store.vectors(entries.map(({ id }) => id)),
  ]);
  const all = [
    ...new Map([...library.correct(extra), ...stored].map((relation) => [relationKey(relation), relation])).values(),
  ];
  const drawn = new Set(ids);
  const known = all.filter((relation) => drawn.has(relation.source) && drawn.has(relation.target) && keep(relation));
  const relations = [...known, ...library.correct(roles ? await sharedRoles(library, entries, known, roles) : [])];

  const edges = relations.map((relation) => {
    const [from, to] = [vectors.get(relation.source), vectors.get(relation.target)];
    const distance = from && to ? Number(cosineDistance(from, to).toFixed(3)) : null;
    return { ...relation, distance, disputed: isRival(library, relation, all) };
  });
  const nodes = ids.flatMap((id) => nodeOf(library, id, known, roles) ?? []);
  return { nodes: withGrandparents(library, nodes, all), edges };
}

function withGrandparents(library: Library, nodes: GraphNode[], all: Relation[]): GraphNode[] {
  const drawn = new Set(nodes.map(({ id }) => id));
  const births = groupBy(
    all.filter(({ type }) => type === 'parent'),
    ({ target }) => target,
  );
  const parentsOf = (id: string): string[] =>
    (births.get(id) ?? []).flatMap((birth, _, rivals) => (isRival(library, birth, rivals) ? [] : birth.source));
  return nodes.map((node) => {
    const paged = parentsOf(node.id).filter((id) => library.entry(id));
    const grandparentIds = [...new Set(paged.flatMap(parentsOf))].filter((id) => drawn.has(id));
    return grandparentIds.length > 0 ? { ...node, grandparentIds } : node;
  });
}

function nodeOf(library: Library, id: string, relations: Relation[], askedRoles: string[] = []): GraphNode | undefined {
  const entry = library.entry(id);
  if (entry) {
    const { type, title, name, cultures, url, summary, prominence } = entry;
    // A card has room for a role or two.
    const roles = rolesOf(entry, askedRoles);
    return { id, type, title, name, cultures, roles, url, summary, prominence, hasPage: true };
  }
  const relation = relations.find(({ source, target }) => source === id || target === id);
  const [evidence] = relation?.evidence ?? [];
  if (!relation || !evidence) return undefined;
  const name = nameOf(library, id);
  return {
    id,
    type: relation.kind === 'member' && relation.target === id ? 'group' : pagelessType(relation),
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
