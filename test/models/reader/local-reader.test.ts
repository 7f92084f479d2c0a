import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { createLocalReader } from '../../../src/models/reader/local-reader.js';
import { ReaderUnavailableError } from '../../../src/models/reader/reader.js';
import { serveOnLoopback } from '../../support/loopback-server.js';
import { modelCacheDir } from '../../support/product.js';
import { scratchFolder } from '../../support/scratch.js';

const reader = createLocalReader({ cacheDir: modelCacheDir, endpoint: process.env.HF_ENDPOINT });
const scratch = scratchFolder();
beforeAll(() => reader.rank('ready?', ['ready']), 600_000);
afterAll(() => reader.close().finally(scratch.remove));

it('scores the example of the model card as published, within the rounding of its weights', async () => {
  const scores = await reader.rank('How many people live in Berlin?', [
    'Berlin had a population of 3,520,031 registered inhabitants in an area of 891.82 square kilometers.',
    'Berlin is well known for its museums.',
  ]);
  expect(scores).toEqual([expect.closeTo(8.607, 0), expect.closeTo(-4.32, 0)]);
});

it('cuts the answer out of a text at the right places, whatever its letters', async () => {
  const text = '😀 The smith Þórðr’s rival was Ölvir. The bell was cast by Ingrid Söderström in the winter.';
  const [{ start, end }] = await reader.spot('Who cast the bell?', text);
  expect(text.slice(start, end)).toBe('Ingrid Söderström');
});

it('takes empty, broken and overlong text', async () => {
  for (const text of ['', '\0\ud800', '神 word '.repeat(400)]) {
    expect(await reader.rank(text, [text])).toEqual([expect.toSatisfy(Number.isFinite)]);
    for (const { end } of await reader.spot('what?', text)) expect(end).toBeLessThanOrEqual(text.length);
  }
});

it('lets a program that never closes it end', async () => {
  const script = `import { createLocalReader } from '#built/src/models/reader/local-reader.js';
    console.log((await createLocalReader({ cacheDir: process.argv[1] }).rank('a', ['a', 'b'])).length + '');`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script, modelCacheDir]);
  expect(stdout).toBe('2\n');
});

it('tells of its download, and refuses weights that are not the pinned ones', async () => {
  const tokenizer = readFileSync(join(modelCacheDir, 'ms-marco-MiniLM-L6-v2', 'tokenizer.json'));
  const mirror = await serveOnLoopback(async ({ url }, response) => {
    response.end(url.endsWith('tokenizer.json') ? tokenizer : Buffer.alloc(1000));
  });
  const told = [];
  const fresh = createLocalReader({ cacheDir: scratch.path, endpoint: mirror.url });
  const failure = await fresh.rank('a', ['b'], { onProgress: (text) => told.push(text) }).catch((error) => error);
  await mirror.stop();
  expect(failure).toBeInstanceOf(ReaderUnavailableError);
  expect(failure.message).toMatch(/reading model could not be downloaded.*not the model/);
  expect(told).toEqual(['Downloading a reading model: 0 of 91 MB. This happens once.']);
});
