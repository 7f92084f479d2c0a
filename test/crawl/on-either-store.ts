import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { exportIndex } from '../../src/store/export.js';
import { collect } from '../store/sample.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { readRows } from '../support/shared.js';
import { mythPage } from '../support/wiki/small-pages.js';

/**
 * Release c4c1dc2 made these of the small wiki, changed as in `expectFormat2Upgraded`. Users have data like this:
 * never regenerate them.
 */
export const format2 = (name) => fileURLToPath(new URL(`fixtures/format-2/${name}`, import.meta.url));

/** Its one entry that is no deity was found by its name in the starter set. */
export const AS_FORMAT_2 = { starter: { starterNames: async () => ['Perseus'] } };

export const exported = async (store) => (await collect(exportIndex(store))).map((line) => JSON.parse(line));

/** The store must hold the fixture. */
export async function expectFormat2Upgraded({ store, wiki, crawl, crawler }) {
  const [header, ...records] = readRows(format2('export.jsonl'));
  expect(await exported(store)).toEqual([{ ...header, formatVersion: 3 }, ...records]);
  await store.verify();
  const embedder = hashEmbedder({ dimensions: 16 });
  const [thor] = (await store.passageRecords('thor')).filter(({ passage }) => passage.text.includes('goats'));
  for (const by of [{ keywords: 'goats' }, { vector: thor.vector }])
    expect((await store.search({ by, limit: 1 }))[0].passage).toEqual(thor.passage);

  wiki.edit('Perseus', mythPage('Perseus', 'a hero, the son of [[Odin]] and Danae', 'Heroes in Norse mythology'));
  wiki.move('Odin', 'Woden');
  const report = await crawl({}, { embedder });
  expect(report).toMatchObject({ outcome: 'published', added: [], removed: [], entries: 14, passagesEmbedded: 0 });
  expect(wiki.textsAsked()).toEqual(expect.arrayContaining(['Zeus', 'Woden', 'Perseus']));
  expect(await store.info()).toMatchObject({ formatVersion: 3, embeddingModel: 'hash' });

  await crawler().undo();
  expect((await exported(store)).slice(1)).toEqual(records);
}

/** `killAt(moment, child)` arranges the deaths that the child cannot arrange itself: see dying-crawl.mjs. */
export async function expectVandalismUndone({ store, wiki, crawl, crawler, dataDir }, { qdrant, killAt } = {}) {
  const consorts = async () => {
    await store.verify();
    return (await store.relations(['zeus']))
      .filter(({ type }) => type === 'consort')
      .map(({ label, target }) => `${label} ${target}`);
  };
  async function killed(moment) {
    const script = fileURLToPath(new URL('dying-crawl.mjs', import.meta.url));
    const order = JSON.stringify({ moment, dataDir, apiUrl: wiki.apiUrl, qdrant });
    const child = spawn(process.execPath, [script, order], { stdio: 'inherit' });
    killAt?.(moment, child);
    expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
  }
  await crawl();
  const [sound, soundRecords] = [await consorts(), (await exported(store)).slice(1)];

  wiki.edit('Zeus', (text) => text.replace('[[Hera]]', '[[Bob]]'));
  await killed('while publishing');
  expect(await consorts()).toEqual(sound);
  expect((await crawl()).facts).toContainEqual({
    change: 'added',
    kind: 'tie',
    entry: 'Zeus',
    text: 'Zeus, consort of Bob',
    evidence: { quote: 'Consort: Bob', url: 'https://en.wikipedia.org/wiki/Zeus', page: 'Zeus' },
  });
  expect((await store.search({ by: { keywords: 'goats' }, limit: 1 }))[0].passage.entryId).toBe('thor');

  await killed('before the swap');
  expect(await consorts()).toContain('consort of ~Bob');
  await killed('after the swap');
  expect([await consorts(), (await exported(store)).slice(1)]).toEqual([sound, soundRecords]);
  await expect(crawler().undo()).rejects.toThrow('no crawl to undo');

  // As the undo says, the next crawl meets the edit again.
  expect((await crawl()).changed).toEqual(['Zeus']);
  const { nextRefreshAt } = await crawler().undo();
  expect(Math.round((Date.parse(nextRefreshAt) - Date.now()) / 86_400_000)).toBe(7);
  expect(await consorts()).toEqual(sound);
}
