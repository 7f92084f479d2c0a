import type { Draft } from '../../research/planner.js';
import type { Workspace } from '../../research/workspace.js';
import type { Roster } from '../../search/graph/members.js';
import { literal, paragraphs } from '../../text/markdown.js';
import { rollOf, theRest } from './name-relatives.js';
import { tellOthers } from './tell-relatives.js';

/** A group's usual members as a list, then whom other lists name. The roster must hold someone. */
export function tellMembers(group: { id: string; name: string }, roster: Roster, workspace: Workspace): Draft {
  const [members, rivals] = roster.members.length > 0 ? [roster.members, roster.rivals] : [roster.rivals, []];
  const { lines, citation, shown, rest } = rollOf(members, [], workspace);
  const name = literal(group.name.replace(/^the /i, ''));
  const lead =
    rest.length > 0
      ? `My sources name ${members.length} of the ${name}. The best known${citation}:`
      : `${members.length > 1 ? 'The members' : 'The one member that my sources name'} of the ${name}${citation}:`;
  const others = tellOthers('Also counted among them', rivals, [], workspace);
  const ids = [group, ...shown].map(({ id }) => id);
  workspace.add(ids);
  return {
    text: paragraphs(`${lead}\n${lines}`, others.text),
    more: paragraphs(theRest(`The other ${rest.length}`, rest), others.more) || undefined,
    ids,
    sketch: { keep: ({ kind, target }) => kind === 'member' && target === group.id },
  };
}
