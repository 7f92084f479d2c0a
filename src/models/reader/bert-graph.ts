import { OnnxGraph } from './onnx-graph.js';
import type { Weights } from './safetensors.js';

/** `ranker` gives one score for a question and a text; `spotter` gives, for each token, how well an answer starts and ends there. */
export type Network = 'ranker' | 'spotter';

const LAYERS = 6;
const HEADS = 12;
const EPSILON = 1e-12;

/** Both networks are BERT encoders. Their files only name the parts differently. */
const PART_NAMES = {
  ranker: {
    embeddings: 'bert.embeddings',
    layer: 'bert.encoder.layer',
    attention: ['attention.self.query', 'attention.self.key', 'attention.self.value'],
    attended: { linear: 'attention.output.dense', norm: 'attention.output.LayerNorm' },
    widened: 'intermediate.dense',
    narrowed: { linear: 'output.dense', norm: 'output.LayerNorm' },
  },
  spotter: {
    embeddings: 'distilbert.embeddings',
    layer: 'distilbert.transformer.layer',
    attention: ['attention.q_lin', 'attention.k_lin', 'attention.v_lin'],
    attended: { linear: 'attention.out_lin', norm: 'sa_layer_norm' },
    widened: 'ffn.lin1',
    narrowed: { linear: 'ffn.lin2', norm: 'output_layer_norm' },
  },
};

/** An ONNX model from a network's weights. It takes one sequence as `ids`, `positions` and `segments`, and gives `logits`. */
export function bertGraph(network: Network, tensor: (name: string) => Weights): Uint8Array {
  const graph = new OnnxGraph();
  const names = PART_NAMES[network];
  const isRanker = network === 'ranker';
  const linear = (input: string, part: string): string =>
    graph.linear(input, tensor(`${part}.weight`), tensor(`${part}.bias`));
  const normalised = (input: string, part: string): string => {
    const [scale, shift] = [graph.floats(tensor(`${part}.weight`)), graph.floats(tensor(`${part}.bias`))];
    return graph.apply('LayerNormalization', [input, scale, shift], { epsilon: EPSILON });
  };

  const tables = { ids: 'word', positions: 'position', ...(isRanker && { segments: 'token_type' }) };
  const embedded = Object.entries(tables).map(([input, table]) =>
    graph.lookUp(tensor(`${names.embeddings}.${table}_embeddings.weight`), input),
  );
  let states = normalised(graph.apply('Sum', embedded), `${names.embeddings}.LayerNorm`);

  for (let layer = 0; layer < LAYERS; layer++) {
    const part = (name: string): string => `${names.layer}.${layer}.${name}`;
    const addedTo = (base: string, change: string, parts: { linear: string; norm: string }): string =>
      normalised(graph.apply('Add', [base, linear(change, part(parts.linear))]), part(parts.norm));
    // The score is read from the first token alone, so the last layer need not work out the others.
    const asking =
      isRanker && layer === LAYERS - 1 ? graph.apply('Gather', [states, graph.integers(0)], { axis: 1 }) : states;
    const projections = names.attention.map((name, at) => linear(at === 0 ? asking : states, part(name)));
    const attention = graph.apply('MultiHeadAttention', projections, { num_heads: HEADS });
    const attended = addedTo(asking, attention, names.attended);
    states = addedTo(attended, graph.apply('Gelu', [linear(attended, part(names.widened))]), names.narrowed);
  }

  const logits = isRanker
    ? linear(graph.apply('Tanh', [linear(states, 'bert.pooler.dense')]), 'classifier')
    : linear(states, 'qa_outputs');
  return graph.encode(Object.keys(tables), logits, 'logits');
}
