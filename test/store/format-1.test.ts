import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { importIndex } from '../../src/store/import.js';
import { passageTerms } from '../../src/store/keywords.js';
import { openLedger } from '../../src/store/ledger.js';
import { toPoint } from '../../src/store/qdrant/points.js';
import { scratchFolder } from '../support/scratch.js';
import { expectFormat1Whole, fixture } from './format-1-opens.js';
import { deity, passage } from './sample.js';

describe('stored data of format 1', () => {
  let folder;
  let store;
  beforeEach(() => {
    folder = scratchFolder();
    store = openEmbeddedStore(folder.path);
  });
  afterEach(() => store.close().then(folder.remove));

  it.each([
    ['an export', () => importIndex(store, fixture('export.jsonl'))],
    ['an embedded index', () => cpSync(fixture('index'), join(folder.path, 'index'), { recursive: true })],
  ])('is searched, and exported whole, from %s', async (_, restore) => {
    await restore();
    await expectFormat1Whole(store);
  });
});

describe('what format 1 derives from a passage', () => {
  const owner = deity('ord', 'Örð', { roles: ['sea'] });

  it('has the same terms and weights', () => {
    const text = 'Þe Baʿal’s sons were sailing, and sailed, to Æsir-land in 1200 (天照, Ἄρης).';
    expect(Object.fromEntries(passageTerms(passage('ord', 0, text, 'Myths'), owner))).toMatchInlineSnapshot(`
      {
        "1200": 148,
        "aesir": 148,
        "baal": 148,
        "land": 148,
        "myth": 148,
        "ord": 148,
        "sail": 177,
        "son": 148,
        "αρησ": 148,
        "天": 148,
        "照": 148,
      }
    `);
  });

  it('is the same point in Qdrant', () => {
    const ledger = openLedger({ source: 'wikipedia', embeddingModel: 'hash' });
    ledger.admit({ kind: 'entry', entry: owner });
    const record = { kind: 'passage', passage: passage('ord', 0, 'Waves.'), vector: Float32Array.of(0, 1) };
    const { payload, vector } = toPoint(2, record, ledger);
    expect(JSON.parse(payload.json)).toEqual({ kind: 'passage', passage: record.passage });
    expect({ ...payload, json: undefined, vector }).toMatchInlineSnapshot(`
      {
        "cultures": [
          "norse",
        ],
        "deity": "ord",
        "gender": "male",
        "json": undefined,
        "kind": "passage",
        "roles": [
          "sea",
        ],
        "type": "deity",
        "vector": {
          "keywords": {
            "indices": [
              3944540986,
              3657739657,
            ],
            "values": [
              1.6600000000000001,
              1.6600000000000001,
            ],
          },
          "meaning": [
            0,
            1,
          ],
        },
      }
    `);
  });
});
