import { createHash } from 'node:crypto';
import { isWorthDrawing } from '../../src/lore/graph.js';
import { portableJsonSchema } from '../../src/models/chat/json-schema.js';
import { createModelHealth } from '../../src/models/chat/model-health.js';
import { toExchange } from '../../src/research/answer.js';
import { createResearcher } from '../../src/setup/create-researcher.js';
import { cacheWithoutAnswers } from './test-index.js';

/** The product's researcher with another model, which remembers nothing from earlier runs. */
export function researcherWith({ store, embedder, reader }, model) {
  const cache = cacheWithoutAnswers();
  return createResearcher({ store, embedder, reader, cache, models: [model], health: createModelHealth(cache) });
}

/** A model that gives `replies`, each `{ text }` or `{ calls }`, in turn, and then has nothing to say. */
export function replayedModel(replies, traits = {}) {
  const requests = [];
  const name = 'openai-compatible:replayed';
  return {
    ...traits,
    name,
    requests,
    async *respond(request) {
      const { calls = [], modelCalls = 1, ...reply } = replies[requests.push(request) - 1] ?? {};
      const numbered = calls.map((call, at) => ({ ...call, id: `${requests.length}-${at}` }));
      return {
        text: '',
        ...reply,
        model: name,
        calls: numbered,
        usage: { modelCalls, inputTokens: 0, outputTokens: 0 },
      };
    },
  };
}

/** In `line`, "earlier >> later" is a follow-up. */
export async function askLine(researcher, line, options = {}) {
  const [question, earlier] = line.split(' >> ').reverse();
  const history = earlier ? [toExchange(earlier, await researcher.answerQuestion(earlier, { isFree: true }))] : [];
  return researcher.answerQuestion(question, { ...options, history });
}

/** Changes with the instructions and with any tool's declaration. */
export function promptKey({ system, tools }) {
  const declared = tools.map(({ name, description, schema }) => [name, description, portableJsonSchema(schema)]);
  return createHash('sha256')
    .update(JSON.stringify([system, declared]))
    .digest('hex')
    .slice(0, 8);
}

/** Each edge, and then each node that has none. */
export function pictureInWords({ figure }) {
  if (!isWorthDrawing(figure)) return [];
  const { nodes, edges } = figure.graph;
  const nameOf = (id) => nodes.find((node) => node.id === id)?.name;
  const alone = nodes.filter(({ id }) => !edges.some(({ source, target }) => id === source || id === target));
  return [
    ...edges.map(({ source, label, target }) => `${nameOf(source)} ${label} ${nameOf(target)}`).sort(),
    ...alone.map(({ name }) => name),
  ];
}

export function transcript(line, answer) {
  const { steps, text, notes, sources, confidence, driver, usage } = answer;
  return [
    `# ${line}`,
    ...steps.map((step) => `${step.type}: ${step.text}`),
    `\n${text}\n`,
    ...notes.map((note) => `Note: ${note}`),
    sources.map(({ number, title }) => `[${number}] ${title}`).join(' '),
    `Picture: ${pictureInWords(answer).join('; ') || 'none'}`,
    `${driver}, ${confidence}, model calls: ${usage.modelCalls}\n`,
  ].join('\n');
}
