import { afterAll, beforeAll } from 'vitest';
import { createModelHealth } from '../../src/models/chat/model-health.js';
import { toExchange } from '../../src/research/answer.js';
import { createResearcher } from '../../src/setup/create-researcher.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { mapCache } from '../support/agent-kit.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { scratchFolder } from '../support/scratch.js';
import { smallLore } from './small-lore.js';

/** Publishes the small lore for one test file. Each `researcher` has a cache of its own unless it is given one. */
export function useSmallLore(extraText = {}) {
  const folder = scratchFolder();
  const store = openEmbeddedStore(folder.path);
  const embedder = hashEmbedder();
  const publish = () => publishKnowledge(store, smallLore(extraText), { source: 'wikipedia', embedder });
  beforeAll(publish);
  afterAll(async () => {
    await store.close();
    folder.remove();
  });

  const researcher = ({ cache = mapCache(), ...parts } = {}) =>
    createResearcher({ store, embedder, cache, models: [], health: createModelHealth(cache), ...parts });
  return {
    store,
    publish,
    researcher,
    ask: (question, parts = {}) => researcher(parts).answerQuestion(question),
    /** Gives the answer to the last question. */
    async converse(questions, parts = {}) {
      const history = [];
      let answer;
      for (const question of questions) {
        answer = await researcher(parts).answerQuestion(question, { history });
        history.push(toExchange(question, answer));
      }
      return answer;
    },
  };
}

export const namesIn = ({ figure }) => figure.graph.nodes.map(({ name }) => name);

export const edgesIn = ({ figure }) =>
  figure.graph.edges.map(({ source, label, target }) => `${source} ${label} ${target}`);

export const firstLine = ({ text }) => text.split('\n')[0];
