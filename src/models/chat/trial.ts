import { z } from 'zod';
import type { ChatModel } from '../../agent/model.js';
import { runAgent } from '../../agent/run-agent.js';
import { defineTool } from '../../agent/tool.js';
import { ModelError } from './errors.js';
import { modelLabel } from './model-identity.js';
import type { OpenAiOptions } from './openai-model.js';
import { smallContextAdvice, watchLimits } from './server-limits.js';
import { troubleOf } from './trouble.js';

const PASSWORD = 'marigold';
const TRIAL_MS = 60_000;

const lookUp = defineTool({
  name: 'look_up',
  description: 'Gives the word of the day.',
  schema: z.object({ day: z.string().describe('Such as Monday.') }),
  run: () => ({ text: `The word is "${PASSWORD}".` }),
});

/**
 * Puts one real question to a model, which it can answer only by calling a tool and reading the result: two calls.
 * A failure is told with the service's own words, less the key.
 */
export async function tryModel(model: ChatModel, apiKey?: string): Promise<{ works: boolean; text: string }> {
  const label = modelLabel(model.name);
  const events = runAgent({
    model,
    system: 'Use the tool, then answer with the word alone.',
    question: 'What is the word of the day for Monday?',
    tools: [lookUp],
    maxSteps: 3,
    timeLimitMs: 2 * (model.patienceMs ?? TRIAL_MS),
    atLimit: 'stop',
  });
  try {
    for await (const event of events) {
      if (event.type !== 'finish') continue;
      if (event.reason === 'time-limit') return { works: false, text: `${label} took too long to reply.` };
      if (event.text.toLowerCase().includes(PASSWORD))
        return { works: true, text: `${label} called a tool and used its result.` };
    }
    return { works: false, text: `${label} replies, but did not use a tool: choose a model trained for tool calls.` };
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    const { message, reason } = troubleOf(model.name, error, apiKey);
    return { works: false, text: reason ? `${message} It said: ${reason}` : message };
  }
}

/** Advice if the server's context is too small. Ollama tells its size only after a request has loaded the model. */
export async function checkContext(options: OpenAiOptions): Promise<string | undefined> {
  const { model, contextTokens } = options;
  const limits = await watchLimits(options, { contextTokens })();
  return smallContextAdvice(model, limits);
}
