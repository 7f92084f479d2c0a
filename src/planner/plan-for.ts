import type { Draft } from '../research/planner.js';
import type { KinQuestion } from '../search/terms/read-kin.js';
import { planCheck } from './kin/plan-check.js';
import { planComparison, planConnection } from './kin/plan-connection.js';
import { planFamily } from './kin/plan-family.js';
import { planRelatives, planRelativesOfDescribed } from './kin/plan-relatives.js';
import { planTies } from './kin/plan-ties.js';
import type { PlanContext } from './plan.js';
import { planAttribute } from './plan-attribute.js';
import { planDescription } from './plan-description.js';
import { planFact, planReading } from './plan-fact.js';
import { planList } from './plan-list.js';
import { planMembers, tellGroups } from './plan-members.js';
import { planOwner } from './plan-owner.js';
import { planRole } from './plan-role.js';
import { planStory } from './plan-story.js';
import { planNothingFound, planUnknownName } from './plan-unknown.js';
import type { Inquiry } from './question/read-inquiry.js';

/** Looks up what the question asks for, and words an answer from it. */
export async function planFor(inquiry: Inquiry, context: PlanContext): Promise<Draft> {
  switch (inquiry.kind) {
    case 'list':
      return planList(inquiry, context);
    case 'role':
      return planRole(inquiry.filter, context);
    case 'relatives':
      return orFromProse(await planRelatives(inquiry, context), inquiry, context);
    case 'relatives-of-described':
      return planRelativesOfDescribed(inquiry, context);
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
    case 'members':
      return (await planMembers(inquiry, context)) ?? (await planFor(inquiry.otherwise, context));
    case 'groups':
      return (await tellGroups(inquiry.member, context)) ?? (await planFor(inquiry.otherwise, context));
    case 'story':
      return (
        (await planStory(inquiry.deities, context)) ?? (await planDescription({ ...inquiry, claimed: {} }, context))
      );
    case 'fact':
      return (
        (await planTies(inquiry.deities, context)) ?? (await planOwner(context)) ?? (await planFact(inquiry, context))
      );
    case 'unknown-name':
      return planUnknownName(inquiry, context);
    case 'small-talk':
      return { text: inquiry.reply, ids: [], confidence: 'none' };
    case 'off-topic':
      return planNothingFound(false, context);
  }
}

/** A page may state a tie in words that the crawl did not take for one. But the reader takes a mother for a foster mother. */
async function orFromProse(draft: Draft, { paths }: KinQuestion, context: PlanContext): Promise<Draft> {
  const isPlainTie = paths.flat().every(({ qualifier }) => qualifier === undefined);
  const read = draft.confidence === 'none' && isPlainTie ? await planReading(context) : undefined;
  return read?.confidence === 'sure' ? read : draft;
}
