import { setTimeout as sleep } from 'node:timers/promises';
import { readJsonBody, sendJson, serveOnLoopback } from '../loopback-server.js';
import { checkRequest } from './check-request.js';
import { asOllamaSeesIt, DIALECTS, tokensOf } from './dialects.js';

interface Reply {
  /** Cut at the request's stop sequences, as a server would. */
  text?: string;
  reasoning?: string;
  /** Arguments given as a string are sent as they are. */
  calls?: { name: string; args?: unknown }[];
  finishReason?: string;
  delayMs?: number;
  hang?: boolean;
  /** Counts the prompt as a server does that leaves the tools out of it. */
  ignoresTools?: boolean;
  error?: { status: number; message: string; code?: string; headers?: Record<string, string> };
}
type Step = Reply | ((request: ReturnType<typeof readRequest>) => Reply | Promise<Reply>);

/**
 * A strict stand-in for an OpenAI-compatible server; `url` ends in /v1. A script is a reply or a function for every
 * request, or a list of them. `refuses` names request fields that it has no support for, such as 'tools'. With
 * `ollamaContext` it is Ollama with a context of that many tokens: one request at a time, and overflow dropped unsaid.
 */
export async function startOpenAi({
  apiKey = undefined,
  model = 'local-model',
  refuses = [],
  script = [],
  dialect = undefined as keyof typeof DIALECTS,
  ollamaContext = undefined,
} = {}) {
  const { refusal = () => undefined, dress = (message) => message } = DIALECTS[dialect] ?? {};
  let steps;
  let isLoaded = false;
  let line = Promise.resolve();
  const openAi = {
    model,
    requests: [],
    /** Why requests were answered 400, other than for `refuses`. A sound client leaves it empty. */
    rejections: [],
    script(next: Step | Step[]) {
      steps = Array.isArray(next) ? [...next] : next;
    },
  };
  openAi.script(script);

  const server = await serveOnLoopback(async (incoming, response) => {
    const fail = (status, message, headers?, code?) =>
      sendJson(response, status, { error: { message, code } }, headers);
    if (apiKey && incoming.headers.authorization !== `Bearer ${apiKey}`) return fail(401, 'Invalid API key.');
    if (incoming.url === '/v1/models') return sendJson(response, 200, { object: 'list', data: [{ id: model }] });
    if (incoming.url === '/api/ps' && ollamaContext) {
      return sendJson(response, 200, {
        models: isLoaded ? [{ name: model, model, context_length: ollamaContext }] : [],
      });
    }
    if (incoming.method !== 'POST' || incoming.url !== '/v1/chat/completions') return fail(404, 'No such route.');

    const body = await readJsonBody(incoming);
    const fault = checkRequest(body);
    if (fault) {
      openAi.rejections.push(fault);
      return fail(400, fault);
    }
    if (body.model !== model) return fail(404, `model "${body.model}" not found`);
    const seen = ollamaContext ? asOllamaSeesIt(body, ollamaContext) : body;
    const request = { ...readRequest(seen), headers: incoming.headers, isOverflowing: tokensOf(body) > ollamaContext };
    openAi.requests.push(request);
    const unsupported = refuses.find((field) => field in body);
    const words = unsupported ? `${model} does not support ${unsupported}` : refusal(body);
    if (words) return fail(400, words);
    isLoaded = true;

    const step = Array.isArray(steps) ? steps.shift() : steps;
    const reply = (typeof step === 'function' ? await step(request) : step) ?? {
      error: { status: 503, message: 'Busy.' },
    };
    if (reply.delayMs) {
      line = (ollamaContext ? line : Promise.resolve()).then(() => sleep(reply.delayMs));
      await line;
    }
    if (reply.error) return fail(reply.error.status, reply.error.message, reply.error.headers, reply.error.code);
    if (!reply.hang) sendJson(response, 200, toCompletion(reply, seen, dress));
  });
  return Object.assign(openAi, server, { url: `${server.url}/v1` });
}

function readRequest(body) {
  const observations = body.messages.flatMap(({ role, content }) => {
    if (role === 'tool') return [content];
    return role === 'user' ? [...content.matchAll(/^Observation: (.*(?:\n {2}.*)*)/gm)].map((match) => match[1]) : [];
  });
  const text = body.messages.map(({ content }) => content).join('\n');
  return { body, text, tools: (body.tools ?? []).map((tool) => tool.function.name), observations };
}

function toCompletion({ text = '', reasoning, calls, finishReason, ignoresTools }: Reply, body, dress) {
  const content = (body.stop ?? []).reduce((kept, stop) => kept.split(stop)[0], text);
  const toolCalls = calls?.map(({ name, args = {} }, at) => ({
    // Some servers number the calls afresh in each reply.
    id: `call_${at}`,
    type: 'function',
    function: { name, arguments: typeof args === 'string' ? args : JSON.stringify(args) },
  }));
  const message = { role: 'assistant', content: content || null, reasoning_content: reasoning, tool_calls: toolCalls };
  return {
    object: 'chat.completion',
    model: body.model,
    choices: [{ index: 0, message: dress(message), finish_reason: finishReason ?? (calls ? 'tool_calls' : 'stop') }],
    usage: { prompt_tokens: tokensOf(ignoresTools ? body.messages : body), completion_tokens: tokensOf(message) },
  };
}
