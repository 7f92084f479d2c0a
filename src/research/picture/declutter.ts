import type { Fact } from '../../lore/fact.js';
import type { Relation } from '../../lore/relation.js';
import type { Draft } from '../planner.js';

export type Picture = Pick<Draft, 'ids' | 'answerIds' | 'sketch'>;

/** All that a model's picture could hold. */
interface Cast {
  ids: string[];
  askedIds: string[];
  answerIds: string[];
  facts: Fact[];
  /** The index's relations of those in `ids`. */
  stored: Relation[];
  /** Whether the answer tells of this relation. */
  isTold(edge: Relation): boolean;
  /** The answer came with ties of its own, so it is a story, and kinship is beside its point. */
  isStory: boolean;
}

/** With more edges than this for each node, a picture no longer shows what was asked. */
const MOST_EDGES_A_NODE = 2;

/**
 * In a story or a crowd, keeps the edges that the answer tells, and those of whom the question is about where it tells
 * nothing of that pair. Where the answer stands out, leaves out the bystanders whom no edge joins.
 */
export function decluttered({ ids, askedIds, answerIds, facts, stored, isTold, isStory }: Cast): Picture {
  const among = stored.filter((edge) => endsOf([edge]).every((id) => ids.includes(id)));
  const isCrowded = askedIds.length > 0 && among.length > MOST_EDGES_A_NODE * ids.length;
  const toldPairs = new Set([...facts, ...among.filter(isTold)].map(pairOf));
  const isToThePoint = (edge: Relation): boolean =>
    isTold(edge) || (!toldPairs.has(pairOf(edge)) && endsOf([edge]).some((id) => askedIds.includes(id)));
  const keep = isStory || isCrowded ? isToThePoint : undefined;
  if (answerIds.length === 0 && !isStory) return { ids, sketch: { facts, keep } };

  const wanted = [...askedIds, ...answerIds, ...endsOf([...facts, ...(keep ? among.filter(keep) : among)])];
  return {
    ids: ids.filter((id) => wanted.includes(id)),
    answerIds: answerIds.length > 0 ? answerIds : undefined,
    sketch: { facts, keep },
  };
}

export function endsOf(edges: Relation[]): string[] {
  return edges.flatMap(({ source, target }) => [source, target]);
}

function pairOf(edge: Relation): string {
  return String(endsOf([edge]).sort());
}
