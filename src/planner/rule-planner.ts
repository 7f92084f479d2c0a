import type { ModelRemark, ModelTurn } from '../agent/model.js';
import { NO_USAGE } from '../agent/usage.js';
import type { Entry } from '../lore/entry.js';
import { RULES } from '../models/chat/model-identity.js';
import type { RulePlanner } from '../research/planner.js';
import { FINISH } from '../research/tools/finish.js';
import { planCheck } from './kin/plan-check.js';
import { planComparison, planConnection } from './kin/plan-connection.js';
import { planRelatives, planRelativesOfDescribed } from './kin/plan-relatives.js';
import { planTies } from './kin/plan-ties.js';
import type { Move, Plan, PlanContext } from './plan.js';
import { planDescription, planFamily } from './plan-description.js';
import { planFact } from './plan-fact.js';
import { planIdentification } from './plan-identification.js';
import { planList } from './plan-list.js';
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

function planFor(inquiry: Inquiry, context: PlanContext): Plan {
  switch (inquiry.kind) {
    case 'list':
      return planList(inquiry, context);
    case 'relatives':
      return planRelatives(inquiry, context);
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
    case 'fact':
      return unlessAboutTies(inquiry.deities, planFact(inquiry, context), context);
    case 'identify':
      return unlessAboutTies(inquiry.clues, planIdentification(inquiry, context), context);
    case 'unknown-name':
      return planUnknownName(inquiry, context);
    case 'off-topic':
      return planNothingFound(false, context);
  }
}

async function* unlessAboutTies(deities: Entry[], otherwise: Plan, context: PlanContext): Plan {
  return (yield* planTies(deities, context)) ?? (yield* otherwise);
}

function turnOf(calls: Move['calls'], turn: number): ModelTurn {
  const identified = calls.map((call, at) => ({ ...call, id: `rules-${turn}-${at}` }));
  return { model: RULES, text: '', calls: identified, usage: NO_USAGE };
}
