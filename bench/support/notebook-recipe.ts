import { GoogleGenAI } from '@google/genai';
import { cosineDistance } from '../../src/base/vectors.js';

// The recipe of the notebook that this project set out to beat, written anew from its description: search, make all
// pairs, label them, measure distances, format. One call each, with all data copied through the model.

const SYSTEM = `You build graphs of deities. Search for the deities of each culture asked for, make all pairs of them,
label the pairs, measure their distances, format the graph, and then answer.`;

const names = { type: 'array', items: { type: 'string' } };
const pairs = { type: 'array', items: names };
const declare = (name, description, properties) => ({
  name,
  description,
  parametersJsonSchema: { type: 'object', properties },
});
const TOOLS = [
  declare('search', 'Finds deities of a culture.', { culture: { type: 'string' }, limit: { type: 'number' } }),
  declare('make_pairs', 'Makes every pair of the names.', { names }),
  declare('label_pairs', 'Names the relation of each pair.', { pairs }),
  declare('measure_distances', 'Adds the distance of each labelled pair.', { pairs }),
  declare('format_graph', 'Turns measured pairs into a graph.', { pairs }),
];

const SEARCHES = [
  { culture: 'greek', limit: 5 },
  { culture: 'mesopotamian', limit: 5 },
  { culture: 'canaanite', limit: 7 },
];

/** The stand-in's script: a model that follows the recipe, and keeps only one pair in five when it labels them. */
export function followRecipe(delayMs = 0) {
  return ({ wantsJson, said, step, results }) => {
    if (wantsJson) {
      const related = JSON.parse(said[0]).filter((_, at) => at % 5 === 0);
      return { json: related.map((pair) => [...pair, 'related']), delayMs };
    }
    const outputs = results.map(({ text }) => text);
    const found = outputs.slice(0, SEARCHES.length).flatMap((deities) => deities.map(({ name }) => name));
    const calls = [
      ...SEARCHES.map((args) => ({ name: 'search', args })),
      { name: 'make_pairs', args: { names: found } },
      ...['label_pairs', 'measure_distances', 'format_graph'].map((name) => ({
        name,
        args: { pairs: outputs.at(-1) },
      })),
    ];
    return calls[step] ? { calls: [calls[step]], delayMs } : { text: JSON.stringify(outputs.at(-1)), delayMs };
  };
}

/** Answers with the real SDK and the real store, and gives the graph. */
export async function askByRecipe(question, { store, gemini, model }) {
  const { models } = new GoogleGenAI({ apiKey: gemini.apiKey, httpOptions: { baseUrl: gemini.url } });
  const ids = new Map();
  const tools = {
    async search({ culture, limit }) {
      const deities = await store.entries({ types: ['deity'], cultures: [culture] }, limit);
      for (const { name, id } of deities) ids.set(name, id);
      return deities.map(({ name, summary }) => ({ name, summary }));
    },
    make_pairs: ({ names }) => names.flatMap((name, at) => names.slice(at + 1).map((other) => [name, other])),
    async label_pairs({ pairs }) {
      const config = { systemInstruction: 'Name the relation of each pair.', responseMimeType: 'application/json' };
      return JSON.parse((await models.generateContent({ model, contents: JSON.stringify(pairs), config })).text);
    },
    async measure_distances({ pairs }) {
      const vectors = await store.vectors([...ids.values()]);
      const distance = ([a, b]) => cosineDistance(vectors.get(ids.get(a)), vectors.get(ids.get(b)));
      return pairs.map((pair) => [...pair, distance(pair).toFixed(2)]);
    },
    format_graph: ({ pairs }) => ({ nodes: [...ids.keys()], edges: pairs }),
  };

  const contents = [{ role: 'user', parts: [{ text: question }] }];
  const config = { systemInstruction: SYSTEM, tools: [{ functionDeclarations: TOOLS }] };
  for (;;) {
    const reply = await models.generateContent({ model, contents, config });
    const [call] = reply.functionCalls ?? [];
    if (!call) return JSON.parse(reply.text);
    const functionResponse = { name: call.name, response: { output: await tools[call.name](call.args) } };
    contents.push(reply.candidates[0].content, { role: 'user', parts: [{ functionResponse }] });
  }
}
