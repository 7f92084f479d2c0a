import { z } from 'zod';
import { runAgent } from '../../src/agent/run-agent.js';
import { defineTool } from '../../src/agent/tool.js';

const USAGE = { modelCalls: 1, inputTokens: 10, outputTokens: 5 };

export const never = () => new Promise(() => {});

export const call = (name, args = {}) => ({ name, args });

export const tool = (name, run, schema = z.looseObject({})) => defineTool({ name, description: name, schema, run });

export const finishTool = tool(
  'hand_in',
  ({ answer }) => ({ text: answer, finish: true }),
  z.object({ answer: z.string() }),
);

/** A model that gives the turns of a list, or of a function of the request. */
export function scriptedModel(script, name = 'scripted') {
  const requests = [];
  return {
    name,
    requests,
    async *respond(request) {
      const at = requests.push(request) - 1;
      const step = Array.isArray(script) ? script[at] : script;
      const { remarks = [], calls = [], ...turn } = typeof step === 'function' ? await step(request, at) : step;
      yield* remarks;
      const numbered = calls.map((one, index) => ({ id: `${name}-${at}-${index}`, ...one }));
      return { model: name, text: '', usage: USAGE, ...turn, calls: numbered };
    },
  };
}

export const lastResults = (request) => request.messages.findLast(({ role }) => role === 'tool').results;

/** Runs the loop to its end. */
export async function runToEnd(model, { onEvent = undefined, ...options } = {}) {
  const events = [];
  for await (const event of runAgent({ model, system: 'Be brief.', question: 'Well?', tools: [], ...options })) {
    events.push(event);
    onEvent?.(event);
  }
  const texts = (type) => events.filter((event) => event.type === type).map(({ text }) => text);
  return { events, finish: events.at(-1), texts };
}

/** Asks a model for one turn. */
export async function oneTurn(model, request = {}) {
  const messages = [{ role: 'user', text: 'Well?' }];
  const reply = model.respond({
    system: 'Be brief.',
    messages,
    tools: [],
    signal: new AbortController().signal,
    ...request,
  });
  const remarks = [];
  for (let next = await reply.next(); ; next = await reply.next()) {
    if (next.done) return { ...next.value, remarks };
    remarks.push(next.value);
  }
}

/** A cache that keeps everything: what it holds must say by itself when it is over. */
export function mapCache() {
  const entries = new Map();
  return { entries, get: async (key) => entries.get(key), set: async (key, value) => void entries.set(key, value) };
}

export const brokenCache = {
  get: () => Promise.reject(new Error('down')),
  set: () => Promise.reject(new Error('down')),
};
