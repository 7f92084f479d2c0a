import { createHash } from 'node:crypto';
import { errorReply, invalid } from './errors.js';

const FULL_SIZE = 3072;

/**
 * With the service's quirks: at most 100 items, one vector for an item however many parts it has, and shortened
 * vectors of the first model not of unit length. Texts that share words get near vectors.
 */
export function embedBatch(model, requests) {
  if (!model.startsWith('gemini-embedding-')) return errorReply('not-found', model);
  if (requests.length > 100) return invalid('At most 100 requests can be in one batch.');
  if (requests.some((request) => request.model !== `models/${model}`)) return invalid('Each item must name the model.');
  const texts = requests.map(({ content }) => (content.parts ?? []).map((part) => part.text).join(' '));
  if (texts.some((text) => !text.trim())) return invalid('The content to embed is empty.');

  const embeddings = requests.map(({ outputDimensionality: size = FULL_SIZE }, at) => {
    const length = model.endsWith('-001') ? Math.sqrt(size / FULL_SIZE) : 1;
    return { values: wordVector(texts[at], size, length) };
  });
  return { status: 200, body: { embeddings } };
}

function wordVector(text, size, length) {
  const values = new Array(size).fill(0);
  for (const word of text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [text]) {
    values[createHash('md5').update(word).digest().readUInt32BE() % size]++;
  }
  const scale = length / Math.hypot(...values);
  return values.map((value) => value * scale);
}
