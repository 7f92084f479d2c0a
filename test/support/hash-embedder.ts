import { crc32 } from 'node:zlib';
import { toUnitLength } from '../../src/base/vectors.js';
import { foldName } from '../../src/text/names.js';

/** An instant embedder for tests: texts that share words are close. `embedded` lists every document it was given. */
export function hashEmbedder({ model = 'hash', dimensions = 256 } = {}) {
  const embedded = [];
  const embed = (text) => {
    const counts = new Float32Array(dimensions);
    for (const word of foldName(text).split(' ')) counts[crc32(word) % dimensions] += Math.min(word.length + 1, 5);
    return toUnitLength(counts);
  };
  return {
    model,
    embedded,
    async embedDocuments(documents, signal?) {
      signal?.throwIfAborted();
      for (const document of documents) embedded.push(document);
      return documents.map(({ title, text }) => embed(`${title} ${text}`));
    },
    embedQuery: async (text) => embed(text),
    close: async () => {},
  };
}
