import type { Figure } from '../lore/graph.js';
import type { Answer } from './answer.js';
import { titleFor } from './figure-title.js';
import { buildGraph } from './graph/build-graph.js';
import { chooseNodes } from './grounding/choose-nodes.js';
import { groundAnswer } from './grounding/ground-answer.js';
import { looksForeign } from './language/foreign.js';
import type { Reading } from './language/read-question.js';
import { deitiesOf } from './language/subjects.js';
import { tagsOf, termsOf } from './language/terms.js';
import { noteReading } from './library/resolve-deity.js';
import type { Sketch } from './planner/plan.js';
import type { Findings } from './research.js';
import { countMatching } from './search/counts.js';
import { describeGroup } from './wording.js';
import type { Workspace } from './workspace.js';

const ENGLISH_ONLY = 'Without a model I can read only English, so I may have misread this.';
const UNCITED = 'This reply cites no source.';

/** Checks the text, builds the graph and gathers the caveats, whichever driver answered. */
export async function composeAnswer(
  workspace: Workspace,
  reading: Reading,
  findings: Findings,
): Promise<Omit<Answer, 'steps'>> {
  const { library, sources: book } = workspace;
  const { byModel, byRules, usage } = findings;
  const { text, sources, notes } = groundAnswer((byModel ?? byRules)?.text ?? '', book);

  const ids = chooseNodes(workspace, reading, byModel, byRules);
  // A model may have been asked in another language, which the parser would take for typos.
  const title = titleFor(reading.inquiry, byModel ? reading.question : reading.standalone, library);
  const figure = { title, ...(await drawFigure(workspace, reading, ids, byRules?.sketch)) };
  for (const { text: typed, deities, isGuess } of termsOf(reading.terms, 'name')) {
    if (ids.includes(deities[0]?.id ?? '')) noteReading(library, { typed, deities, isGuess });
  }

  const [, vendor, model] = byModel?.model.match(/^([^:]*):?(.*)$/s) ?? [];
  const caveats = [
    ...shortfalls(workspace, reading, figure),
    ...(byModel && sources.length === 0 ? [UNCITED] : []),
    ...(byRules && looksForeign(reading.question) ? [ENGLISH_ONLY] : []),
    ...notes,
    ...(byModel?.notes ?? findings.notices),
    ...library.notes,
  ];
  return {
    text,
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
  { terms, inquiry }: Reading,
  ids: string[],
  sketch: Sketch | undefined,
): Promise<Omit<Figure, 'title'>> {
  const roles = sketch?.keep ? undefined : tagsOf(terms, 'role');
  const graph = await buildGraph(library, ids, { extra: labelled, keep: sketch?.keep, roles });
  const asked = deitiesOf(terms)
    .map(({ id }) => id)
    .filter((id) => ids.includes(id));
  const focus = inquiry.kind === 'identify' ? ids.slice(0, 1) : asked;
  return { graph, shape: sketch?.shape ?? 'network', focus, credit: library.credit };
}

function shortfalls({ library }: Workspace, { inquiry }: Reading, { graph }: Figure): string[] {
  if (inquiry.kind !== 'list') return [];
  const asked = inquiry.groups.reduce((sum, { count = 0 }) => sum + count, 0);
  const short = inquiry.groups.flatMap(({ count, filter, query }) => {
    const held = countMatching(library, filter);
    const found = query && inquiry.groups.length === 1 ? Math.min(held, graph.nodes.length) : held;
    return count && found < count ? `Found ${found} of the ${count} ${describeGroup(filter)} asked for.` : [];
  });
  const isCut = short.length === 0 && asked > graph.nodes.length && graph.nodes.length > 0;
  return isCut ? [`This shows ${graph.nodes.length} of the ${asked} deities asked for.`] : short;
}
