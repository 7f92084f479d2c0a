import { afterEach, beforeEach, expect, it } from 'vitest';
import { cosineDistance } from '../../src/base/vectors.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { scratchFolder } from '../support/scratch.js';
import { collect, passage, sample } from './sample.js';

let scratch;
let store;
beforeEach(() => {
  scratch = scratchFolder();
  store = openEmbeddedStore(scratch.path);
});
afterEach(() => scratch.remove());

const publish = (knowledge, options) => publishKnowledge(store, knowledge, { source: 'wikipedia', ...options });
const longSample = () => ({
  ...sample(),
  passages: Array.from({ length: 250 }, (_, position) => passage('thor', position, `Deed number ${position % 240}.`)),
});

it('gives each passage its own vector', async () => {
  const embedder = hashEmbedder();
  await publish(longSample(), { embedder });
  for (const { passage, vector } of await collect(store.read('passage'))) {
    expect(vector).toEqual(await embedder.embedQuery(`Thor ${passage.text}`));
  }
});

it('gives a deity a unit vector nearest to its lead', async () => {
  await publish(sample(), { embedder: hashEmbedder() });
  const vector = (await store.vectors(['thor'])).get('thor');
  const [lead, later] = (await collect(store.read('passage'))).filter((record) => record.passage.entryId === 'thor');
  expect(Math.hypot(...vector)).toBeCloseTo(1, 5);
  expect(cosineDistance(vector, lead.vector)).toBeLessThan(cosineDistance(vector, later.vector));
  expect(cosineDistance(vector, later.vector)).toBeLessThan(cosineDistance(lead.vector, later.vector));
});

it('keeps the old index when embedding fails, falls short or is cancelled', async () => {
  const { info } = await publish(sample());
  const failure = new Error('no quota');
  const withReply = (embedDocuments) => ({ embedder: { model: 'm', embedDocuments } });
  await expect(
    publish(
      longSample(),
      withReply(() => Promise.reject(failure)),
    ),
  ).rejects.toBe(failure);
  await expect(
    publish(
      longSample(),
      withReply(async () => []),
    ),
  ).rejects.toThrow(/fewer vectors/);

  await expect(publish(longSample(), { embedder: hashEmbedder(), signal: AbortSignal.abort(failure) })).rejects.toBe(
    failure,
  );
  expect(await store.info()).toEqual(info);
});
