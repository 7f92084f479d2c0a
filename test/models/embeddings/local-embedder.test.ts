import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { cosineDistance } from '../../../src/base/vectors.js';
import { EmbeddingUnavailableError } from '../../../src/models/embeddings/errors.js';
import { createLocalEmbedder } from '../../../src/models/embeddings/local-embedder.js';
import { ensureModelFiles } from '../../../src/models/embeddings/model-files.js';
import { createEmbeddingProcess } from '../../../src/models/embeddings/model-pool.js';
import { serveOnLoopback } from '../../support/loopback-server.js';
import { scratchFolder } from '../../support/scratch.js';
import { userCache } from '../../support/user-cache.js';

const cacheDir = userCache('models');
const embedder = createLocalEmbedder({ cacheDir, endpoint: process.env.HF_ENDPOINT });
const scratch = scratchFolder();
beforeAll(() => embedder.embedQuery('ready'));
afterAll(() => embedder.close().finally(scratch.remove));

const tale = (length) =>
  Array.from({ length }, (_, n) => ({ title: 'Tale', text: `On day ${n} the river rose again.` }));
const modelFile = (name) => join(cacheDir, 'all-MiniLM-L6-v2', name);

describe('the real model', () => {
  it('puts a question nearest to the passage that answers it in other words', async () => {
    const [sea, smith] = await embedder.embedDocuments([
      { title: 'One', text: 'He calms the waves and protects sailors.' },
      { title: 'Two', text: 'He hammers bronze at his forge.' },
    ]);
    const ocean = await embedder.embedQuery('who rules the ocean');
    const metal = await embedder.embedQuery('a blacksmith');
    expect([sea.length, Math.hypot(...sea)]).toEqual([384, expect.closeTo(1, 5)]);
    expect(cosineDistance(ocean, sea)).toBeLessThan(cosineDistance(ocean, smith));
    expect(cosineDistance(metal, smith)).toBeLessThan(cosineDistance(metal, sea));
  });

  it('gives a text the same vector alone and among many, and answers a query ahead of them', async () => {
    const documents = tale(150);
    const batch = embedder.embedDocuments(documents);
    const first = await Promise.race([batch.then(() => 'batch'), embedder.embedQuery('urgent').then(() => 'query')]);
    expect(first).toBe('query');
    const vectors = await batch;
    for (const index of [0, 77, 149])
      expect(await embedder.embedDocuments([documents[index]])).toEqual([vectors[index]]);
  });

  it('takes empty, broken and overlong text', async () => {
    for (const text of ['', '\0\ud800😀', 'word '.repeat(50_000), '神'.repeat(5000)]) {
      expect(Math.hypot(...(await embedder.embedQuery(text)))).toBeCloseTo(1, 5);
    }
  });

  it('drops a cancelled batch and goes on', async () => {
    const cancel = new AbortController();
    const batch = embedder.embedDocuments(tale(100_000), cancel.signal);
    await embedder.embedQuery('under way');
    cancel.abort(new Error('cancelled'));
    await expect(batch).rejects.toThrow('cancelled');
    expect(await embedder.embedDocuments(tale(1))).toHaveLength(1);
  });

  it('lets a program that never closes it end', async () => {
    const script = `import { createLocalEmbedder } from '#built/src/models/embeddings/local-embedder.js';
      console.log((await createLocalEmbedder({ cacheDir: process.argv[1] }).embedQuery('hello')).length + '');`;
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script, cacheDir]);
    expect(stdout).toBe('384\n');
  });

  it('reports a process that cannot load the model, or that dies', async () => {
    const model = createEmbeddingProcess(
      {
        weights: modelFile('tokenizer.json'),
        tokenizer: modelFile('tokenizer.json'),
      },
      60_000,
    );
    await expect(model.run('hello', true)).rejects.toThrow(EmbeddingUnavailableError);
    await Promise.all([expect(model.run('hello', true)).rejects.toThrow(/could not run.*SIGKILL/), model.stop()]);
  });
});

describe('the download, from a mirror', () => {
  let mirror;
  let requests;
  afterEach(() => {
    vi.restoreAllMocks();
    return mirror.stop();
  });
  const sound = (path) => readFileSync(modelFile(basename(path)));
  async function startMirror(reply) {
    requests = [];
    mirror = await serveOnLoopback(async ({ url }, response) => {
      requests.push(url);
      reply(response, url);
    });
    const folder = mkdtempSync(join(scratch.path, 'cache'));
    return { folder, files: join(folder, 'all-MiniLM-L6-v2') };
  }
  const ensure = (folder) =>
    ensureModelFiles({ cacheDir: folder, endpoint: `${mirror.url}/`, signal: new AbortController().signal });

  it('runs twice at once, clears an abandoned part, and later fetches only a damaged file', async () => {
    const { folder, files } = await startMirror((response, url) => response.end(sound(url)));
    mkdirSync(files);
    writeFileSync(join(files, 'old.part'), 'half');
    utimesSync(join(files, 'old.part'), 0, 0);
    const [{ tokenizer }] = await Promise.all([ensure(folder), ensure(folder)]);
    expect(readdirSync(files).sort()).toEqual(['model_quantized.onnx', 'tokenizer.json']);

    writeFileSync(tokenizer, sound(tokenizer).fill(32, 100, 110));
    requests = [];
    await ensure(folder);
    expect(requests).toEqual([expect.stringMatching(/^\/Xenova\/all-MiniLM-L6-v2\/resolve\/\w{40}\/tokenizer.json$/)]);
    expect(readFileSync(tokenizer).equals(sound(tokenizer))).toBe(true);
  });

  it.each([
    ['an error', (response) => response.writeHead(503).end()],
    ['a login page', (response) => response.end('<html>Sign in</html>')],
  ])('keeps nothing of %s, and does not ask again for a while', async (_, reply) => {
    const { folder, files } = await startMirror(reply);
    const ask = () => createLocalEmbedder({ cacheDir: folder, endpoint: mirror.url }).embedQuery('hello');
    await expect(ask()).rejects.toThrow(/could not be downloaded.*HF_ENDPOINT/);
    await expect(ask()).rejects.toThrow(EmbeddingUnavailableError);
    expect([requests.length, readdirSync(files)]).toEqual([1, ['last-failure.txt']]);

    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 3 * 60_000);
    await expect(ask()).rejects.toThrow(EmbeddingUnavailableError);
    expect(requests).toHaveLength(2);
  });

  it('lets a caller give up on a hung download, and ends it on close', async () => {
    const cancel = new AbortController();
    const { folder, files } = await startMirror(() => cancel.abort(new Error('gave up')));
    const waiting = createLocalEmbedder({ cacheDir: folder, endpoint: mirror.url });
    await expect(waiting.embedQuery('hello', cancel.signal)).rejects.toThrow('gave up');
    await waiting.close();
    expect(readdirSync(files)).toEqual([]);
  });
});
