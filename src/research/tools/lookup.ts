import type { ZodType } from 'zod';
import type { Tool, ToolResult } from '../../agent/tool.js';
import { UserError } from '../../base/errors.js';
import type { Workspace } from '../workspace.js';
import { actionIn, findingIn } from './foreign-lines.js';
import { lenient, sortArguments, THOUGHT } from './lenient-arguments.js';
import { Misunderstanding } from './misunderstanding.js';

/** A tool in two halves: a model reads its report, while the planner reads the finding itself. */
export interface Lookup<Args, Finding> {
  name: string;
  /** Its first sentence must do on its own, as a model with a small context gets no more. */
  description: string;
  schema: ZodType<Args>;
  /** Offered to a model only once the index has been consulted. */
  isSecondStep?: boolean;
  /** What members read when it throws, where the error's own words are for the host. */
  failure?: string;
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
  const { lookups: foreign } = workspace.words;
  return {
    name,
    description,
    thoughtArgument: THOUGHT,
    schema: lenient(schema),
    isOffered: () => !lookup.isSecondStep || workspace.hasLookedUp,
    describe: (args) =>
      foreign
        ? actionIn(foreign, name, wordsIn(sortArguments(schema, args).known), workspace)
        : lookup.describe(args, workspace),
    async run(args, signal): Promise<ToolResult> {
      const { known, remark } = sortArguments(schema, args);
      const result = await findingOf(lookup, known, workspace, signal).then(
        (finding) => reported(lookup, finding, workspace),
        (error: unknown) => explained(error, lookup.failure),
      );
      const remarks = [...new Set(wordsIn(known).flatMap((word) => workspace.remarks.get(word) ?? []))];
      return {
        ...result,
        text: [...(remark ? [remark] : []), ...remarks, result.text].join('\n'),
        // The first line of a remark is fit for members, and any list of valid words follows it.
        display: [...(foreign ? [] : remarks).map((said) => said.split('\n')[0]), result.display ?? result.text].join(
          '\n',
        ),
      };
    },
  };
}

function reported<Finding>(
  lookup: Pick<Lookup<never, Finding>, 'report'>,
  finding: Finding,
  workspace: Workspace,
): ToolResult {
  const { words, trail } = workspace;
  const before = trail.length;
  const result = lookup.report(finding, workspace);
  return words.lookups
    ? { ...result, display: findingIn(words.lookups, trail.slice(before), result.text, workspace) }
    : result;
}

function explained(error: unknown, failure?: string): ToolResult {
  if (error instanceof Misunderstanding) {
    return { text: `${error.message} ${error.advice}`, display: error.message, isError: true };
  }
  if (!failure || !(error instanceof UserError)) throw error;
  return { text: `${failure} Answer from what you have.`, display: failure, isError: true };
}

function wordsIn(args: unknown): string[] {
  if (typeof args === 'string') return [args];
  return typeof args === 'object' && args !== null ? Object.values(args).flatMap(wordsIn) : [];
}
