import type { ModelRemark, ModelTurn } from '../agent/model.js';
import { NO_USAGE } from '../agent/usage.js';
import { RULES } from '../models/chat/model-identity.js';
import type { RulePlanner } from '../research/planner.js';
import type { Move } from '../research/run-planner.js';
import { FINISH } from '../research/tools/finish.js';
import type { KinQuestion } from '../search/terms/read-kin.js';
import { planCheck } from './kin/plan-check.js';
import { planComparison, planConnection } from './kin/plan-connection.js';
import { planFamily } from './kin/plan-family.js';
import { planRelatives, planRelativesOfDescribed } from './kin/plan-relatives.js';
import { planTies } from './kin/plan-ties.js';
import type { Plan, PlanContext } from './plan.js';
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

/** The driver that needs no model. It follows its own plan, whatever another driver did before it. */
export function createRulePlanner(inquiry: Inquiry, context: Omit<PlanContext, 'foundEarlier'>): RulePlanner {
  let plan: Plan | undefined;
  let turns = 0;
  const planner: RulePlanner = {
    name: RULES,
    async *respond(): AsyncGenerator<ModelRemark, ModelTurn> {
      plan ??= planFor(inquiry, { ...context, foundEarlier: [...context.workspace.found] });
      const next = planner.draft ? { done: true as const, value: planner.draft } : await plan.next();
      if (!next.done) yield { type: 'thought', text: next.value.thought };
      else planner.draft = next.value;
      const calls = next.done
        ? [{ name: FINISH, args: { answer: next.value.text, deities: next.value.ids } }]
        : next.value.calls;
      return turnOf(calls, turns++);
    },
  };
  return planner;
}

async function* planFor(inquiry: Inquiry, context: PlanContext): Plan {
  switch (inquiry.kind) {
    case 'list':
      return yield* planList(inquiry, context);
    case 'role':
      return yield* planRole(inquiry.filter, context);
    case 'relatives':
      return yield* orFromProse(planRelatives(inquiry, context), inquiry, context);
    case 'relatives-of-described':
      return yield* planRelativesOfDescribed(inquiry, context);
    case 'check':
      return yield* planCheck(inquiry, context);
    case 'compare':
      return yield* planComparison(inquiry.deities, context);
    case 'connect':
      return yield* planConnection(inquiry.deities, context);
    case 'family':
      return yield* planFamily(inquiry.deities, context);
    case 'describe':
      return yield* planDescription(inquiry, context);
    case 'attribute':
      return yield* planAttribute(inquiry, context);
    case 'members':
      return (yield* planMembers(inquiry, context)) ?? (yield* planFor(inquiry.otherwise, context));
    case 'groups':
      return (await tellGroups(inquiry.member, context)) ?? (yield* planFor(inquiry.otherwise, context));
    case 'story':
      return (
        (yield* planStory(inquiry.deities, context)) ?? (yield* planDescription({ ...inquiry, claimed: {} }, context))
      );
    case 'fact':
      return (
        (yield* planTies(inquiry.deities, context)) ??
        (yield* planOwner(context)) ??
        (yield* planFact(inquiry, context))
      );
    case 'unknown-name':
      return yield* planUnknownName(inquiry, context);
    case 'small-talk':
      return { text: inquiry.reply, ids: [], confidence: 'none' };
    case 'off-topic':
      return yield* planNothingFound(false, context);
  }
}

/** A page may state a tie in words that the crawl did not take for one. But the reader takes a mother for a foster mother. */
async function* orFromProse(plan: Plan, { paths }: KinQuestion, context: PlanContext): Plan {
  const draft = yield* plan;
  const isPlainTie = paths.flat().every(({ qualifier }) => qualifier === undefined);
  const read = draft.confidence === 'none' && isPlainTie ? yield* planReading(context) : undefined;
  return read?.confidence === 'sure' ? read : draft;
}

function turnOf(calls: Move['calls'], turn: number): ModelTurn {
  const identified = calls.map((call, at) => ({ ...call, id: `rules-${turn}-${at}` }));
  return { model: RULES, text: '', calls: identified, usage: NO_USAGE };
}
