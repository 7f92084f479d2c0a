import type { Figure } from '../../lore/graph.js';
import type { LiveWiki } from '../../lore/live-wiki.js';
import type { Relation } from '../../lore/relation.js';
import type { Term } from '../language/terms.js';
import { findingOf, type Lookup } from '../tools/lookup.js';
import type { Workspace } from '../workspace.js';

/** One turn of the planner: why, and which calls. */
export interface Move {
  thought: string;
  calls: { name: string; args: unknown }[];
}

export interface Draft {
  text: string;
  /** Whom to draw, the most central first. */
  ids: string[];
  /** Set where the sources had nothing to say. */
  isEmptyHanded?: boolean;
  sketch?: Sketch;
}

/** How a drawing differs from the usual one of every relation among its deities. */
export interface Sketch {
  shape?: Figure['shape'];
  keep?: (relation: Relation) => boolean;
}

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

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
