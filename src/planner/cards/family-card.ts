import { UsageError } from '../../base/errors.js';
import type { Answer } from '../../research/answer.js';
import { DEEPEST_FAMILY } from '../../research/card-table.js';
import { Workspace } from '../../research/workspace.js';
import { familyMembers } from '../../search/graph/family-members.js';
import { closeKin } from '../../search/graph/relatives.js';
import type { Library } from '../../search/library/library.js';
import { resolveEntry } from '../../search/library/resolve-entry.js';
import { isInTree, tellFamily } from '../kin/tell-family.js';
import { cardAnswer } from './card-answer.js';

const USUAL_DEPTH = 1;
const LARGEST_FAMILY = 150;

export async function familyCard(library: Library, name: string, depth = USUAL_DEPTH): Promise<Answer> {
  if (!Number.isInteger(depth) || depth < 1 || depth > DEEPEST_FAMILY) {
    throw new UsageError(`The depth must be a whole number of generations from 1 to ${DEEPEST_FAMILY}.`);
  }
  const workspace = new Workspace(library);
  const entry = resolveEntry(library, name);
  const [kin, ids] = await Promise.all([
    closeKin(library, entry.id),
    familyMembers(library, entry.id, depth, LARGEST_FAMILY),
  ]);
  if (ids.length === LARGEST_FAMILY) library.notes.add(`The tree stops at the ${LARGEST_FAMILY} nearest relatives.`);
  const draft = { ...tellFamily(entry, kin, workspace), ids, sketch: { keep: isInTree } };
  return cardAnswer(workspace, draft, { title: `The family of ${entry.name}`, shape: 'family', focus: [entry.id] });
}
