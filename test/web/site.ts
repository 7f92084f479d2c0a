import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { listen } from '../../src/operations/listen.js';
import { createLogger } from '../../src/operations/logger.js';
import { createRenderer } from '../../src/render/create-renderer.js';
import { readSettings } from '../../src/setup/settings.js';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { createApp } from '../../src/web/app.js';
import { useSmallLore } from '../research/researching.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { clientOf } from './client.js';

/** Gives a function that serves the app over the small lore or this `knowledge`, on loopback, for the running test. */
export function useSite(knowledge) {
  const lore = useSmallLore();
  const publish = (records, more = {}) =>
    publishKnowledge(lore.store, records, { source: 'wikipedia', embedder: hashEmbedder(), ...more });
  if (knowledge) beforeAll(() => publish(knowledge));
  const renderer = createRenderer();
  afterAll(() => renderer.close());

  /** `around` wraps the answering of each question: it gets a function that does that, and the options. */
  return async ({ env = {}, around = (answer, _options) => answer(), onEnd = onTestFinished, ...wiring } = {}) => {
    const researcher = lore.researcher();
    const logs = [];
    const site = {
      settings: readSettings(env, fileURLToPath(new URL('.', import.meta.url))),
      log: createLogger({ logLevel: 'info', secrets: [] }, { write: (line) => logs.push(line) }),
      openLibrary: researcher.openLibrary,
      researcher,
      renderer,
      savedAnswers: answersInMemory(),
      ask: (question, options) => around(() => researcher.answerQuestion(question, options), options),
      ...wiring,
    };
    const { url, close } = await listen({ host: '127.0.0.1', ports: [0], settingNames: '' }, createApp(site));
    onEnd(close);
    return { ...clientOf(url), researcher, logs, publish, store: lore.store };
  };
}

export function answersInMemory(kept = new Map()) {
  return { save: async (key, saved) => void kept.set(key, saved), find: async (key) => kept.get(key) };
}

/** For `around`: each question shows its steps, and then waits to be let go or for its visitor to leave. */
export function holdQuestions() {
  const held = [];
  const around = async (answer, { signal }) => {
    const result = await answer();
    await new Promise((letGo, reject) => {
      held.push({ letGo, signal });
      if (signal.aborted) reject(signal.reason);
      signal.addEventListener('abort', () => reject(signal.reason));
    });
    return result;
  };
  return { held, around };
}
