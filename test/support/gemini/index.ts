import { setTimeout as sleep } from 'node:timers/promises';
import { readJsonBody, sendJson, serveOnLoopback } from '../loopback-server.js';
import { readSharedJson } from '../shared.js';
import { checkConversation, createSigner } from './conversation.js';
import { embedBatch } from './embeddings.js';
import { errorReply, invalid } from './errors.js';
import { type GeminiRequest, readRequest } from './read-request.js';
import { type GeminiReply, mergeChunks, toChunks } from './replies.js';
import { checkAgainstSpec } from './spec.js';

export type { GeminiReply, GeminiRequest };

type Step = GeminiReply | ((request: GeminiRequest) => GeminiReply | Promise<GeminiReply>);
/** A reply or a function for every request, or a list of them that is used up one request at a time. */
type Script = Step | Step[];

const MODELS = [
  'gemini-4-hydrogen',
  'gemini-3.8-flash',
  'gemini-3.5-flash-lite',
  'gemini-3.1-flash-lite',
  'gemini-flash-latest',
  'gemini-flash-lite-latest',
  'gemini-embedding-2',
  'gemini-embedding-001',
];

/**
 * A strict stand-in for the Gemini API, for the real SDK to call.
 *
 *   const gemini = await startGemini();
 *   gemini.script(({ results }) => (results.length ? { text: 'Done.' } : { calls: [{ name: 'look', args: {} }] }));
 *   gemini.failModel('gemini-3.8-flash', 'per-day');
 *
 * Any id generates unless it is made to fail; `models` are the ones that get and list know.
 */
export async function startGemini({ apiKey = 'test-gemini-key', models = MODELS, script = [] as Script } = {}) {
  const signer = createSigner();
  const failing = new Map();
  let steps: Script;

  const gemini = {
    apiKey,
    /** Every generate request that passed the checks. */
    requests: [] as GeminiRequest[],
    /** The `requests` list of every embedding batch. */
    embedBatches: [],
    /** Why requests were answered 400. A sound client leaves it empty. */
    rejections: [] as string[],
    /** Generate requests that reached a model, and their tokens at four characters each. */
    usage: { calls: 0, inputTokens: 0, outputTokens: 0 },
    script(next: Script) {
      steps = Array.isArray(next) ? [...next] : next;
    },
    /** Serves the exchanges of a file in shared/specs/gemini-responses, one for each request. */
    replay(name: string) {
      gemini.script(readSharedJson(`specs/gemini-responses/${name}.json`).exchanges.map((exchange) => ({ exchange })));
    },
    /** Makes every request for a model (embedding ones too) fail; with no error, mends it. */
    failModel(model: string, error?: GeminiReply['error'], retrySeconds?: number) {
      failing.set(model, error && { error, retrySeconds });
    },
    reset() {
      gemini.script(script);
      failing.clear();
      for (const list of [gemini.requests, gemini.embedBatches, gemini.rejections]) list.length = 0;
      Object.assign(gemini.usage, { calls: 0, inputTokens: 0, outputTokens: 0 });
    },
  };

  function reject(response, reason) {
    gemini.rejections.push(reason);
    sendExchange(response, invalid(reason));
  }

  async function nextReply(request): Promise<GeminiReply> {
    const step = failing.get(request.model) ?? (Array.isArray(steps) ? steps.shift() : steps);
    return (typeof step === 'function' ? await step(request) : step) ?? { error: 'overloaded' };
  }

  async function generate(model, body, response, streamed) {
    const fault =
      checkAgainstSpec('GenerateContentRequest', { model, ...body }) ?? checkConversation(model, body, signer);
    if (fault) return reject(response, fault);
    const request = readRequest(model, body);
    gemini.requests.push(request);

    const reply = await nextReply(request);
    if (reply.delayMs) await sleep(reply.delayMs);
    const exchange = reply.error
      ? errorReply(reply.error, model, reply.retrySeconds)
      : (reply.exchange ?? { status: 200, chunks: toChunks(reply, request, signer) });
    if (exchange.status !== 200) return sendExchange(response, exchange);

    const chunks = exchange.chunks ?? [exchange.body];
    signer.remember(model, chunks);
    count(gemini.usage, chunks);
    if (streamed) await stream(response, chunks, reply, exchange.trailingRawJson);
    else sendJson(response, 200, mergeChunks(chunks));
  }

  function embed(model, body, response) {
    const fault = checkAgainstSpec('BatchEmbedContentsRequest', body);
    if (fault) return reject(response, fault);
    gemini.embedBatches.push(body.requests);
    const failure = failing.get(model);
    if (failure) return sendExchange(response, errorReply(failure.error, model, failure.retrySeconds));
    const recorded = Array.isArray(steps) && steps[0]?.exchange?.body?.embeddings && steps.shift().exchange;
    const exchange = recorded || embedBatch(model, body.requests);
    return exchange.status === 400 ? reject(response, exchange.body.error.message) : sendExchange(response, exchange);
  }

  const isKnown = (model) => models.includes(model) && failing.get(model)?.error !== 'not-found';

  const server = await serveOnLoopback(async (request, response) => {
    const url = new URL(request.url, 'http://stand-in');
    const [route, model, method] = /^\/v1beta\/models(?:\/([^:/]+)(?::(\w+))?)?$/.exec(url.pathname) ?? [];
    if (!route) return sendExchange(response, errorReply('not-found', url.pathname));
    if (request.headers['x-goog-api-key'] !== apiKey) return sendExchange(response, errorReply('bad-key'));
    if (request.method === 'GET' && !model)
      return sendJson(response, 200, { models: models.filter(isKnown).map(card) });
    if (request.method === 'GET' && isKnown(model)) return sendJson(response, 200, card(model));
    if (method === 'batchEmbedContents') return embed(model, await readJsonBody(request), response);
    const streamed = method === 'streamGenerateContent' && url.searchParams.get('alt') === 'sse';
    if (streamed || method === 'generateContent')
      return generate(model, await readJsonBody(request), response, streamed);
    sendExchange(response, errorReply('not-found', model));
  });
  gemini.reset();
  return Object.assign(gemini, server);
}

/** On the streaming route even an error is labelled as an event stream, though its body is plain JSON. */
const sendExchange = (response, { status, body }) =>
  sendJson(response, status, body, response.req.url.includes('alt=sse') ? { 'content-type': 'text/event-stream' } : {});

const card = (model) => ({
  name: `models/${model}`,
  displayName: model,
  supportedGenerationMethods: model.includes('embedding') ? ['embedContent'] : ['generateContent', 'countTokens'],
});

function count(usage, chunks) {
  const counts = chunks.at(-1).usageMetadata ?? {};
  usage.calls++;
  usage.inputTokens += counts.promptTokenCount ?? 0;
  usage.outputTokens += (counts.candidatesTokenCount ?? 0) + (counts.thoughtsTokenCount ?? 0);
}

async function stream(
  response,
  chunks,
  { breakOff, breakOffError = 'overloaded', holdUntil }: GeminiReply,
  trailingJson,
) {
  const write = (text) => new Promise((resolve) => response.write(text, resolve));
  const isThought = (chunk) => chunk.candidates?.[0].content?.parts?.[0]?.thought;
  response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
  for (const chunk of breakOff ? chunks.slice(0, -1) : chunks) {
    if (!isThought(chunk)) await holdUntil;
    await write(`data: ${JSON.stringify(chunk)}\r\n\r\n`);
  }
  if (breakOff === 'hang') return;
  if (breakOff === 'reset') return response.destroy();
  const error = breakOff === 'error' ? errorReply(breakOffError).body : trailingJson;
  response.end(error && JSON.stringify(error));
}
