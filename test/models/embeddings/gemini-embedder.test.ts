import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { cosineDistance, toUnitLength } from '../../../src/base/vectors.js';
import { EmbeddingUnavailableError } from '../../../src/models/embeddings/errors.js';
import { createGeminiEmbedder } from '../../../src/models/embeddings/gemini-embedder.js';
import { startGemini } from '../../support/gemini/index.js';
import { readSharedJson, withoutShared } from '../../support/shared.js';

const MODEL = 'gemini-embedding-2';
let gemini;
beforeAll(async () => {
  gemini = await startGemini();
});
afterAll(() => gemini.stop());
afterEach(() => {
  expect(gemini.rejections).toEqual([]);
  gemini.reset();
});

const open = (options = {}) => createGeminiEmbedder({ apiKey: gemini.apiKey, baseUrl: gemini.url, ...options });
const documents = (length, text = 'word') => Array.from({ length }, (_, n) => ({ title: `T${n}`, text }));
const sent = () => gemini.embedBatches.flat().map(({ content, taskType }) => [content.parts[0].text, taskType]);
const batchSizes = () => gemini.embedBatches.map((batch) => batch.length);

it.each([
  [MODEL, ['title: T0 | text: word', undefined], ['task: search result | query: who', undefined]],
  ['gemini-embedding-001', ['T0: word', 'RETRIEVAL_DOCUMENT'], ['who', 'RETRIEVAL_QUERY']],
])('states the task as %s wants it, and gives unit vectors', async (model, ...expected) => {
  const embedder = open({ model });
  const vectors = [...(await embedder.embedDocuments(documents(1))), await embedder.embedQuery('who')];
  expect(sent()).toEqual(expected);
  for (const vector of vectors) expect([vector.length, Math.hypot(...vector)]).toEqual([768, expect.closeTo(1, 5)]);
  expect(embedder.model).toContain(model);
});

it('sends many documents in few batches, in order', async () => {
  const vectors = await open().embedDocuments(documents(200));
  expect(batchSizes()).toEqual([100, 100]);
  expect(await open().embedDocuments(documents(200).slice(-1))).toEqual(vectors.slice(-1));
});

it('waits as long as a per-minute 429 advises', async () => {
  gemini.failModel(MODEL, 'per-minute', 1);
  const started = performance.now();
  const batch = open({ minuteMs: 500 }).embedDocuments(documents(100));
  await vi.waitUntil(() => gemini.embedBatches.length > 0, { timeout: 30_000 });
  gemini.failModel(MODEL);
  expect(await batch).toHaveLength(100);
  expect(performance.now() - started).toBeGreaterThan(990);
});

it.each([
  ['per-day', 1, /quota for today/],
  ['not-found', 1, /retired.*EMBEDDINGS=local/],
  ['overloaded', 5, /overloaded/],
])('gives up on %s after %i attempts', async (fault, attempts, message) => {
  gemini.failModel(MODEL, fault);
  await expect(open({ minuteMs: 100 }).embedDocuments(documents(1))).rejects.toThrow(message);
  expect(gemini.embedBatches).toHaveLength(attempts);
});

it('never makes a question wait for quota, nor asks again at once', async () => {
  gemini.failModel(MODEL, 'per-minute', 600);
  const embedder = open();
  await expect(embedder.embedQuery('one')).rejects.toThrow(EmbeddingUnavailableError);
  await expect(embedder.embedQuery('two')).rejects.toThrow(EmbeddingUnavailableError);
  expect(gemini.embedBatches).toHaveLength(1);
});

it('names a bad key', () => expect(open({ apiKey: 'wrong' }).embedQuery('who')).rejects.toThrow(/GEMINI_API_KEY/));

describe.skipIf(withoutShared)('recorded replies', () => {
  function replay(name) {
    gemini.replay(name);
    return readSharedJson(`specs/gemini-responses/${name}.json`).exchanges[0];
  }

  it('batch-embed-768 becomes the vector of a query', async () => {
    const { body } = replay('batch-embed-768');
    const vector = await open().embedQuery('Hello, world!');
    expect(cosineDistance(vector, Float32Array.from(body.embeddings[0].values))).toBeCloseTo(0, 4);
  });

  it('batch-embed-two-documents answers the texts that we send, and is cut to our length', async () => {
    const { request, body } = replay('batch-embed-two-documents');
    const vectors = await open().embedDocuments(['hello', 'world'].map((text) => ({ title: '', text })));
    expect(gemini.embedBatches[0]).toMatchObject(request.requests);
    expect(vectors).toEqual(body.embeddings.map(({ values }) => toUnitLength(values.slice(0, 768))));
  });

  it('one vector for two documents is refused', async () => {
    replay('batch-embed-768');
    await expect(open().embedDocuments(documents(2))).rejects.toThrow(/1 whole vectors for 2 texts/);
  });
});
