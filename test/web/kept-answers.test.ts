import { cpSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { AnswerFolder } from '../../src/queue/saved/answer-folder.js';
import { SavedAnswers } from '../../src/queue/saved-answers.js';
import { startRedis } from '../support/redis.js';
import { testFolder } from '../support/test-folder.js';
import { useSite } from './site.js';

/** As version 0.1.0 wrote them: b follows a on the web, and e follows d, which is a member's. Redis's are in Base64. */
const RELEASED = JSON.parse(readFileSync(new URL('fixtures/answers-0.1.0.json', import.meta.url), 'utf8'));
const DAY_MS = 24 * 3_600_000;
const key = (letter) => letter.repeat(22);
const saved = (more = {}) => ({ answer: { text: 'Words', steps: [] }, history: [], isFromWeb: true, ...more });

const serve = useSite();
let [server, redis] = [];
beforeAll(async () => {
  server = await startRedis();
  redis = new Redis(server.url);
});
afterEach(async () => {
  vi.useRealTimers();
  await redis.flushall();
});
afterAll(async () => {
  redis?.disconnect();
  await server?.stop();
});

function releasedFolder(expiry = Date.now() + DAY_MS) {
  const folder = testFolder(RELEASED.files);
  for (const name of readdirSync(folder)) utimesSync(join(folder, name), new Date(), new Date(expiry));
  return folder;
}

async function releasedRedis() {
  for (const [name, bytes] of Object.entries(RELEASED.redisStrings)) {
    await redis.set(name, Buffer.from(bytes, 'base64'), 'PX', DAY_MS);
  }
  for (const [name, items] of Object.entries(RELEASED.redisLists)) await redis.rpush(name, ...items);
  return new SavedAnswers(redis, DAY_MS);
}

function copyOf(folder) {
  const copy = testFolder();
  cpSync(folder, copy, { recursive: true });
  return new AnswerFolder(copy, DAY_MS);
}

describe('answers kept by version 0.1.0', () => {
  it.each([
    ['a folder', async () => new AnswerFolder(releasedFolder(), DAY_MS)],
    ['a plain copy of that folder', async () => copyOf(releasedFolder())],
    ['Redis', releasedRedis],
  ])('open from %s with their steps, conversation and graph, and can be followed up', async (_, open) => {
    const { text, json, ask } = await serve({ savedAnswers: await open() });
    expect(await text(`/answers/${key('b')}`)).toMatch(/Who is Thor\?.*Who is his father\?.*Odin.*How this was found/s);
    expect((await json(`/answers/${key('b')}/graph.json`)).nodes.map(({ id }) => id)).toContain('odin');
    const { answer, url } = await ask('Who is his mother?', { follows: key('b') });
    expect([answer, await text(url)]).toEqual([expect.stringContaining('Thor'), expect.stringContaining(key('a'))]);
  });

  it('open by an Explore link, and as the turn before a follow-up on the web', async () => {
    const { text } = await serve({ savedAnswers: await releasedRedis() });
    expect(await text(`/explore/${key('d')}`)).toMatch(/Who is Thor\?.*Ask a follow-up/s);
    expect(await text(`/answers/${key('e')}`)).toContain(`<a href="answers/${key('d')}">Who is Thor?`);
  });

  it('stay expired once they have expired', async () => {
    expect(await new AnswerFolder(releasedFolder(Date.now() - DAY_MS), DAY_MS).find(key('a'))).toBeUndefined();
  });
});

describe('a folder of answers', () => {
  it('can be copied, which neither ends nor renews them', async () => {
    const folder = testFolder();
    await new AnswerFolder(folder, DAY_MS).save('k', saved());
    const copy = copyOf(folder);
    expect(await copy.find('k')).toEqual(saved());
    vi.setSystemTime(Date.now() + DAY_MS);
    expect(await copy.find('k')).toBeUndefined();
  });

  it('loses the expired and the oldest', async () => {
    const folder = testFolder();
    const saveLater = (name, laterMs) => {
      vi.setSystemTime(Date.now() + laterMs);
      return new AnswerFolder(folder, DAY_MS, 2).save(name, saved());
    };
    for (const name of ['a', 'b', 'c']) await saveLater(name, 1000);
    const found = await Promise.all(['a', 'b', 'c'].map((name) => new AnswerFolder(folder, DAY_MS).find(name)));
    expect(found.map(Boolean)).toEqual([false, true, true]);
    await saveLater('d', DAY_MS);
    expect(readdirSync(folder)).toHaveLength(1);
  });
});

describe('answers in Redis', () => {
  it("keep only visitors' latest, who push no member's out", async () => {
    const answers = new SavedAnswers(redis, DAY_MS, 2);
    await answers.save('member', saved({ isFromWeb: false }));
    for (const name of ['a', 'b', 'c']) await answers.save(name, saved());
    const found = await Promise.all(['member', 'a', 'b', 'c'].map((name) => answers.find(name)));
    expect(found.map(Boolean)).toEqual([true, false, true, true]);
  });

  it("lose a forgotten member's turn from a visitor's follow-up", async () => {
    const savedAnswers = await releasedRedis();
    await savedAnswers.save(key('d'), await savedAnswers.find(key('d')));
    const { ask, text } = await serve({ savedAnswers });
    const { url } = await ask('Who is his father?', { follows: key('d') });
    expect(await text(url)).toContain('Who is Thor?');
    await savedAnswers.forget('a-member');
    expect(await text(url)).toMatch(/^(?!.*Who is Thor\?).*Who is his father\?/s);
  });
});

it('answers without a link where the answer cannot be saved', async () => {
  const save = () => Promise.reject(Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' }));
  const { ask, text, logs } = await serve({ savedAnswers: { save, find: async () => undefined } });
  const { id, url, answer, notes } = await ask('Who is the father of Thor?');
  expect([url, answer, notes]).toEqual([
    undefined,
    expect.stringContaining('Odin'),
    [expect.stringMatching(/no link/)],
  ]);
  expect(await text(`/answers/${id}`)).toMatch(/^(?!.*Copy link).*Odin.*no link to share/s);
  expect(logs.join()).toContain('ENOSPC');
});
