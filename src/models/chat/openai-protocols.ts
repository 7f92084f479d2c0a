import type { ModelRequest } from '../../agent/model.js';
import { addUsage, NO_USAGE } from '../../agent/usage.js';
import { sentenceSpans } from '../../text/sentences.js';
import { fitContext } from './fit-context.js';
import { portableJsonSchema } from './json-schema.js';
import { type CompletionRequest, complete, type Server } from './openai-client.js';
import type { Completion } from './openai-completion.js';
import { refusesResponseFormat, refusesTools } from './openai-failure.js';
import { lostItsTools, nativeRequest, readNativeReply } from './openai-native.js';
import { type ServerLimits, smallContextAdvice } from './server-limits.js';
import { type ParsedReply, readTextReply } from './text-protocol-reply.js';
import { plainMessages, textRequest } from './text-protocol-request.js';
import { splitThinking } from './thinking.js';

/** 'auto' starts with native tool calls and drops to text for good once the server refuses or ignores them. */
export type Protocol = 'auto' | 'native' | 'text';

type Ask = (request: ModelRequest, limits: ServerLimits) => Promise<[Completion, ParsedReply]>;

/** Servers default to about 1, at which a small model strays from its sources. */
const LOW_TEMPERATURE = 0.2;

/** Asks for one turn, in the way that this server has been found to take. */
export function createAsker(server: Server, name: string, protocol: Protocol): Ask {
  let usesText = protocol === 'text';
  let takesResponseFormat = true;
  /** Its thinking would use up a short reply's tokens. */
  let thinks = false;

  async function send(body: CompletionRequest, { signal }: ModelRequest, limits: ServerLimits): Promise<Completion> {
    // Thinking would use up the little room that a small context leaves for the reply.
    const thinking = (limits.isAssumed || smallContextAdvice(name, limits)) && { reasoning_effort: 'none' };
    const tuning = limits.isOllama && { temperature: LOW_TEMPERATURE, ...thinking };
    const completion = await complete(server, { ...body, ...tuning }, signal);
    thinks ||= completion.reasoning !== '' || splitThinking(completion.content).thoughts.length > 0;
    return completion;
  }

  const askWithTools: Ask = async (request, limits) => {
    if (usesText) return askInText(request, limits);
    const body = fitContext(request, limits.contextTokens, (fitted) => nativeRequest(fitted, name));
    let wasted = NO_USAGE;
    try {
      const completion = await send(body, request, limits);
      const reading = readNativeReply(completion, request.tools);
      // Ollama refuses tools that a model cannot take, and counts only the tokens that it has not cached.
      const isTrusted = protocol === 'native' || limits.isOllama || reading.calls.length > 0;
      if (isTrusted || !lostItsTools(body, completion)) return [completion, reading];
      wasted = completion.usage;
    } catch (error) {
      if (protocol === 'native' || !refusesTools(error)) throw error;
    }
    usesText = true;
    const [completion, reading] = await askInText(request, limits);
    return [{ ...completion, usage: addUsage(wasted, completion.usage) }, reading];
  };

  const askInText: Ask = async (request, limits) => {
    const completion = await send(fitContext(request, limits.contextTokens, textRequest), request, limits);
    // A model may keep to the form of call that it was trained on, whatever the prompt teaches.
    if (completion.calls.length > 0) return [completion, readNativeReply(completion, request.tools)];
    return [completion, readTextReply(completion.content, request.tools)];
  };

  const askWithoutTools: Ask = async (request, limits) => {
    const schema = request.responseSchema && portableJsonSchema(request.responseSchema);
    // Servers hold the reply to the schema without showing it to the model.
    const system = schema
      ? `${request.system}\n\nReply with JSON that fits this schema:\n${JSON.stringify(schema)}`
      : request.system;
    const format =
      schema && takesResponseFormat ? { type: 'json_schema', json_schema: { name: 'reply', schema } } : undefined;
    const write = ({ messages }: ModelRequest): CompletionRequest => ({
      messages: plainMessages(system, messages),
      response_format: format,
    });
    try {
      const brevity =
        request.maxTokens && !thinks ? { max_tokens: request.maxTokens, temperature: LOW_TEMPERATURE } : undefined;
      const completion = await send(
        { ...fitContext(request, limits.contextTokens, write), ...brevity },
        request,
        limits,
      );
      const { thoughts, rest } = splitThinking(completion.content);
      const text = rest.replace(/^[\s\S]*?^Final Answer:\s*/m, '');
      if (!brevity || !completion.isCut) return [completion, { thoughts, text, calls: [] }];
      const whole = text.slice(0, sentenceSpans(text).at(-1)?.start).trim();
      return [
        { ...completion, isCut: false },
        { thoughts, text: whole, calls: [] },
      ];
    } catch (error) {
      if (!format || !refusesResponseFormat(error)) throw error;
      takesResponseFormat = false;
      return askWithoutTools(request, limits);
    }
  };

  return (request, limits) => (request.tools.length > 0 ? askWithTools : askWithoutTools)(request, limits);
}
