import type { Figure } from '../lore/graph.js';
import type { Relation } from '../lore/relation.js';
import { buildGraph } from '../search/graph/build-graph.js';
import { noteReading } from '../search/library/resolve-entry.js';
import { tagsOf, termsOf } from '../search/terms/terms.js';
import type { Answer, Confidence } from './answer.js';
import type { Conclusion } from './checking/conclusion.js';
import { groundAnswer } from './grounding/ground-answer.js';
import { inventedBlock } from './invention.js';
import { type Picture, pictureOfModel, withinBounds } from './picture/choose-picture.js';
import type { Draft, Interpretation } from './planner.js';
import type { Findings } from './research.js';
import type { Workspace } from './workspace.js';

const UNCITED_BY_MODEL = 'The model gave no sources. I matched its sentences to mine by their words, so check them.';

/** Numbers the citations, builds the graph and gathers the caveats, whichever driver answered. */
export async function composeAnswer(
  workspace: Workspace,
  interpretation: Interpretation,
  { draft, conclusion, setback, usage }: Findings,
): Promise<Omit<Answer, 'steps'>> {
  const { library, sources: book } = workspace;
  const isByModel = conclusion !== undefined;
  const { text, more, sources } = conclusion
    ? groundAnswer(conclusion.text, book)
    : groundAnswer(draft.text, book, draft.more);

  const chosen = conclusion ? await pictureOfModel(conclusion, sources, draft, workspace, interpretation) : draft;
  const picture = withinBounds(chosen, workspace, interpretation);
  const figure = { title: interpretation.title(isByModel), ...(await drawFigure(workspace, interpretation, picture)) };
  for (const { text: typed, deities, isGuess } of termsOf(interpretation.terms, 'name')) {
    // A model reads a typo or another language's spelling for itself.
    if (picture.ids.includes(deities[0]?.id ?? ''))
      noteReading(library, { typed, deities, isGuess: isGuess && !isByModel });
  }

  const removed = conclusion?.faults.length ?? 0;
  const notes = [
    ...interpretation.caveats(figure, isByModel),
    ...(removed > 0 ? [workspace.words.leftOut(removed)] : []),
    ...(conclusion?.isDoubted && conclusion.borneOut > 0 ? [UNCITED_BY_MODEL] : []),
    ...(isByModel ? [] : [...(draft.notes ?? []), ...(setback ? [setback] : [])]),
    ...library.notes,
  ];
  const isSmallTalk = isByModel && sources.length === 0 && conclusion.outcome !== 'not_in_sources';
  const invented = conclusion?.invented && inventedBlock(conclusion.invented, workspace);
  const { readOn, sections, image, hasSolution } = draft;
  const [, vendor, model] = conclusion?.model.match(/^([^:]*):?(.*)$/s) ?? [];
  return {
    text: invented ? `${text}\n\n${invented}`.trimStart() : text,
    more,
    confidence: conclusion ? confidenceOfModel(conclusion) : confidenceOfDraft(draft, sources.length),
    sources,
    driver: vendor === undefined ? 'rules' : vendor === 'gemini' ? 'gemini' : 'openai-compatible',
    model,
    ...(isByModel
      ? { isSmallTalk: (isSmallTalk && !invented && conclusion.outcome === 'chat') || undefined }
      : { readOn, sections, image, hasSolution, isSmallTalk: draft.isSmallTalk }),
    notes: isSmallTalk ? [] : [...new Set(notes)],
    figure,
    usage,
    cached: false,
  };
}

function confidenceOfModel({ outcome = 'answered', borneOut, faults, invented, isDoubted }: Conclusion): Confidence {
  if (borneOut === 0 && invented) return 'unsure';
  if (borneOut === 0 || outcome === 'not_in_sources') return 'none';
  return outcome === 'unsure' || faults.length > 0 || isDoubted ? 'unsure' : 'sure';
}

function confidenceOfDraft({ confidence, isEmptyHanded }: Draft, sources: number): Confidence {
  return confidence ?? (sources === 0 || isEmptyHanded ? 'none' : 'sure');
}

async function drawFigure(
  { library, labelled }: Workspace,
  { terms, focus }: Interpretation,
  { ids, answerIds, sketch }: Picture,
): Promise<Omit<Figure, 'title'>> {
  const extra: Relation[] = [...(sketch?.facts ?? []), ...labelled];
  const keep = (relation: Relation): boolean => extra.includes(relation) || (sketch?.keep?.(relation) ?? true);
  const roles = sketch?.keep ? undefined : tagsOf(terms, 'role');
  const graph = await buildGraph(library, ids, { extra, keep, roles });
  return {
    graph,
    shape: sketch?.shape ?? 'network',
    table: sketch?.table,
    focus: focus(ids),
    answerIds,
    credit: library.credit,
  };
}
