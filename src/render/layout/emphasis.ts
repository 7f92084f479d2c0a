import type { EntryGraph, Figure } from '../../lore/graph.js';
import { sortBy } from '../collections.js';
import { degreesOf } from '../measures.js';

/** The answer is gold. The subject is filled if nothing is gold, and otherwise has a bold edge, as hubs have. */
export type Emphasis = 'answer' | 'filled' | 'bold' | 'none';

/** Emphasis on more than this share of the cards would single out none. */
const FEW = 1 / 4;
const MOST_HUBS = 3;

export function emphasisIn(drawn: EntryGraph, { focus, shape, answerIds = [] }: Figure): (id: string) => Emphasis {
  const { length } = drawn.nodes;
  const answered = drawn.nodes.map(({ id }) => id).filter((id) => answerIds.includes(id));
  const answers = answered.length < length ? answered : [];
  const few = Math.max(2, length * FEW);
  const subjects = focus.length <= few || shape !== 'network' ? focus : [];
  const hubs = answers.length + subjects.length === 0 ? bestConnected(drawn, Math.min(few, MOST_HUBS)) : [];
  return (id) => {
    if (answers.includes(id)) return 'answer';
    if (subjects.includes(id)) return answers.length > 0 ? 'bold' : 'filled';
    return hubs.includes(id) ? 'bold' : 'none';
  };
}

function bestConnected(graph: EntryGraph, most: number): string[] {
  const ranked = sortBy(degreesOf(graph), ([, degree]) => -degree);
  const bar = Math.max(1, ranked[Math.ceil(most)]?.[1] ?? 0);
  return ranked.filter(([, degree]) => degree > bar).map(([id]) => id);
}
