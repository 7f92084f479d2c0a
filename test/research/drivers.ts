import { afterAll, afterEach, expect } from 'vitest';
import { createGeminiModel } from '../../src/models/chat/gemini-model.js';
import { createOpenAiModel } from '../../src/models/chat/openai-model.js';
import { startGemini } from '../support/gemini/index.js';
import { startOpenAi } from '../support/openai/index.js';

export const PROTOCOLS = ['gemini', 'native', 'text'];

/** The id beside the first result in `sent` that holds the words. */
export function idFor(sent, words) {
  const line = sent.split(/\n|\\n/).find((one) => one.includes(words) && /\[s\w{5}\]/.test(one));
  if (!line) throw new Error(`The model was sent no result with “${words}”:\n${sent}`);
  return /\[(s\w{5})\]/.exec(line)[1];
}

/**
 * One script for all three ways of driving a model. Each turn of it is `{ text, calls }`, or a function that makes
 * one from all that the model was sent besides the prompt; the last turn is repeated. `latest` is the last result that
 * each request held.
 */
export async function useDrivers() {
  const [gemini, openAi] = await Promise.all([startGemini(), startOpenAi()]);
  afterEach(() => expect([...gemini.rejections, ...openAi.rejections]).toEqual([]));
  afterAll(() => Promise.all([gemini.stop(), openAi.stop()]));

  return (protocol, turns) => {
    const [sent, latest] = [[], []];
    const next = (text, result) => {
      latest.push(result);
      const turn = turns[Math.min(sent.push(text), turns.length) - 1];
      return typeof turn === 'function' ? turn(text) : turn;
    };
    gemini.script(({ prepared, results, said }) =>
      next(
        [...prepared, ...results]
          .map(({ text }) => text)
          .concat(said)
          .join('\n'),
        results.at(-1)?.text,
      ),
    );
    openAi.script(({ body, observations }) => {
      const reply = next(
        body.messages
          .slice(1)
          .map(({ content }) => content)
          .join('\n'),
        protocol === 'text' ? observations.at(-1)?.replaceAll('\n  ', '\n') : observations.at(-1),
      );
      return protocol === 'text' ? asText(reply) : reply;
    });
    const model =
      protocol === 'gemini'
        ? createGeminiModel({ apiKey: gemini.apiKey, baseUrl: gemini.url, model: 'flash' })
        : createOpenAiModel({ baseUrl: openAi.url, model: openAi.model, protocol });
    return { models: [model], sent, latest };
  };
}

function asText({ text, calls }) {
  const written = (args) => (typeof args === 'string' ? args : JSON.stringify(args));
  return { text: calls?.map(({ name, args }) => `Action: ${name}\nAction Input: ${written(args)}`).join('\n') ?? text };
}
