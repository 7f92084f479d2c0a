import { z } from 'zod';
import { findMembers } from '../../search/graph/members.js';
import { defineLookup } from './lookup.js';
import { deityLine, evidenceLine, namesOf, pageText, relativeLines, shownNames } from './reports.js';

const SHOWN = { listed: 60, quoted: 1 };

export const getMembers = defineLookup({
  name: 'get_members',
  description:
    'Lists the members of a named group, such as a band of gods or a set of sisters. Rival lists are marked.',
  schema: z.object({ group: z.string() }),

  describe: ({ group }, workspace) => `Looking up the members of ${shownNames([group], workspace)}`,

  async find(args, workspace) {
    const group = workspace.deity(args.group);
    return { group, ...(await findMembers(workspace.library, group.id)) };
  },

  report({ group, members, rivals }, workspace) {
    const all = [...members, ...rivals];
    workspace.add([group, ...all].map(({ id }) => id));
    const opening = `${deityLine(group, workspace)} ${pageText(group.summary)}`;
    if (all.length === 0) {
      const display = `The sources list no members for ${group.name}.`;
      return { text: `${opening}\n${display} read_deity or search_passages may name them.`, display };
    }
    const others = rivals.length > 0 ? ` Other lists have ${namesOf(rivals)}.` : '';
    return {
      text: [opening, ...relativeLines('members', all, SHOWN, workspace)].join('\n'),
      display: [
        `Found ${namesOf(members.length > 0 ? members : rivals)}.${others}`,
        ...evidenceLine(all[0]?.chain[0]),
      ].join('\n'),
    };
  },
});
