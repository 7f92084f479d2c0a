import type { Message, ModelRequest, ModelTurn, ToolDeclaration } from '../../agent/model.js';
import { isRecord, parseLooseJson } from '../../text/find-json.js';
import { newCallId } from './call-id.js';
import { portableJsonSchema } from './json-schema.js';
import type { Completion, Echo } from './openai-completion.js';
import type { ParsedReply } from './text-protocol-reply.js';
import { splitThinking } from './thinking.js';
import { toldAsText } from './told-as-text.js';
import { readWrittenCalls } from './written-calls.js';

interface ChatMessage {
  role: 'system' | 'user' | 'assistant' | 'tool';
  content: string;
  [field: string]: unknown;
}

export interface NativeRequest {
  messages: ChatMessage[];
  tools: object[];
}

/** English and JSON come to about four. */
const CHARACTERS_PER_TOKEN = 4;
/** A prompt that is counted at less than its messages and this share of its tools cannot have held the tools. */
const LEAST_SHARE_OF_TOOLS = 1 / 3;
const BAD_ARGUMENTS = 'The arguments of your tool call were not a JSON object. Make the call again.';

export function nativeRequest({ system, messages, tools, requiredTool }: ModelRequest, model: string): NativeRequest {
  // Not every server can be told which tool to call, but each can be offered only one.
  const offered = tools.filter(({ name }) => name === (requiredTool ?? name));
  return {
    messages: [{ role: 'system', content: system }, ...alternating(toChatMessages(messages, model))],
    tools: offered.map(({ name, description, schema }) => ({
      type: 'function',
      function: { name, description, parameters: portableJsonSchema(schema) },
    })),
    ...(requiredTool && { tool_choice: 'required' }),
  };
}

export function readNativeReply(completion: Completion, tools: ToolDeclaration[]): ParsedReply & { native?: Echo } {
  const { thoughts, rest } = splitThinking(completion.content);
  const native = completion.echo;
  // A server without a parser for its model passes the calls on as text.
  if (completion.calls.length === 0) {
    return { thoughts, native, ...(readWrittenCalls(rest, tools) ?? { text: rest, calls: [] }) };
  }
  // Arguments that cannot be read stay text, and the loop sends just that call back.
  const calls = completion.calls.map(({ name, arguments: given }) => ({
    id: newCallId(),
    name,
    args: typeof given === 'string' ? (parseLooseJson(given.trim() || '{}') ?? given) : (given ?? {}),
  }));
  if (calls.some(({ args }) => isRecord(args))) return { thoughts, native, text: rest, calls };
  return { thoughts, text: '', calls: [], problem: BAD_ARGUMENTS };
}

/**
 * Where a model's chat template has no place for tools, llama.cpp leaves them out without a word. It shows only in a
 * prompt of too few tokens.
 */
export function lostItsTools({ messages, tools }: NativeRequest, { usage }: Completion): boolean {
  const least = JSON.stringify(messages).length + LEAST_SHARE_OF_TOOLS * JSON.stringify(tools).length;
  return usage.inputTokens > 0 && usage.inputTokens * CHARACTERS_PER_TOKEN < least;
}

/** A server may refuse calls that lack its model's reasoning or signature, so those of others are told as text. */
function toChatMessages(messages: Message[], model: string): ChatMessage[] {
  return messages.flatMap((message, at): ChatMessage[] => {
    if (message.role === 'user') return [{ role: 'user', content: message.text }];
    if (message.role === 'model') {
      return message.turn.model === model || message.turn.calls.length === 0 ? [toAssistant(message.turn, model)] : [];
    }
    const asked = messages[at - 1];
    const turn = asked?.role === 'model' ? asked.turn : undefined;
    return message.results.map((result) =>
      turn?.model === model
        ? { role: 'tool', tool_call_id: result.callId, content: result.text }
        : { role: 'user', content: toldAsText(result, turn) },
    );
  });
}

function toAssistant({ model: author, text, calls, native }: ModelTurn, model: string): ChatMessage {
  // Some chat templates insist that the roles alternate, so even an empty turn keeps its place.
  if (calls.length === 0) return { role: 'assistant', content: text || '…' };
  const echo = author === model ? (native as Echo | undefined) : undefined;
  const toolCalls = calls.map(({ id, name, args }, at) => ({
    id,
    type: 'function',
    function: { name, arguments: JSON.stringify(isRecord(args) ? args : {}) },
    ...echo?.calls[at],
  }));
  return { role: 'assistant', content: text, ...echo?.message, tool_calls: toolCalls };
}

function alternating(messages: ChatMessage[]): ChatMessage[] {
  const joined: ChatMessage[] = [];
  for (const message of messages) {
    const last = joined.at(-1);
    if (last?.role === 'user' && message.role === 'user') last.content += `\n\n${message.content}`;
    else joined.push(message);
  }
  return joined;
}
