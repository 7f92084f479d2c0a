import { prettifyError, type ZodError } from 'zod';
import type { ModelTurn, ToolDeclaration } from './model.js';
import type { ToolResult } from './tool.js';

export const CUT_SHORT = 'Your reply was cut off before its end, so none of it was used. Reply again, more briefly.';

/** Why the turn can be neither run nor shown, worded for the model. */
export function problemOf(turn: ModelTurn): string | undefined {
  const isEmpty = turn.calls.length === 0 && !turn.text.trim();
  return turn.problem ?? (isEmpty ? 'Your reply was empty. Call a tool, or give your answer.' : undefined);
}

export function lastCallFeedback(finishTool?: string): string {
  const order = finishTool ? `Call ${finishTool} now` : 'Give your answer now';
  return `No more steps are left. ${order}, using only what you have found, and say what is still unknown.`;
}

export function unknownTool(name: string, tools: ToolDeclaration[]): ToolResult {
  return {
    text: `There is no tool named "${name}". Use one of: ${tools.map((tool) => tool.name).join(', ')}.`,
    display: 'The model asked for something that I cannot do.',
    isError: true,
  };
}

export function badArguments(name: string, error: ZodError): ToolResult {
  return {
    text: `The arguments do not fit ${name}:\n${prettifyError(error)}\nMend them and call it again.`,
    display: 'The model’s request was incomplete, so it was not carried out.',
    isError: true,
  };
}

export function repeated(earlierText: string): ToolResult {
  return {
    text: `You have made this very call before. Do something else, or give your answer. Its result was:\n${earlierText}`,
    display: 'That has been looked up already.',
    isError: true,
  };
}

export function toolFailed(message: string): ToolResult {
  return { text: `The tool failed: ${message}\nTry another way, or answer from what you have.`, isError: true };
}

export function interrupted(): ToolResult {
  return { text: 'The call was stopped before it had a result.', display: 'Stopped before a result.', isError: true };
}
