import { NO_USAGE } from '../../agent/usage.js';
import type { Figure } from '../../lore/graph.js';
import type { Answer } from '../../research/answer.js';
import { groundAnswer } from '../../research/grounding/ground-answer.js';
import type { Draft } from '../../research/planner.js';
import type { Workspace } from '../../research/workspace.js';
import { buildGraph } from '../../search/graph/build-graph.js';

type Frame = Pick<Figure, 'title' | 'focus'>;

/** Numbers the citations of a card and builds its graph. */
export async function cardAnswer({ library, sources: book }: Workspace, draft: Draft, frame: Frame): Promise<Answer> {
  const { text, more, sources } = groundAnswer(draft.text, book, draft.more);
  const { keep, shape = 'network', table } = draft.sketch ?? {};
  const graph = await buildGraph(library, draft.ids, keep ? { keep } : { roles: [] });
  return {
    text,
    more,
    confidence: draft.confidence ?? 'sure',
    image: draft.image,
    readOn: draft.readOn,
    sections: draft.sections,
    sources,
    driver: 'rules',
    notes: [...library.notes],
    figure: { ...frame, shape, table, graph, credit: library.credit },
    steps: [],
    usage: NO_USAGE,
    cached: false,
  };
}
