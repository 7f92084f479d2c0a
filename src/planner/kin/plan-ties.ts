import type { Entry } from '../../lore/entry.js';
import { type Relation, relationKey } from '../../lore/relation.js';
import type { Draft } from '../../research/planner.js';
import { getRelatives } from '../../research/tools/get-relatives.js';
import { MOST_UNASKED } from '../../search/counts.js';
import { byStanding, relativeOf } from '../../search/graph/relative.js';
import { otherTies } from '../../search/graph/relatives.js';
import { conceptsOf } from '../../search/synonyms.js';
import { contentOf, termsOf } from '../../search/terms/terms.js';
import { literal } from '../../text/markdown.js';
import { consultOnce, type Plan, type PlanContext } from '../plan.js';
import { named, quotesOf } from './tell-relatives.js';

/** "The avatars of A", "A's enemies": a noun that is no kinship, but labels relations. Undefined for any other question. */
export async function* planTies([deity, ...others]: Entry[], context: PlanContext): Plan<Draft | undefined> {
  const { workspace, terms } = context;
  const [noun, ...more] = [...contentOf(terms), ...termsOf(terms, 'role')];
  if (!deity || !noun || others.length + more.length + termsOf(terms, 'kin').length > 0) return undefined;
  const [wanted = ''] = conceptsOf(noun.text);
  const isAsked = ({ label, target }: Relation): boolean =>
    target === deity.id && label.endsWith(' of') && conceptsOf(label).has(wanted);
  const ties = (await otherTies(workspace.library, deity.id)).filter(isAsked);
  const [first] = ties;
  if (!first) return undefined;

  yield* consultOnce(context, `This is about the ${noun.text} of ${deity.name}.`, getRelatives, { deity: deity.id });
  const holders = ties
    .map((tie) => relativeOf(workspace.library, tie.source, [tie]))
    .sort(byStanding)
    .slice(0, MOST_UNASKED - 1);
  const kind = literal(`${holders.length > 1 ? noun.folded : first.label.replace(/ of$/, '')} of ${deity.name}`);
  const lead = `As ${kind}, my sources name ${named(holders, [], workspace)}.`;
  const drawn = new Set(ties.map(relationKey));
  return {
    text: [lead, ...quotesOf(holders[0]?.chain ?? [], workspace)].join('\n'),
    ids: [deity.id, ...holders.map(({ id }) => id)],
    sketch: { keep: (relation) => drawn.has(relationKey(relation)) },
  };
}
