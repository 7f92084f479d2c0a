import type { ZodType } from 'zod';
import type { Tool, ToolResult } from '../../agent/tool.js';
import type { Workspace } from '../workspace.js';

/** A tool in two halves: a model reads its report, while the rule planner reads the finding itself. */
export interface Lookup<Args, Finding> {
  name: string;
  description: string;
  schema: ZodType<Args>;
  /** Offered to a model only once the index has been consulted. */
  isSecondStep?: boolean;
  /** What a member reads as the call starts. */
  describe(args: Args, workspace: Workspace): string;
  find(args: Args, workspace: Workspace, signal: AbortSignal): Promise<Finding>;
  /** Also enters in the workspace whatever it shows. */
  report(finding: Finding, workspace: Workspace): ToolResult;
}

/** Infers the types of the arguments and the finding. */
export function defineLookup<Args, Finding>(lookup: Lookup<Args, Finding>): Lookup<Args, Finding> {
  return lookup;
}

export function findingOf<Args, Finding>(
  lookup: Lookup<Args, Finding>,
  args: Args,
  workspace: Workspace,
  signal: AbortSignal,
): Promise<Finding> {
  const key = `${lookup.name} ${JSON.stringify(lookup.schema.parse(args))}`;
  return workspace.remember(key, () => lookup.find(args, workspace, signal));
}

export function toTool<Args, Finding>(lookup: Lookup<Args, Finding>, workspace: Workspace): Tool<Args> {
  const { name, description, schema } = lookup;
  return {
    name,
    description,
    schema,
    isOffered: () => !lookup.isSecondStep || workspace.hasLookedUp,
    describe: (args) => lookup.describe(args, workspace),
    run: async (args, signal) => lookup.report(await findingOf(lookup, args, workspace, signal), workspace),
  };
}
