import type { LiveWiki } from '../lore/live-wiki.js';
import type { Draft } from '../research/planner.js';
import type { Move } from '../research/run-planner.js';
import { findingOf, type Lookup } from '../research/tools/lookup.js';
import type { Workspace } from '../research/workspace.js';
import type { Term } from '../search/terms/terms.js';

/** Yields the tool calls that it wants made, and reads their findings when it is resumed. */
export type Plan<Result = Draft> = AsyncGenerator<Move, Result>;

export interface PlanContext {
  workspace: Workspace;
  /** The question as it would be asked on its own, and its terms. */
  question: string;
  terms: Term[];
  liveWiki?: LiveWiki;
  /** Ids that another driver had found when the planner took over. */
  foundEarlier: string[];
  signal: AbortSignal;
}

/** Calls one tool with each of the arguments, in one turn. */
export async function* consult<Args, Finding>(
  { workspace, signal }: PlanContext,
  thought: string,
  lookup: Lookup<Args, Finding>,
  calls: Args[],
): Plan<Finding[]> {
  yield { thought, calls: calls.map((args) => ({ name: lookup.name, args })) };
  return Promise.all(calls.map((args) => findingOf(lookup, args, workspace, signal)));
}

export async function* consultOnce<Args, Finding>(
  context: PlanContext,
  thought: string,
  lookup: Lookup<Args, Finding>,
  args: Args,
): Plan<Finding> {
  yield { thought, calls: [{ name: lookup.name, args }] };
  return findingOf(lookup, args, context.workspace, context.signal);
}
