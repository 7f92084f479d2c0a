import { z } from 'zod';
import { findPath } from '../../search/graph/find-path.js';
import { nameOf } from '../../search/graph/relatives.js';
import { defineLookup } from './lookup.js';
import { relationLine, shownNames } from './reports.js';

export const findPathTool = defineLookup({
  name: 'find_path',
  description: 'The shortest chain of relations between two deities.',
  schema: z.object({ from: z.string(), to: z.string() }),

  describe: ({ from, to }, workspace) => `Tracing how ${shownNames([from, to], workspace)} are connected`,

  async find({ from, to }, workspace) {
    const ends = [workspace.deity(from).id, workspace.deity(to).id] as const;
    return { ends, chain: await findPath(workspace.library, ...ends) };
  },

  report({ ends, chain }, workspace) {
    workspace.add([...ends, ...(chain?.ids ?? [])]);
    if (!chain) return { text: 'No chain of relations in the sources joins them.' };
    return {
      text: chain.relations.map((relation) => relationLine(relation, workspace)).join('\n') || 'They are one deity.',
      display: `Found a chain: ${chain.ids.map((id) => nameOf(workspace.library, id)).join(' → ')}.`,
    };
  },
});
