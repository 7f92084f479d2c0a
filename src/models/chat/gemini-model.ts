import type {
  FunctionCallingConfigMode,
  GenerateContentConfig,
  GenerateContentResponse,
  GoogleGenAI,
  ThinkingConfig,
} from '@google/genai';
import type { ChatModel, ModelRemark, ModelRequest, ModelTurn } from '../../agent/model.js';
import { startDeadline } from '../../base/deadline.js';
import { withoutDoubledEscapes } from './doubled-escapes.js';
import { ModelError } from './errors.js';
import { connectToGemini } from './gemini-client.js';
import { toGeminiContents } from './gemini-contents.js';
import { geminiFailure, refusesThinking } from './gemini-failure.js';
import { toGeminiTurn, usageOf } from './gemini-turn.js';
import { portableJsonSchema } from './json-schema.js';
import { accountOf } from './model-identity.js';
import { type OnTrouble, reportingTrouble } from './trouble.js';

export interface GeminiOptions {
  apiKey: string;
  baseUrl?: string;
  model: string;
  /** How long a reply may stay silent before it counts as hung. */
  silenceMs?: number;
  onTrouble?: OnTrouble;
}

/** Tried in order, as older models refuse a level and some refuse thinking altogether. */
const THINKING = [{ includeThoughts: true, thinkingLevel: 'LOW' }, { includeThoughts: true }, undefined] as (
  | ThinkingConfig
  | undefined
)[];

export function createGeminiModel({ apiKey, baseUrl, model, silenceMs = 30_000, onTrouble }: GeminiOptions): ChatModel {
  const name = `gemini:${model}`;
  let client: Promise<GoogleGenAI> | undefined;
  let acceptedThinking = 0;

  async function open(request: ModelRequest, thinking: number): Promise<AsyncGenerator<GenerateContentResponse>> {
    client ??= connectToGemini(apiKey, baseUrl);
    const config = { ...configOf(request), thinkingConfig: THINKING[thinking] };
    const contents = toGeminiContents(request.messages, name);
    try {
      const stream = await (await client).models.generateContentStream({ model, contents, config });
      acceptedThinking = thinking;
      return stream;
    } catch (error) {
      if (THINKING[thinking] && refusesThinking(error)) return open(request, thinking + 1);
      throw error;
    }
  }

  async function* respond(request: ModelRequest): AsyncGenerator<ModelRemark, ModelTurn> {
    const silence = startDeadline(silenceMs, request.signal);
    const chunks: GenerateContentResponse[] = [];
    let reachedModel = false;
    try {
      const stream = await open({ ...request, signal: silence.signal }, acceptedThinking);
      reachedModel = true;
      for await (const chunk of stream) {
        silence.renew();
        chunks.push(chunk);
        for (const part of chunk.candidates?.[0]?.content?.parts ?? []) {
          if (part.thought && part.text) yield { type: 'thought', text: part.text };
        }
      }
    } catch (error) {
      request.signal.throwIfAborted();
      if (silence.hasPassed()) throw new ModelError('hang', `${model} stopped responding.`, { usage: usageOf(chunks) });
      throw geminiFailure(model, error, reachedModel ? usageOf(chunks) : undefined);
    } finally {
      silence.release();
    }
    return withoutDoubledEscapes(toGeminiTurn(name, chunks, request.tools), request);
  }

  return reportingTrouble({ name, account: accountOf(baseUrl ?? '', apiKey), respond }, apiKey, onTrouble);
}

function configOf({ system, tools, requiredTool, responseSchema, signal }: ModelRequest): GenerateContentConfig {
  const functionDeclarations = tools.map(({ name, description, schema }) => ({
    name,
    description,
    parametersJsonSchema: portableJsonSchema(schema),
  }));
  return {
    abortSignal: signal,
    // Each continuation would be a further billed request, unseen by the budget.
    automaticContinuation: false,
    ...(system && { systemInstruction: system }),
    ...(tools.length > 0 && { tools: [{ functionDeclarations }] }),
    ...(requiredTool && {
      toolConfig: {
        functionCallingConfig: { mode: 'ANY' as FunctionCallingConfigMode, allowedFunctionNames: [requiredTool] },
      },
    }),
    ...(responseSchema && {
      responseMimeType: 'application/json',
      responseJsonSchema: portableJsonSchema(responseSchema),
    }),
  };
}
