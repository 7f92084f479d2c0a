import type { Draft } from '../research/planner.js';
import { getMembers } from '../research/tools/get-members.js';
import { findGroups, findMembers } from '../search/graph/members.js';
import type { Subject } from '../search/terms/subjects.js';
import { hasCue } from '../search/terms/terms.js';
import { bold, literal, paragraphs } from '../text/markdown.js';
import { inWords } from '../text/phrasing.js';
import { drawingOf, keeping } from './kin/drawing.js';
import { named, quotesOf } from './kin/name-relatives.js';
import { tellMembers } from './kin/tell-members.js';
import { consultOnce, type PlanContext } from './plan.js';

/** Who is in a group, or whether `candidate` is. Undefined where the sources list no members. */
export async function planMembers(
  { group, candidate }: { group: Subject; candidate?: Subject },
  context: PlanContext,
): Promise<Draft | undefined> {
  const { workspace, terms } = context;
  const roster = await findMembers(workspace.library, group.id);
  if (roster.members.length === 0) return undefined;
  const name = literal(group.name.replace(/^the /i, ''));
  if (group.deity)
    await consultOnce(context, `This is about who belongs to the ${name}.`, getMembers, { group: group.id });
  const all = [...roster.members, ...roster.rivals];
  const listed = tellMembers(group, roster, workspace);
  if (!candidate) {
    // The sources may name only some of them, so the count is left to the group's own description.
    return hasCue(terms, 'how-many')
      ? { ...listed, text: `I can name ${inWords(roster.members.length)}. ${listed.text}` }
      : listed;
  }
  const member = all.find(({ id }) => id === candidate.id);
  if (!member) {
    const lead = `My sources do not count ${bold(candidate.name)} among the ${name}.`;
    return { ...listed, text: paragraphs(lead, listed.text), confidence: 'unsure' };
  }
  const lead = `${member.isRival ? 'In some lists' : 'Yes'}: ${bold(member.name)} is one of the ${name}.`;
  const text = [lead, ...quotesOf(member.chain, workspace)].join('\n');
  return { text, ids: [member.id, group.id], sketch: { keep: keeping(member.chain) } };
}

/** The groups that someone belongs to. Undefined where the sources name none. */
export async function tellGroups(member: Subject, { workspace }: PlanContext): Promise<Draft | undefined> {
  const groups = await findGroups(workspace.library, member.id);
  if (groups.length === 0) return undefined;
  const drawing = drawingOf([member.id], [groups]);
  workspace.add(drawing.ids);
  const lead = `${literal(member.name)} is one of the ${named(groups, [], workspace)}.`;
  const quotes = quotesOf(
    groups.flatMap(({ chain }) => chain),
    workspace,
  );
  return { text: [lead, ...quotes].join('\n'), answerIds: groups.map(({ id }) => id), ...drawing };
}
