import type { Draft } from '../research/planner.js';
import { planCheck } from './kin/plan-check.js';
import { planComparison, planConnection } from './kin/plan-connection.js';
import { planFamily } from './kin/plan-family.js';
import { planRelatives, withStoredKin } from './kin/plan-relatives.js';
import { planTies } from './kin/plan-ties.js';
import type { PlanContext } from './plan.js';
import { planAttribute } from './plan-attribute.js';
import { planDescription } from './plan-description.js';
import { planList } from './plan-list.js';
import { planMembers, tellGroups } from './plan-members.js';
import { planOwner } from './plan-owner.js';
import { planRandom, planTrivia } from './plan-play.js';
import { planProse } from './plan-prose.js';
import { planRole } from './plan-role.js';
import { planReadOn, planSection } from './plan-section.js';
import { planTwoSteps } from './plan-two-steps.js';
import { nothingFound, planForeign, planPageless, planUnknownName } from './plan-unknown.js';
import { planAncientText, planVersions } from './plan-who-says.js';
import type { Inquiry } from './question/inquiry.js';

export interface Planned {
  inquiry: Inquiry;
  draft: Draft;
}

/** Tries each reading of the question in turn, and words an answer from the first that finds something. */
export async function planFor(context: PlanContext): Promise<Planned> {
  for (const inquiry of context.inquiries) {
    const draft = await draftOf(inquiry, context);
    if (draft) return { inquiry, draft };
  }
  throw new Error('The last reading of a question must answer it.');
}

function draftOf(inquiry: Inquiry, context: PlanContext): Promise<Draft | undefined> | Draft {
  switch (inquiry.kind) {
    case 'list':
      return planList(inquiry, context);
    case 'role':
      return planRole(inquiry.filter, context);
    case 'relatives':
      return planRelatives(inquiry, context);
    case 'check':
      return planCheck(inquiry, context);
    case 'compare':
      return planComparison(inquiry.deities, context);
    case 'connect':
      return planConnection(inquiry.deities, context);
    case 'family':
      return planFamily(inquiry.deities, context);
    case 'describe':
      return planDescription(inquiry, context);
    case 'attribute':
      return planAttribute(inquiry, context);
    case 'owner':
      return planOwner(inquiry.thing, context);
    case 'tie':
      return planTies(inquiry, context);
    case 'members':
      return planMembers(inquiry, context);
    case 'groups':
      return tellGroups(inquiry.member, context);
    case 'section':
      return planSection(inquiry, context);
    case 'read-on':
      return planReadOn(inquiry.bookmark, context);
    case 'two-steps':
      return planTwoSteps(inquiry.riddle, context, planFor);
    case 'versions':
      return planVersions(inquiry.topic, context);
    case 'ancient-text':
      return planAncientText(inquiry.topic, context);
    case 'prose':
      return planProse(context, inquiry.isPartlyRead).then((draft) => withStoredKin(draft, context));
    case 'random':
      return planRandom(inquiry.filter, context);
    case 'trivia':
      return planTrivia(inquiry.culture, context);
    case 'pageless':
      return planPageless(inquiry.id, context);
    case 'unknown-name':
      return planUnknownName(inquiry, context);
    case 'foreign':
      return planForeign(inquiry.entry, context);
    case 'small-talk':
      return { text: inquiry.reply, ids: [], confidence: 'none', isSmallTalk: true };
    case 'off-topic':
      context.gathering.think('This names nobody and nothing that my sources are about, so I do not search.');
      return nothingFound(false, context);
  }
}
