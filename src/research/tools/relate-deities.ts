import { z } from 'zod';
import { buildGraph } from '../../search/graph/build-graph.js';
import { counted } from '../../text/counted.js';
import { listOf } from '../../text/phrasing.js';
import { wordList } from './filter-arguments.js';
import { defineLookup } from './lookup.js';
import { deityLine, relationLine, shownNames } from './reports.js';

const MOST_DEITIES = 40;
const MOST_LISTED = 50;
const MOST_QUOTED = 6;

export const relateDeities = defineLookup({
  name: 'relate_deities',
  description: 'Relations, shared roles and distances (0 is alike). The graph has them anyway.',
  schema: z.object({ deities: wordList }),

  describe: ({ deities }, workspace) => `Working out how ${shownNames(deities, workspace)} relate`,

  async find(args, workspace) {
    const deities = [...new Set(args.deities.slice(0, MOST_DEITIES).map((name) => workspace.deity(name)))];
    const ids = deities.map(({ id }) => id);
    const { edges } = await buildGraph(workspace.library, ids, { extra: workspace.labelled, roles: [] });
    return { deities, edges };
  },

  report({ deities, edges }, workspace) {
    const unseen = deities.filter(({ id }) => !workspace.found.has(id));
    workspace.add(deities.map(({ id }) => id));
    const lines = edges.slice(0, MOST_LISTED).map((edge) => {
      const distance = edge.distance === null ? '' : ` distance ${edge.distance.toFixed(2)}`;
      return relationLine(edge, workspace, edges.length <= MOST_QUOTED) + distance;
    });
    const roles = edges.filter(({ type }) => type === 'role').length;
    const counts = [counted(edges.length - roles, 'sourced relation'), counted(roles, 'shared role')];
    const display = `Found ${listOf(counts.filter((count) => !count.startsWith('0'))) || 'nothing that joins them'}.`;
    return { text: [...unseen.map((deity) => deityLine(deity, workspace)), ...lines, display].join('\n'), display };
  },
});
