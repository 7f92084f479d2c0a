import type { Entry } from '../../lore/entry.js';
import type { Draft } from '../../research/planner.js';
import { getRelatives } from '../../research/tools/get-relatives.js';
import { MOST_UNASKED } from '../../search/counts.js';
import { familyMembers } from '../../search/graph/family-members.js';
import { consultOnce, type PlanContext } from '../plan.js';
import { isInTree, tellFamily } from './tell-family.js';

export async function planFamily([entry]: Entry[], context: PlanContext): Promise<Draft> {
  if (!entry) throw new Error('A family needs an entry.');
  const { workspace } = context;
  const thought = `This is about the family of ${entry.name}.`;
  const { kin } = await consultOnce(context, thought, getRelatives, { deity: entry.id });
  const ids = await familyMembers(workspace.library, entry.id, 1, MOST_UNASKED);
  workspace.add(ids);
  return { ...tellFamily(entry, kin, workspace), ids, sketch: { shape: 'family', keep: isInTree } };
}
