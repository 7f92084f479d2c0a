import { z } from 'zod';
import { findPath } from '../../search/graph/find-path.js';
import { defineLookup } from './lookup.js';
import { idOf } from './read-name.js';
import { relationInWords, relationLine, shownNames } from './reports.js';

export const findPathTool = defineLookup({
  name: 'find_path',
  description: 'Gives the shortest chain of relations between two names. Use it for "how is A related to B".',
  schema: z.object({ from: z.string(), to: z.string() }),

  describe: ({ from, to }, workspace) => `Tracing how ${shownNames([from, to], workspace)} are connected`,

  async find({ from, to }, workspace) {
    const ends = [await idOf(from, workspace), await idOf(to, workspace)] as const;
    return { ends, chain: await findPath(workspace.library, ...ends) };
  },

  report({ ends, chain }, workspace) {
    workspace.add([...ends, ...(chain?.ids ?? [])]);
    if (!chain) return { text: 'No chain of relations in the sources joins them.' };
    if (chain.relations.length === 0) return { text: 'They are one and the same.' };
    return {
      text: chain.relations.map((relation) => relationLine(relation, workspace)).join('\n'),
      display: `Found a chain: ${chain.relations.map((relation) => relationInWords(relation, workspace)).join('; ')}.`,
    };
  },
});
