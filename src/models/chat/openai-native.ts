import type { Message, ModelRequest, ToolDeclaration } from '../../agent/model.js';
import { isRecord, parseJson } from '../../text/find-json.js';
import { newCallId } from './call-id.js';
import { portableJsonSchema } from './json-schema.js';
import type { Completion } from './openai-client.js';
import { type ParsedReply, readWrittenCalls, splitThinking } from './text-protocol-reply.js';

/** English and JSON come to about four. */
const MAX_CHARACTERS_PER_TOKEN = 6;
const BAD_ARGUMENTS = 'The arguments of your tool call were not a JSON object. Make the call again.';

export function nativeRequest({ system, messages, tools, requiredTool }: ModelRequest): object {
  // Not every server can be told which tool to call, but each can be offered only one.
  const offered = tools.filter(({ name }) => name === (requiredTool ?? name));
  return {
    messages: [{ role: 'system', content: system }, ...toChatMessages(messages)],
    tools: offered.map(({ name, description, schema }) => ({
      type: 'function',
      function: { name, description, parameters: portableJsonSchema(schema) },
    })),
    ...(requiredTool && { tool_choice: 'required' }),
  };
}

export function readNativeReply(completion: Completion, tools: ToolDeclaration[]): ParsedReply {
  const { thoughts, rest } = splitThinking(completion.content);
  // A server without a parser for its model passes the calls on as text.
  if (completion.calls.length === 0)
    return { thoughts, ...(readWrittenCalls(rest, tools) ?? { text: rest, calls: [] }) };

  const calls = completion.calls.map(({ name, arguments: given }) => ({
    id: newCallId(),
    name,
    args: typeof given === 'string' ? parseJson(given.trim() || '{}') : (given ?? {}),
  }));
  if (calls.every(({ args }) => isRecord(args))) return { thoughts, text: rest, calls };
  return { thoughts, text: '', calls: [], problem: BAD_ARGUMENTS };
}

/**
 * Where a model's chat template has no place for tools, llama.cpp leaves them out without a word. It shows only in a
 * prompt of too few tokens.
 */
export function lostItsTools(request: object, { usage }: Completion): boolean {
  return usage.inputTokens > 0 && JSON.stringify(request).length / usage.inputTokens > MAX_CHARACTERS_PER_TOKEN;
}

function toChatMessages(messages: Message[]): object[] {
  return messages.flatMap((message): object[] => {
    if (message.role === 'user') return [{ role: 'user', content: message.text }];
    if (message.role === 'tool') {
      return message.results.map(({ callId, text }) => ({ role: 'tool', tool_call_id: callId, content: text }));
    }
    const { text, calls } = message.turn;
    // Some chat templates insist that the roles alternate, so even an empty turn keeps its place.
    if (calls.length === 0) return [{ role: 'assistant', content: text || '…' }];
    const toolCalls = calls.map(({ id, name, args }) => ({
      id,
      type: 'function',
      function: { name, arguments: JSON.stringify(args) },
    }));
    return [{ role: 'assistant', content: text, tool_calls: toolCalls }];
  });
}
