import { createHash } from 'node:crypto';
import type { Evidence } from '../../lore/evidence.js';
import type { EntryGraph, GraphNode } from '../../lore/graph.js';
import { isDirected, type Relation } from '../../lore/relation.js';
import type { RelationKind } from '../../lore/relation-kinds.js';

type LineEnd = Pick<GraphNode, 'id' | 'name' | 'title'>;

/** A line of a picture as a report or a correction keeps it, which is for longer than the answer is kept. */
export interface PictureLine {
  id: string;
  source: LineEnd;
  kind: RelationKind;
  target: LineEnd;
  label: string;
  evidence: Pick<Evidence, 'quote' | 'url' | 'page'>;
}

/** The same for one tie in every answer and after every crawl, and short enough for a custom id. */
function lineIdOf({ source, kind, target, type }: Pick<Relation, 'source' | 'kind' | 'target' | 'type'>): string {
  const ends = isDirected({ type }) ? [source, target] : [source, target].sort();
  return shortHash([kind, ...ends].join('\n'));
}

export function shortHash(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 16);
}

/** Those that a correction can hide. A shared role is no stored tie. */
export function linesOf({ nodes, edges }: EntryGraph): PictureLine[] {
  const ends = new Map(nodes.map(({ id, name, title }) => [id, { id, name, title }]));
  const lines = edges.flatMap((edge): PictureLine[] => {
    const [source, target, best] = [ends.get(edge.source), ends.get(edge.target), edge.evidence[0]];
    if (edge.type === 'role' || !source || !target || !best) return [];
    const evidence = { quote: best.quote, url: best.url, page: best.page };
    return [{ id: lineIdOf(edge), source, kind: edge.kind, target, label: edge.label, evidence }];
  });
  return [...new Map(lines.map((line) => [line.id, line])).values()];
}
