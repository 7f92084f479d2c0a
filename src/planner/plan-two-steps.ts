import type { Relation } from '../lore/relation.js';
import type { Draft, Sketch } from '../research/planner.js';
import { nameOf } from '../search/graph/relative.js';
import { spelledOut } from '../search/reading/wording.js';
import { readTerms } from '../search/terms/read-terms.js';
import { nameTerm } from '../search/terms/subjects.js';
import type { Term } from '../search/terms/terms.js';
import { bold, literal, paragraphs } from '../text/markdown.js';
import { capitalised } from '../text/phrasing.js';
import type { PlanContext } from './plan.js';
import { readInquiry } from './question/read-inquiry.js';
import type { Riddle } from './question/read-riddle.js';

type PlanFor = (context: PlanContext) => Promise<{ draft: Draft }>;

/** Finds out who is described, then asks the rest about them. Undefined unless the first step is sure of one entry. */
export async function planTwoSteps(riddle: Riddle, context: PlanContext, planFor: PlanFor): Promise<Draft | undefined> {
  const { workspace, gathering } = context;
  const answer = async (terms: Term[]): Promise<Draft> =>
    (await planFor({ ...context, question: spelledOut(terms), terms, partial: undefined, ...readInquiry(terms) }))
      .draft;
  const last = riddle.terms.at(-1) as Term;
  const description = spelledOut([...riddle.terms.slice(0, -1), { ...last, isPossessive: false, after: '' }]);

  gathering.think(`This takes two steps. First I need to know who “${description}” is.`);
  const first = await answer(await readTerms(workspace.library, riddle.question));
  const [id, another] = first.answerIds ?? [];
  const entry = id ? workspace.library.entry(id) : undefined;
  if (!entry || (first.confidence ?? 'sure') !== 'sure' || (another && !first.isRanked)) return undefined;

  const second = await answer([...riddle.before, nameTerm(entry, last), ...riddle.after]);
  const step = `${literal(capitalised(description))} ${first.isRanked && another ? 'may be' : 'is'} ${bold(nameOf(workspace.library, entry.id))}`;
  const others = first.isRanked && another ? ['Several gods fit that description, so I took the best known.'] : [];
  return {
    ...second,
    text: paragraphs(second.text, [`${step}:`, first.proof].join('\n')),
    notes: [...(second.notes ?? []), ...others],
    ...drawingOfBoth(first.isRanked ? { text: '', ids: [] } : first, second),
  };
}

function drawingOfBoth(first: Draft, second: Draft): Pick<Draft, 'ids' | 'sketch'> {
  const keeps = ({ sketch, ids }: Draft, relation: Relation): boolean =>
    ids.includes(relation.source) && ids.includes(relation.target) && (sketch?.keep?.(relation) ?? true);
  const sketch: Sketch = {
    facts: [first, second].flatMap((draft) => draft.sketch?.facts ?? []),
    keep: (relation) => keeps(first, relation) || keeps(second, relation),
  };
  return { ids: [...new Set([...second.ids, ...first.ids])], sketch };
}
