import { createHash, randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ensureFile } from '../../../src/models/local/download.js';
import { shareDownload } from '../../../src/models/local/shared-download.js';
import { serveOnLoopback } from '../../support/loopback-server.js';
import { forThisTest, testFolder } from '../../support/test-folder.js';

const BYTES = randomBytes(100_000);
const BREAK_AT = 97_000;
const FILE = { path: 'weights', bytes: BYTES.length, sha256: createHash('sha256').update(BYTES).digest('hex') };
const MODEL = { part: 'reader', title: 'test model', Failure: Error, repository: 'some/model', revision: 'abc123' };

afterEach(() => vi.restoreAllMocks());

const whole = (response) => response.end(BYTES);
const ranged = (response, from) => response.writeHead(from ? 206 : 200).end(BYTES.subarray(from));
const refused = (status) => (response) => response.writeHead(status).end();

/** Gives each request the next reply. `broken` hangs up once the client has taken most of the file. */
async function startMirror(replies, files = {}) {
  const requests = [];
  let breaking;
  const { url } = await forThisTest(
    serveOnLoopback(async ({ url, headers }, response) => {
      const from = Number(headers.range?.match(/\d+/) ?? 0);
      requests.push([url.split('/')[4], from]);
      const reply = replies.shift();
      if (reply !== 'broken') return reply(response, from);
      breaking = response;
      response.write(BYTES.subarray(0, BREAK_AT));
    }),
  );
  const cacheDir = testFolder(files);
  const onProgress = (_, received) => received === BREAK_AT && breaking?.destroy();
  const ensure = async () => {
    rmSync(join(cacheDir, 'model', 'last-failure.txt'), { force: true });
    const path = await ensureFile(MODEL, FILE, {
      cacheDir,
      endpoint: url,
      signal: new AbortController().signal,
      onProgress,
    });
    return readFileSync(path).equals(BYTES);
  };
  return { url, requests, cacheDir, ensure };
}

describe('a download that breaks', () => {
  it.for([
    ['from where it stopped', ranged],
    ['with a mirror that knows no ranges', whole],
  ])('goes on at once, %s', async ([, reply]) => {
    const { ensure, requests, cacheDir } = await startMirror(['broken', reply]);
    expect([await ensure(), requests.at(-1)]).toEqual([true, ['abc123', BREAK_AT]]);
    expect(readdirSync(join(cacheDir, 'model'))).toEqual(['weights']);
  });

  it('keeps what it has through an outage and a login page', async () => {
    const { ensure, requests } = await startMirror(['broken', refused(503), (reply) => reply.end('Sign in'), ranged]);
    await expect(ensure()).rejects.toThrow('HTTP 503');
    await expect(ensure()).rejects.toThrow('not the model');
    expect([await ensure(), requests.at(-1)[1]]).toEqual([true, BREAK_AT]);
  });

  it('goes on from the part of a process that was killed', async () => {
    const { ensure, requests } = await startMirror([ranged], { 'model/weights.killed.part': BYTES.subarray(0, 500) });
    expect([await ensure(), requests]).toEqual([true, [['abc123', 500]]]);
  });

  it('starts afresh after a part that turns out to be damaged', async () => {
    const { ensure } = await startMirror([ranged, ranged], { 'model/weights.part': 'damaged' });
    await expect(ensure()).rejects.toThrow('not the model');
    expect(await ensure()).toBe(true);
  });
});

it('asks for the main branch only where a mirror lacks the pinned revision', async () => {
  const { ensure, requests } = await startMirror([refused(404), whole]);
  expect([await ensure(), requests.map(([revision]) => revision)]).toEqual([true, ['abc123', 'main']]);
});

describe('a cache folder that takes no file', () => {
  const hub = (cacheDir, endpoint) => ({ cacheDir, endpoint, signal: new AbortController().signal });

  it('is named as the cause, and nothing is downloaded', async () => {
    const { url, requests, cacheDir } = await startMirror([], { 'a-file': '' });
    const failing = ensureFile(MODEL, FILE, hub(join(cacheDir, 'a-file'), url));
    await expect(failing).rejects.toThrow(/could not be saved.*PROMPTHEON_CACHE_DIR to a folder that you may write to/);
    expect(requests).toEqual([]);
  });

  it('is called full when it is', async () => {
    const { url, cacheDir } = await startMirror([whole], { probe: '' });
    const file = await open(join(cacheDir, 'probe'));
    const full = Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    vi.spyOn(Object.getPrototypeOf(file), 'appendFile').mockRejectedValue(full);
    await file.close();
    await expect(ensureFile(MODEL, FILE, hub(cacheDir, url))).rejects.toThrow(/ENOSPC.*The disk is full/);
  });
});

describe('whoever needs a model that is being downloaded', () => {
  /** What a caller gets when a file of 91 MB has come in at this speed for four seconds, and is finished later. */
  async function outcomeAt(megabits, options = {}) {
    const file = { bytes: 91e6 };
    let [hub, finish] = [];
    const ensure = (given) => {
      hub = given;
      return new Promise((resolve) => {
        finish = resolve;
      });
    };
    const download = shareDownload(MODEL, ensure, options);
    const outcome = download.files().catch(({ message }) => message);
    hub.onProgress(file, 1);
    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 4000);
    hub.onProgress(file, (megabits * 4e6) / 8);
    finish('the files');
    return [await outcome, await download.files()];
  }

  it('is turned away on a slow line, and the download goes on', async () => {
    expect(await outcomeAt(3)).toEqual([expect.stringMatching(/still being downloaded \(2 of 91 MB\)/), 'the files']);
  });

  it.for([
    ['on a fast line', 50, {}],
    ['on a slow one, if it is a crawl', 3, { isPatient: true }],
  ])('waits %s', async ([, megabits, options]) => {
    expect(await outcomeAt(megabits, options)).toEqual(['the files', 'the files']);
  });
});
