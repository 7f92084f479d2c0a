import { UsageError } from '../../base/errors.js';
import type { Answer } from '../../research/answer.js';
import { DEEPEST_FAMILY } from '../../research/card-table.js';
import type { Draft } from '../../research/planner.js';
import { Workspace } from '../../research/workspace.js';
import { familyMembers } from '../../search/graph/family-members.js';
import { closeKin } from '../../search/graph/relatives.js';
import type { Library } from '../../search/library/library.js';
import { resolveSubject } from '../../search/library/resolve-subject.js';
import { paragraphs } from '../../text/markdown.js';
import { isInTree, tellFamily } from '../kin/tell-family.js';
import { cardAnswer } from './card-answer.js';
import { introduce, noteNamesakes } from './introduce.js';

const USUAL_DEPTH = 1;
const LARGEST_FAMILY = 150;

export async function familyCard(library: Library, name: string, depth = USUAL_DEPTH): Promise<Answer> {
  if (!Number.isInteger(depth) || depth < 1 || depth > DEEPEST_FAMILY) {
    throw new UsageError(`The depth must be a whole number of generations from 1 to ${DEEPEST_FAMILY}.`);
  }
  const workspace = new Workspace(library);
  const entry = await resolveSubject(library, name);
  const [kin, ids] = await Promise.all([
    closeKin(library, entry.id),
    familyMembers(library, entry.id, depth, LARGEST_FAMILY),
  ]);
  if (ids.length === LARGEST_FAMILY) library.notes.add(`The tree stops at the ${LARGEST_FAMILY} nearest relatives.`);
  await noteNamesakes(entry, workspace);
  const told = tellFamily(entry, kin, workspace);
  const text = paragraphs(entry.namedOn && (await introduce(entry, workspace)), told.text);
  const draft: Draft = { ...told, text, ids, sketch: { shape: 'family', keep: isInTree } };
  return cardAnswer(workspace, draft, { title: `The family of ${entry.name}`, focus: [entry.id] });
}
