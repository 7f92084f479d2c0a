import type { ZodType } from 'zod';
import type { ToolDeclaration } from './model.js';

export interface ToolResult {
  /** What the model reads. */
  text: string;
  /** What a person reads; `text` where it is missing. */
  display?: string;
  isError?: boolean;
  /** Ends the run with `text` as its answer. */
  finish?: boolean;
}

export interface Tool<Args = unknown> extends ToolDeclaration {
  schema: ZodType<Args>;
  /** Says in a person's words what the call is about to do. */
  describe?(args: Args): string;
  /** False keeps it out of the next request, which every declaration makes longer. */
  isOffered?(): boolean;
  run(args: Args, signal: AbortSignal): Promise<ToolResult> | ToolResult;
}

/** Infers the arguments' type from the schema. */
export function defineTool<Args>(tool: Tool<Args>): Tool<Args> {
  return tool;
}
