import type { Answer } from '../../research/answer.js';
import { Workspace } from '../../research/workspace.js';
import { findPath } from '../../search/graph/find-path.js';
import type { Library } from '../../search/library/library.js';
import { resolveEntry } from '../../search/library/resolve-entry.js';
import { bold, paragraphs } from '../../text/markdown.js';
import { tellConnection } from '../kin/tell-connection.js';
import { portrait } from '../plan-description.js';

import { cardAnswer } from './card-answer.js';

export async function connectionCard(library: Library, fromName: string, toName: string): Promise<Answer> {
  const workspace = new Workspace(library);
  const [from, to] = [resolveEntry(library, fromName), resolveEntry(library, toName)];
  const chain = await findPath(library, from.id, to.id);
  const frame = { title: `From ${from.name} to ${to.name}`, focus: [...new Set([from.id, to.id])] };
  if (!chain) {
    const lead = `My sources give no chain of relations between ${bold(from.name)} and ${bold(to.name)}.`;
    const text = paragraphs(lead, portrait(from, workspace), portrait(to, workspace));
    return cardAnswer(workspace, { text, ids: frame.focus, confidence: 'none' }, { ...frame, shape: 'network' });
  }
  const draft = await tellConnection(chain, workspace);
  return cardAnswer(workspace, draft, { ...frame, shape: draft.sketch?.shape ?? 'chain' });
}
