import { gzipSync } from 'node:zlib';
import { Redis } from 'ioredis';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { SavedAnswers } from '../../src/queue/saved-answers.js';
import { readRows } from '../support/shared.js';
import { expectGoodConduct, expectPicture } from './checks.js';
import { startRig } from './rig.js';

// The fixtures are what the first release wrote to Redis and to Discord, over the small wiki.
const fixture = (name) => readRows(new URL(`fixtures/${name}-format-1.jsonl`, import.meta.url));
const [parents, chain] = fixture('answers');
let rig;
let discord;
let redis;

beforeAll(async () => {
  rig = await startRig();
  discord = rig.discord;
  redis = new Redis(rig.redis.url);
  for (const { key, saved } of [parents, chain]) {
    await redis.set(`promptheon:answer:${key}`, gzipSync(JSON.stringify(saved)));
  }
});
afterEach(() => expectGoodConduct(rig));
afterAll(() => {
  redis?.disconnect();
  return rig?.stop();
});

async function runStored({ queue, data }) {
  const channel = discord.addChannel();
  const reply = discord.addMessage(channel);
  await rig.runStored(queue, { ...data, address: { ...data.address, channelId: channel.id, messageId: reply.id } });
  return reply;
}

describe('jobs queued by the first release', () => {
  it.for(fixture('jobs'))('still run: $expected', async (job) => {
    expect((await runStored(job)).text).toContain(job.expected);
  });

  it('are delivered, picture and all, if that release had already found the answer', async () => {
    const [{ queue, data }] = fixture('jobs');
    const result = { key: parents.key, heading: '> **Ares?**', attribution: 'Answered by rule', notes: [] };
    await redis.hset('promptheon:job:i-1', 'outcome', JSON.stringify({ ending: 'done', result }));
    const address = { ...data.address, interaction: { ...data.address.interaction, id: '1' } };
    const reply = await runStored({ queue, data: { ...data, address } });
    expect(reply.text).toContain('Ares’s parents are **Hera** [1] and **Zeus** [2].');
    expectPicture(reply);
  });
});

describe('answers saved by the first release', () => {
  const posted = ({ components }) => discord.addMessage(discord.addChannel(), components);

  it('gain a confidence, types and kinds as they are read', async () => {
    const { answer } = await new SavedAnswers(redis, 1).find(parents.key);
    expect(answer.confidence).toBe('sure');
    expect(answer.figure.graph.nodes.map(({ type }) => type)).toEqual(['deity', 'deity', 'deity']);
    expect(answer.figure.graph.edges[1]).toMatchObject({ kind: 'parent', sourceGender: 'female', label: 'mother of' });
  });

  it.for([parents, chain])('keep Sources, Explore and the menu: $saved.answer.figure.title', async (old) => {
    const reply = posted(old);
    expect((await rig.told(discord.click(reply, 'Sources'))).text).toMatch(/\*\*Hera\*\*, mother of \*\*Ares\*\*/);
    const [page] = (await rig.told(discord.click(reply, 'Explore'))).files;
    expect(String(Buffer.from(page.bytes))).toMatch(/^<!doctype html>.*Hera/is);
    expect((await rig.ended(await discord.choose(reply, 'Hera'))).text).toContain('goddess of marriage');
  });

  it('can be followed up', async () => {
    const form = await discord.click(posted(parents), 'Follow up');
    expect((await rig.ended(await discord.submit(form, 'What is his Roman equivalent?'))).text).toContain('Mars');
  });
});
