import type { Relation } from '../../lore/relation.js';
import type { Draft } from '../../research/planner.js';
import type { Workspace } from '../../research/workspace.js';
import { type Chain, findLineage } from '../../search/graph/find-path.js';
import { findRelatives } from '../../search/graph/relatives.js';
import { paragraphs } from '../../text/markdown.js';
import { keeping } from './drawing.js';
import { tellChain } from './tell-chain.js';

/** The shortest chain, and what a reader would miss beside it: a line of descent, and the parents of two siblings. */
export async function tellConnection(chain: Chain, workspace: Workspace): Promise<Draft> {
  const [from = '', to = from] = [chain.ids[0], chain.ids.at(-1)];
  const lineage = await findLineage(workspace.library, from, to);
  const isNew = lineage && lineage.ids.join() !== chain.ids.join();
  const areSiblings = chain.relations.length === 1 && chain.relations[0]?.type === 'sibling';
  const added = [...(isNew ? lineage.relations : []), ...(areSiblings ? await sharedBirths(from, to, workspace) : [])];
  const ids = [...new Set([...chain.ids, ...added.flatMap(({ source, target }) => [source, target])])];
  workspace.add(ids);
  return {
    text: paragraphs(tellChain(chain, workspace), isNew && `Also, ${tellChain(lineage, workspace)}`),
    ids,
    sketch: { shape: added.length > 0 ? 'network' : 'chain', keep: keeping([...chain.relations, ...added]) },
  };
}

async function sharedBirths(a: string, b: string, { library }: Workspace): Promise<Relation[]> {
  const both = await Promise.all([a, b].map((id) => findRelatives(library, id, [{ link: 'parent' }])));
  const usual = both.flat().filter(({ isRival }) => !isRival);
  return usual
    .filter((one) => usual.some((other) => other !== one && other.id === one.id))
    .flatMap(({ chain }) => chain);
}
