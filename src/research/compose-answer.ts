import type { Figure } from '../lore/graph.js';
import type { Relation } from '../lore/relation.js';
import { buildGraph } from '../search/graph/build-graph.js';
import { noteReading } from '../search/library/resolve-entry.js';
import { tagsOf, termsOf } from '../search/terms/terms.js';
import type { Answer } from './answer.js';
import { chooseNodes } from './grounding/choose-nodes.js';
import { groundAnswer } from './grounding/ground-answer.js';
import type { Interpretation, Sketch } from './planner.js';
import type { Findings } from './research.js';
import type { Workspace } from './workspace.js';

const UNCITED = 'This reply cites no source.';

/** Checks the text, builds the graph and gathers the caveats, whichever driver answered. */
export async function composeAnswer(
  workspace: Workspace,
  interpretation: Interpretation,
  findings: Findings,
): Promise<Omit<Answer, 'steps'>> {
  const { library, sources: book } = workspace;
  const { byModel, byRules, usage } = findings;
  const { text, more, sources, notes } = groundAnswer((byModel ?? byRules)?.text ?? '', book, byRules?.more);

  const ids = chooseNodes(workspace, interpretation, byModel, byRules);
  const title = interpretation.title(byModel !== undefined);
  const figure = {
    title,
    answerIds: byRules?.answerIds,
    ...(await drawFigure(workspace, interpretation, ids, byRules?.sketch)),
  };
  for (const { text: typed, deities, isGuess } of termsOf(interpretation.terms, 'name')) {
    if (ids.includes(deities[0]?.id ?? '')) noteReading(library, { typed, deities, isGuess });
  }

  const [, vendor, model] = byModel?.model.match(/^([^:]*):?(.*)$/s) ?? [];
  const caveats = [
    ...interpretation.caveats(figure, byModel !== undefined),
    ...(byModel && sources.length === 0 ? [UNCITED] : []),
    ...notes,
    ...(byModel?.notes ?? findings.notices),
    ...library.notes,
  ];
  return {
    text,
    more,
    confidence: byRules?.confidence ?? (sources.length === 0 || byRules?.isEmptyHanded ? 'none' : 'sure'),
    sources,
    driver: vendor === undefined ? 'rules' : vendor === 'gemini' ? 'gemini' : 'openai-compatible',
    model,
    notes: [...new Set(caveats)],
    figure,
    usage,
    cached: false,
  };
}

async function drawFigure(
  { library, labelled }: Workspace,
  { terms, focus }: Interpretation,
  ids: string[],
  sketch: Sketch | undefined,
): Promise<Omit<Figure, 'title'>> {
  const roles = sketch?.keep ? undefined : tagsOf(terms, 'role');
  const facts: Relation[] = sketch?.facts ?? [];
  const keep = (relation: Relation): boolean => facts.includes(relation) || (sketch?.keep?.(relation) ?? true);
  const graph = await buildGraph(library, ids, { extra: [...facts, ...labelled], keep, roles });
  return { graph, shape: sketch?.shape ?? 'network', focus: focus(ids), credit: library.credit };
}
