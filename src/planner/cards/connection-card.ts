import { areSameFigure } from '../../lore/same-figure.js';
import type { Answer } from '../../research/answer.js';
import { Workspace } from '../../research/workspace.js';
import { findPath } from '../../search/graph/find-path.js';
import type { Library } from '../../search/library/library.js';
import { hasNoPage, resolveSubject } from '../../search/library/resolve-subject.js';
import { bold, paragraphs } from '../../text/markdown.js';
import { tellSameness } from '../kin/tell-chain.js';
import { tellConnection } from '../kin/tell-connection.js';
import { cardAnswer } from './card-answer.js';
import { introduce } from './introduce.js';

export async function connectionCard(library: Library, fromName: string, toName: string): Promise<Answer> {
  const workspace = new Workspace(library);
  const [from, to] = [await resolveSubject(library, fromName), await resolveSubject(library, toName)];
  const chain = await findPath(library, from.id, to.id);
  const frame = { title: `From ${from.name} to ${to.name}`, focus: [...new Set([from.id, to.id])] };
  const areOne = areSameFigure(from, to) && chain?.relations.length !== 1;
  if (!chain || areOne) {
    const lead = areOne
      ? `${tellSameness(from, to)}.`
      : `My sources give no chain of relations between ${bold(from.name)} and ${bold(to.name)}.`;
    const text = paragraphs(lead, await introduce(from, workspace), await introduce(to, workspace));
    return cardAnswer(workspace, { text, ids: frame.focus, confidence: areOne ? 'sure' : 'none' }, frame);
  }
  for (const end of [from, to].filter(({ namedOn }) => namedOn)) {
    library.notes.add(`${end.name} ${hasNoPage(end)}.`);
  }
  return cardAnswer(workspace, await tellConnection(chain, workspace), frame);
}
