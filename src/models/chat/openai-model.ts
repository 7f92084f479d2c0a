import PQueue from 'p-queue';
import { CUT_SHORT } from '../../agent/feedback.js';
import type { ChatModel, ModelRemark, ModelRequest, ModelTurn } from '../../agent/model.js';
import { withoutDoubledEscapes } from './doubled-escapes.js';
import { accountOf } from './model-identity.js';
import type { Access, Server } from './openai-client.js';
import { statedContext } from './openai-failure.js';
import { createAsker, type Protocol } from './openai-protocols.js';
import { type ServerLimits, smallContextAdvice, watchLimits } from './server-limits.js';
import { type OnTrouble, reportingTrouble } from './trouble.js';

export interface OpenAiOptions extends Access {
  protocol: Protocol;
  /** How long one reply may take, from when it is sent, before it counts as hung. */
  timeoutMs?: number;
  /** Requests sent at once: one for Ollama, and otherwise any number. */
  concurrency?: number;
  /** Found out where the server tells it. */
  contextTokens?: number;
  onTrouble?: OnTrouble;
}

export function createOpenAiModel(options: OpenAiOptions): ChatModel {
  const { baseUrl, apiKey, model, protocol, timeoutMs = 180_000, concurrency, contextTokens, onTrouble } = options;
  const name = `openai-compatible:${model}`;
  const server: Server = { baseUrl, apiKey, model, timeoutMs, refused: new Set() };
  const ask = createAsker(server, name, protocol);
  const currentLimits = watchLimits(server, { concurrency, contextTokens });
  // In the server's own queue, requests would run out of time before they had begun.
  const line = new PQueue();
  let stated: number | undefined;
  let advised: string | undefined;

  function advise(limits: ServerLimits): void {
    const advice = smallContextAdvice(model, limits);
    if (advice && advice !== advised) onTrouble?.({ model: name, fault: 'small-context', message: advice });
    advised = advice;
  }

  async function askWithin(request: ModelRequest, found: ServerLimits): ReturnType<typeof ask> {
    const limits = { ...found, contextTokens: stated ?? found.contextTokens };
    try {
      const reply = await ask(request, limits);
      advise(limits.isAssumed ? await currentLimits() : limits);
      return reply;
    } catch (error) {
      const size = statedContext(error);
      if (!size || size >= (limits.contextTokens ?? Number.POSITIVE_INFINITY)) throw error;
      stated = size;
      return askWithin(request, found);
    }
  }

  async function* respond(request: ModelRequest): AsyncGenerator<ModelRemark, ModelTurn> {
    const limits = await currentLimits();
    line.concurrency = limits.concurrency ?? Number.POSITIVE_INFINITY;
    if (line.pending >= line.concurrency)
      yield { type: 'notice', text: `${model} is busy with other questions, so this one waits its turn.` };
    const [{ reasoning, isCut, usage }, { thoughts, ...reading }] = await line.add(() => askWithin(request, limits), {
      signal: request.signal,
    });
    if (isCut) return { model: name, text: '', calls: [], problem: CUT_SHORT, usage };
    for (const text of [reasoning, ...thoughts]) if (text) yield { type: 'thought', text };
    return withoutDoubledEscapes({ model: name, ...reading, usage }, request);
  }

  return reportingTrouble(
    { name, account: accountOf(baseUrl, apiKey), patienceMs: timeoutMs, mayLackTools: protocol === 'auto', respond },
    apiKey,
    onTrouble,
  );
}
