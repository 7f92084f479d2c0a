import { SOME_ACCOUNTS } from '../../lore/evidence.js';
import type { Draft } from '../../research/planner.js';
import type { Workspace } from '../../research/workspace.js';
import type { Roster } from '../../search/graph/members.js';
import type { Relative } from '../../search/graph/relative.js';
import { bold, literal, paragraphs } from '../../text/markdown.js';
import { groupName, rollOf, theRest } from './name-relatives.js';
import { tellOthers } from './tell-relatives.js';

/** A group's usual members as a list, then whom other lists name. The roster must hold someone. */
export function tellMembers(group: { id: string; name: string }, roster: Roster, workspace: Workspace): Draft {
  const [members, rivals] = roster.members.length > 0 ? [roster.members, roster.rivals] : [roster.rivals, []];
  const { lines, citation, shown, rest } = rollOf(members, [], workspace);
  const name = literal(groupName(group.id, workspace));
  const lead =
    rest.length > 0
      ? `My sources name ${members.length} of ${name}. The best known${citation}:`
      : `${isOneList(members) ? 'The members of' : 'Among'} ${name}${citation}:`;
  const others = tellOthers('Other lists add', rivals, [], workspace);
  const ids = [group, ...shown].map(({ id }) => id);
  workspace.add(ids);
  return {
    text: paragraphs(`${lead}\n${lines}`, tellAlternatives(members), others.text),
    more: paragraphs(theRest(`The other ${rest.length}`, rest), others.more) || undefined,
    ids,
    sketch: { keep: ({ kind, target }) => kind === 'member' && target === group.id },
  };
}

/** Members who are only gathered from their own pages need not be all that there are. */
function isOneList(members: Relative[]): boolean {
  return members.length > 1 && new Set(members.map(({ chain }) => chain[0]?.evidence[0]?.url)).size === 1;
}

/** Why a list may hold one more than the group's number. */
function tellAlternatives(members: Relative[]): string | undefined {
  const [a, b, third] = members.filter(({ chain }) => chain[0]?.evidence[0]?.tradition === SOME_ACCOUNTS);
  if (!a || !b || third || members.length === 2 || !isOneList(members)) return undefined;
  return `Lists have either ${bold(a.name)} or ${bold(b.name)}.`;
}
