import { CUT_SHORT } from '../../agent/feedback.js';
import type { ChatModel, ModelRemark, ModelRequest, ModelTurn } from '../../agent/model.js';
import { addUsage, NO_USAGE } from '../../agent/usage.js';
import { portableJsonSchema } from './json-schema.js';
import { accountOf } from './model-identity.js';
import { type Completion, complete, refusesResponseFormat, refusesTools, type Server } from './openai-client.js';
import { lostItsTools, nativeRequest, readNativeReply } from './openai-native.js';
import { type ParsedReply, readTextReply, splitThinking } from './text-protocol-reply.js';
import { plainMessages, textRequest } from './text-protocol-request.js';

export interface OpenAiOptions {
  baseUrl: string;
  apiKey?: string;
  model: string;
  /** 'auto' starts with native tool calls and drops to text for good once the server refuses or ignores them. */
  protocol: 'auto' | 'native' | 'text';
  /** How long one reply may take before it counts as hung. */
  silenceMs?: number;
}

export function createOpenAiModel({ baseUrl, apiKey, model, protocol, silenceMs = 90_000 }: OpenAiOptions): ChatModel {
  const name = `openai-compatible:${model}`;
  const server: Server = { baseUrl, apiKey, model, silenceMs };
  let usesText = protocol === 'text';
  let takesResponseFormat = true;

  async function askWithTools(request: ModelRequest): Promise<[Completion, ParsedReply]> {
    if (usesText) return askInText(request);
    const body = nativeRequest(request);
    let wasted = NO_USAGE;
    try {
      const completion = await complete(server, body, request.signal);
      const reading = readNativeReply(completion, request.tools);
      const isAsIntended = protocol === 'native' || reading.calls.length > 0 || !lostItsTools(body, completion);
      if (isAsIntended) return [completion, reading];
      wasted = completion.usage;
    } catch (error) {
      if (protocol === 'native' || !refusesTools(error)) throw error;
    }
    usesText = true;
    const [completion, reading] = await askInText(request);
    return [{ ...completion, usage: addUsage(wasted, completion.usage) }, reading];
  }

  async function askInText(request: ModelRequest): Promise<[Completion, ParsedReply]> {
    const completion = await complete(server, textRequest(request), request.signal);
    const hasLooked = request.messages.some((message) => message.role === 'tool');
    return [completion, readTextReply(completion.content, { tools: request.tools, proseIsAnswer: hasLooked })];
  }

  async function askWithoutTools(request: ModelRequest): Promise<[Completion, ParsedReply]> {
    const schema = request.responseSchema && portableJsonSchema(request.responseSchema);
    // Servers hold the reply to the schema without showing it to the model.
    const system = schema
      ? `${request.system}\n\nReply with JSON that fits this schema:\n${JSON.stringify(schema)}`
      : request.system;
    const format =
      schema && takesResponseFormat ? { type: 'json_schema', json_schema: { name: 'reply', schema } } : undefined;
    try {
      const body = { messages: plainMessages(system, request.messages), response_format: format };
      const completion = await complete(server, body, request.signal);
      const { thoughts, rest } = splitThinking(completion.content);
      return [completion, { thoughts, text: rest.replace(/^[\s\S]*?^Final Answer:\s*/m, ''), calls: [] }];
    } catch (error) {
      if (!format || !refusesResponseFormat(error)) throw error;
      takesResponseFormat = false;
      return askWithoutTools(request);
    }
  }

  async function* respond(request: ModelRequest): AsyncGenerator<ModelRemark, ModelTurn> {
    const ask = request.tools.length > 0 ? askWithTools : askWithoutTools;
    const [{ reasoning, isCut, usage }, { thoughts, ...reading }] = await ask(request);
    if (isCut) return { model: name, text: '', calls: [], problem: CUT_SHORT, usage };
    for (const text of [reasoning, ...thoughts]) if (text) yield { type: 'thought', text };
    return { model: name, ...reading, usage };
  }

  return { name, account: accountOf(baseUrl, apiKey), respond };
}
