import { mkdtempSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { UserError } from '../../src/base/errors.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { exportIndex } from '../../src/store/export.js';
import { importIndex } from '../../src/store/import.js';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { openQdrantStore } from '../../src/store/qdrant/qdrant-store.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { startQdrant } from '../support/qdrant.js';
import { scratchFolder } from '../support/scratch.js';
import { collect, crawlState, deity, passage, sample } from './sample.js';

const scratch = scratchFolder();
afterAll(scratch.remove);
const newFolder = () => mkdtempSync(join(scratch.path, 'x'));
const newStore = () => openEmbeddedStore(newFolder());
const exported = async (store) => (await collect(exportIndex(store))).join('');
function saved(content) {
  const file = join(newFolder(), 'index.jsonl');
  writeFileSync(file, content);
  return file;
}

const store = newStore();
let text;
beforeAll(async () => {
  await publishKnowledge(store, sample(), {
    source: 'wikipedia',
    embedder: hashEmbedder(),
    extraRecords: crawlState(),
  });
  text = await exported(store);
});

describe('export', () => {
  it('writes nodes and edges as the contract says, in plain ASCII', () => {
    const lines = text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const ofKind = (kind) => lines.filter((line) => line.kind === kind);
    expect(lines[0]).toMatchObject({ kind: 'header', formatVersion: 3, embeddingModel: 'hash' });
    expect(ofKind('deity')).toMatchObject(sample().entries);
    expect(ofKind('relation')).toMatchObject(
      sample()
        .relations.slice(0, 2)
        .map(({ kind, ...edge }) => ({ ...edge, relationKind: kind })),
    );
    expect(ofKind('relation').every(({ distance }) => distance > 0 && distance <= 1)).toBe(true);
    expect(ofKind('pageless-relation')).toMatchObject([{ target: '~Móði', distance: null }]);
    expect(text).toMatch(/^[\n -~]+$/);
  });

  it('keeps other entries out of the lines that format 1 had, and imports them again', async () => {
    const { entries, passages, relations } = sample();
    const attributes = [{ kind: 'abode', value: 'the sea', evidence: relations[0].evidence }];
    const wider = newStore();
    await publishKnowledge(
      wider,
      {
        entries: [...entries, deity('serpent', 'Serpent', { type: 'creature', attributes })],
        passages: [...passages, passage('serpent', 0, 'It lies in the sea.')],
        relations: [...relations, { ...relations[0], target: 'serpent' }],
      },
      { source: 'wikipedia', embedder: hashEmbedder() },
    );
    const whole = await exported(wider);
    const lines = whole.match(/.*"serpent".*/g).map((line) => JSON.parse(line));
    expect(lines).toMatchObject([
      { kind: 'entry', type: 'creature', attributes },
      { kind: 'entry-relation', type: 'parent' },
      { kind: 'entry-passage' },
    ]);
    const restored = newStore();
    await importIndex(restored, saved(whole));
    expect(await exported(restored)).toBe(whole);
  });

  it('says when there is no index', () => expect(exported(newStore())).rejects.toThrow(/no index/));

  it('fails rather than mix two publications', async () => {
    const changing = newStore();
    await importIndex(changing, saved(text));
    const lines = exportIndex(changing);
    await lines.next();
    await importIndex(changing, saved(text));
    await expect(collect(lines)).rejects.toThrow(/Export again/);
  });
});

describe('import', () => {
  it('carries everything to Qdrant and back', async ({ onTestFinished }) => {
    const qdrant = await startQdrant();
    onTestFinished(qdrant.stop);
    const remote = openQdrantStore({ url: qdrant.url });
    await importIndex(remote, saved(text));
    expect(await exported(remote)).toBe(text);
  }, 180_000);

  const utf16 = (content) => Buffer.from(content, 'utf16le');
  it.each([
    ['gzip', () => gzipSync(text)],
    ['a BOM, CRLF and blank lines', () => `\ufeff${text.replaceAll('\n', '\r\n\r\n')}`],
    ['UTF-16', () => utf16(`\ufeff${text}`)],
    ['big-endian UTF-16 in gzip', () => gzipSync(utf16(`\ufeff${text}`).swap16())],
    ['unescaped letters and no last line break', () => text.replaceAll('\\u00f6', 'ö').trim()],
  ])('reads a file saved with %s', async (_, content) => {
    const copy = newStore();
    await importIndex(copy, saved(content()));
    expect(await exported(copy)).toBe(text);
  });

  const withLine = (line) => saved(text.replace('\n', `\n${line}\n`));
  const longPage = `{"kind":"page","key":"k","data":"${'x'.repeat(1024 ** 2)}"}\n`;
  function hugeFile() {
    const file = saved(text);
    truncateSync(file, 3 * 1024 ** 3);
    return file;
  }
  it.each([
    [/no such file/, () => join(scratch.path, 'absent')],
    [/a folder/, newFolder],
    [/is empty/, () => saved('')],
    [/not a Promptheon export/, () => saved('<mediawiki>\n')],
    [/not text/, () => saved(Buffer.from([0x89, 0x50, 0x4e, 0x47]))],
    [/line \d+ is cut short/, () => saved(text.slice(0, 2000))],
    [/it is cut short/, () => saved(text.replace(/.*\n$/, ''))],
    [/it is cut short/, () => saved(gzipSync(text).subarray(0, -4))],
    [/16 records, but .* 17/, () => saved(text.replace(/\n{"kind":"page".*/, ''))],
    [/after its end/, () => saved(text + text)],
    [/format 4.*Update/, () => saved(text.replace('"formatVersion":3', '"formatVersion":4'))],
    [/line 2 has no valid "kind"/, () => withLine('{"kind":"hero"}')],
    [/line 2 has no valid "url"/, () => saved(text.replace('https://', 'javascript:'))],
    [/line 2 has no valid "vector"/, () => saved(text.replace(/"vector":"[^"]+"/, '"vector":"/////w=="'))],
    [/nested more than 32/, () => withLine(`{"kind":"page","key":"k","data":${'['.repeat(1e5)}${']'.repeat(1e5)}}`)],
    [/longer than 8 MB/, () => saved(gzipSync('x'.repeat(9 * 1024 ** 2)))],
    [/only blanks/, () => saved(gzipSync('\n'.repeat(1e6)))],
    [/100 times its size/, () => saved(gzipSync(text.replace('\n', `\n${longPage.repeat(40)}`)))],
    [/more than 2 GB/, hugeFile],
  ])('refuses a file with %s and keeps the index', async (reason, file) => {
    const before = await store.info();
    const error = await importIndex(store, file()).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toMatch(reason);
    expect(await store.info()).toEqual(before);
  });
});
