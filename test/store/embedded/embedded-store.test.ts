import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { openEmbeddedStore } from '../../../src/store/embedded/embedded-store.js';
import { StoreUnavailableError } from '../../../src/store/errors.js';
import { scratchFolder } from '../../support/scratch.js';
import { CRAWL, describeStoreContract, only } from '../contract.js';
import { collect } from '../sample.js';

const scratch = scratchFolder();
afterAll(scratch.remove);
const newFolder = () => mkdtempSync(join(scratch.path, 'dätä #%20 '));
const LONG_AGO = { publishedAt: '2020-01-01T00:00:00.000Z', checkedAt: '2020-01-01T00:00:00.000Z' };
const filesIn = (dataDir) => readdirSync(join(dataDir, 'index')).sort();

describe('the store contract', () => {
  describeStoreContract(() => {
    const dataDir = newFolder();
    return () => openEmbeddedStore(dataDir);
  });
});

/** Runs `code` in another process, with `store` open on the folder and `records(id)` at hand. */
function inAnotherProcess(dataDir, code) {
  const script = `
    import { openEmbeddedStore } from '#built/src/store/embedded/embedded-store.js';
    const store = openEmbeddedStore(process.argv[1]);
    const CRAWL = ${JSON.stringify(CRAWL)};
    const records = (id) => [{ kind: 'entry', entry: { ...${JSON.stringify(only('')[0].entry)}, id } }];
    ${code}`;
  return spawn(process.execPath, ['--input-type=module', '-e', script, dataDir], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
}

describe('a folder shared by processes', () => {
  it('spares the draft of a live publisher, and removes it once that is killed', async () => {
    const dataDir = newFolder();
    const store = openEmbeddedStore(dataDir);
    const child = inAnotherProcess(
      dataDir,
      `await store.publish(CRAWL, (async function* () {
         yield* records('doomed');
         console.log('half-way');
         for await (const _ of process.stdin);
       })());`,
    );
    await once(child.stdout, 'data');
    await store.publish(CRAWL, only('first'));
    expect(filesIn(dataDir).filter((name) => name.endsWith('.db'))).toHaveLength(2);

    child.kill('SIGKILL');
    await once(child, 'exit');
    expect((await store.entries())[0].id).toBe('first');
    const { version } = await store.publish(CRAWL, only('second'));
    expect(filesIn(dataDir)).toEqual([`${version}.db`, 'current.json', 'folder.lock'].sort());
  });

  it('always reads a whole index while two others publish as fast as they can', async () => {
    const dataDir = newFolder();
    const store = openEmbeddedStore(dataDir);
    await store.publish(CRAWL, only('first'));
    const loop = "for (let n = 0; n < 15; n++) await store.publish(CRAWL, records('n' + n));";
    const children = [inAnotherProcess(dataDir, loop), inAnotherProcess(dataDir, loop)];
    while (children.some((child) => child.exitCode === null && child.signalCode === null)) {
      expect(await store.entries()).toHaveLength(1);
      expect(await collect(store.read('entry'))).toHaveLength(1);
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
    expect(children.map((child) => child.exitCode)).toEqual([0, 0]);
    expect((await store.entries())[0].id).toBe('n14');
    expect(filesIn(dataDir)).toHaveLength(3);
  });
});

describe('a folder in a bad state', () => {
  it('names a truncated file, and a new publication mends it', async () => {
    const dataDir = newFolder();
    const store = openEmbeddedStore(dataDir);
    const { version } = await store.publish(CRAWL, only('a'));
    truncateSync(join(dataDir, 'index', `${version}.db`), 50);
    await expect(store.entries()).rejects.toThrow(StoreUnavailableError);
    await expect(store.entries()).rejects.toThrow(/cannot be read .* import a backup/);
    await store.publish(CRAWL, only('b'));
    expect((await store.entries())[0].id).toBe('b');
  });

  it.each([
    ['missing', rmSync],
    ['cut short', (path) => truncateSync(path, 50)],
  ])('makes a pointer that is %s again, so that no starter set replaces the crawl', async (_, damage) => {
    const dataDir = newFolder();
    const pointer = join(dataDir, 'index/current.json');
    const store = openEmbeddedStore(dataDir);
    await store.publish({ ...CRAWL, dates: LONG_AGO }, only('earlier'));
    const info = await store.publish({ ...CRAWL, undoesTo: 'replaced' }, only('latest'));
    damage(pointer);
    expect(await store.info()).toEqual(info);
    damage(pointer);
    await store.publish({ source: 'wordnet', embeddingModel: null, unlessCrawled: true }, only('starter'));
    expect((await store.entries())[0].id).toBe('latest');
    await store.restorePrevious();
    expect((await store.entries())[0].id).toBe('earlier');
  });

  it('keeps a file that it cannot read while there is no pointer', async () => {
    const dataDir = newFolder();
    const store = openEmbeddedStore(dataDir);
    const { version } = await store.publish(CRAWL, only('a'));
    rmSync(join(dataDir, 'index/current.json'));
    truncateSync(join(dataDir, 'index', `${version}.db`), 50);
    await expect(store.info()).rejects.toThrow(/current.json is lost/);
    await expect(store.publish(CRAWL, [...only('b'), ...only('b')])).rejects.toThrow(/twice/);
    expect(filesIn(dataDir)).toEqual([`${version}.db`, 'folder.lock'].sort());
  });

  it.each([
    ['cut short', (bytes) => bytes.subarray(0, -16_384)],
    ['overwritten', (bytes) => Buffer.from(bytes.toString('latin1').replace('is a deity', 'is a dodo.'), 'latin1')],
  ])('finds a file that is %s, and carries nothing over from it', async (_, damage) => {
    const dataDir = newFolder();
    const store = openEmbeddedStore(dataDir);
    const { version } = await store.publish(CRAWL, only('a'));
    const path = join(dataDir, 'index', `${version}.db`);
    await store.verify();
    writeFileSync(path, damage(readFileSync(path)));
    await expect(store.verify()).rejects.toThrow(/cut short or overwritten.*import a backup/);
    await expect(store.publish({ ...CRAWL, carriesFrom: version }, [])).rejects.toThrow(/cut short or overwritten/);
  });

  it('neither reads nor replaces an index of a newer format', async () => {
    const dataDir = newFolder();
    const store = openEmbeddedStore(dataDir);
    await store.publish(CRAWL, only('a'));
    const pointer = join(dataDir, 'index/current.json');
    writeFileSync(pointer, '{"formatVersion": 99}');
    await expect(store.info()).rejects.toThrow(/format 99.*Update Promptheon/);
    await expect(store.publish(CRAWL, only('b'))).rejects.toThrow(/format 99/);
    expect([readFileSync(pointer, 'utf8'), filesIn(dataDir).length]).toEqual(['{"formatVersion": 99}', 3]);
  });

  it('names the setting when the data folder is a file', async () => {
    const path = join(newFolder(), 'file');
    writeFileSync(path, '');
    await expect(openEmbeddedStore(path).publish(CRAWL, [])).rejects.toThrow(/cannot be written .*PROMPTHEON_DATA_DIR/);
  });
});
