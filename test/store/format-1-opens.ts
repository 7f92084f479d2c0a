import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { exportIndex } from '../../src/store/export.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { readRows } from '../support/shared.js';
import { collect } from './sample.js';

/** Users have data like this. Never regenerate it: a change needs a new format, and this one must still be read. */
export const fixture = (name) => fileURLToPath(new URL(`fixtures/format-1/${name}`, import.meta.url));

export async function expectFormat1Whole(store) {
  const vector = await hashEmbedder({ dimensions: 16 }).embedQuery('An He sits above all others');
  const best = async (by, filter?) => (await store.search({ by, filter, limit: 1 }))[0]?.passage.id;
  expect((await store.entries({ roles: ['sea'] }))[0].name).toBe('Njörðr');
  expect([await best({ keywords: 'goat' }), await best({ vector })]).toEqual(['thor#1', 'an#0']);
  expect(await best({ vector }, { types: ['deity'] })).toBe('an#0');
  expect(await best({ vector }, { types: ['creature'] })).toBeUndefined();
  expect(await store.relations(['thor'])).toMatchObject([{ target: '~Móði', kind: 'parent' }]);

  const [header, ...records] = readRows(fixture('export.jsonl'));
  const exported = (await collect(exportIndex(store))).map((line) => JSON.parse(line));
  expect(exported).toMatchObject([{ ...header, formatVersion: 3 }, ...records]);
}
