import { z } from 'zod';
import { buildGraph } from '../../search/graph/build-graph.js';
import { findMembers } from '../../search/graph/members.js';
import { wordList } from './lenient-arguments.js';
import { defineLookup } from './lookup.js';
import { knownEntries } from './read-name.js';
import { deityLine, relationInWords, relationLine, shownNames } from './reports.js';

const MOST_DEITIES = 40;
const MOST_LISTED = 50;
const MOST_QUOTED = 6;
const MOST_SHOWN = 3;

export const relateDeities = defineLookup({
  name: 'relate_deities',
  description:
    'Gives the relations, shared roles and distances (0 is alike) among several names, or a group’s members. Use it to compare them; the picture shows their relations anyway.',
  schema: z.object({ deities: wordList }),

  describe: ({ deities }, workspace) => `Working out how ${shownNames(deities, workspace)} relate`,

  async find(args, workspace) {
    const named = knownEntries(args.deities.slice(0, MOST_DEITIES), workspace, 'I left it out');
    const rosters = await Promise.all(named.map(({ id }) => findMembers(workspace.library, id)));
    const members = rosters.flatMap((roster) => roster.members.flatMap(({ deity }) => deity ?? []));
    const deities = [...new Set([...named, ...members])].slice(0, MOST_DEITIES);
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
    const ties = edges.toSorted((a, b) => Number(a.type === 'role') - Number(b.type === 'role'));
    const told = ties.slice(0, MOST_SHOWN).map((edge) => relationInWords(edge, workspace));
    const rest = ties.length > told.length ? `; and ${ties.length - told.length} more` : '';
    const display = told.length > 0 ? `Found: ${told.join('; ')}${rest}.` : 'Found nothing that joins them.';
    return {
      text: [...unseen.map((deity) => deityLine(deity, workspace)), ...(lines.length > 0 ? lines : [display])].join(
        '\n',
      ),
      display,
    };
  },
});
