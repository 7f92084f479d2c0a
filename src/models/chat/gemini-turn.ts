import type { GenerateContentResponse, Part } from '@google/genai';
import { CUT_SHORT } from '../../agent/feedback.js';
import type { ModelTurn, ToolDeclaration, Usage } from '../../agent/model.js';
import { newCallId } from './call-id.js';
import { ModelError } from './errors.js';
import { modelLabel } from './model-identity.js';
import { readWrittenCalls } from './written-calls.js';

const BAD_CALL = 'Your function call could not be read. Call one of the declared functions, with valid arguments.';

/** Finish reasons that the model can mend by itself. The list of reasons grows, and any other but STOP is a block. */
const PROBLEMS: Record<string, string> = {
  MAX_TOKENS: CUT_SHORT,
  CONTINUATION: CUT_SHORT,
  MALFORMED_FUNCTION_CALL: BAD_CALL,
  UNEXPECTED_TOOL_CALL: BAD_CALL,
  TOO_MANY_TOOL_CALLS: 'You made too many function calls at once. Make fewer.',
  MALFORMED_RESPONSE: 'Your reply could not be read. Reply again.',
};

/** Puts a finished stream together. Only one that ended in STOP gives an answer. */
export function toGeminiTurn(model: string, chunks: GenerateContentResponse[], tools: ToolDeclaration[]): ModelTurn {
  const usage = usageOf(chunks);
  const candidates = chunks.flatMap((chunk) => chunk.candidates?.[0] ?? []);
  const ending = candidates.findLast((candidate) => candidate.finishReason);
  const reason: string | undefined = ending?.finishReason;
  const block = chunks.find((chunk) => chunk.promptFeedback?.blockReason)?.promptFeedback?.blockReason;
  if (!reason && !block) throw new ModelError('outage', `${modelLabel(model)} broke off its reply.`, { usage });

  const parts = candidates.flatMap((candidate) => candidate.content?.parts ?? []).filter(holdsSomething);
  const text = parts.map((part) => (part.thought ? '' : (part.text ?? ''))).join('');
  const calls = parts
    .flatMap((part) => part.functionCall ?? [])
    .map(({ name = '', args = {} }) => ({ id: newCallId(), name, args }));
  // A call arrives whole or not at all, so those beside a malformed one are sound.
  if (calls.length > 0 && (reason === 'STOP' || reason === 'MALFORMED_FUNCTION_CALL')) {
    return { model, text, calls, native: parts, usage };
  }
  const problem = reason && PROBLEMS[reason];
  if (problem) return { model, text: '', calls: [], problem, usage };
  if (reason !== 'STOP') {
    const words = [block ?? reason, ending?.finishMessage].filter(Boolean).join(': ');
    throw new ModelError('blocked', `${modelLabel(model)} declined to answer this.`, { usage, reason: words });
  }
  // JSON is no broken call here: Gemini gives it as an answer beside its tools.
  const written = tools.some(({ name }) => text.includes(name)) ? readWrittenCalls(text, tools) : undefined;
  return { model, text, calls, ...written, native: parts, usage };
}

export function usageOf(chunks: GenerateContentResponse[]): Usage {
  const counts = chunks.findLast((chunk) => chunk.usageMetadata)?.usageMetadata;
  return {
    modelCalls: 1,
    inputTokens: counts?.promptTokenCount ?? 0,
    outputTokens: (counts?.candidatesTokenCount ?? 0) + (counts?.thoughtsTokenCount ?? 0),
  };
}

/** A stream may close with an empty part, which matters only when it is signed. */
function holdsSomething(part: Part): boolean {
  return part.text !== '' || part.thoughtSignature !== undefined;
}
