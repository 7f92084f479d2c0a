import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { expectGoodConduct, expectPicture } from './checks.js';
import { createModel } from './model.js';
import { startRig } from './rig.js';

const DAILY_CALLS = 100;
const model = createModel();
let rig;
let discord;
let product;

beforeAll(async () => {
  const env = {
    MEMBER_QUESTIONS_PER_HOUR: '2',
    SERVER_QUESTIONS_PER_HOUR: '6',
    DAILY_MODEL_CALLS: `${DAILY_CALLS}`,
    QUEUE_SIZE: '3',
    WORKER_CONCURRENCY: '1',
    LOG_LEVEL: 'debug',
  };
  rig = await startRig({ script: model.script, env });
  discord = rig.discord;
  [product] = rig.products;
});
afterEach(() => expectGoodConduct(rig));
afterAll(() => rig?.stop());

const runs = [];
async function ask({ guild = discord.addGuild(), member = discord.addMember(), question = model.question() } = {}) {
  const run = await discord.command('ask', { question }, { member, channel: discord.addChannel({ guild }) });
  runs.push(run);
  return run;
}
const refusal = (words) => ({ ephemeral: true, text: expect.stringMatching(words) });

describe('limits', () => {
  it('refuses a member’s third question in an hour, on any server, and still shows them cards', async () => {
    const member = discord.addMember();
    for (const _ of [1, 2]) expectPicture(await rig.ended(await ask({ member })));
    expect((await ask({ member })).reply).toMatchObject(refusal(/your hourly limit.*again <t:\d+:R>/));
    expectPicture(await rig.finish('deity', { name: 'Thor' }, { member }));
  });

  it('refuses a server’s seventh question in an hour, and no other server’s', async () => {
    const guild = discord.addGuild();
    for (const _ of Array(6)) await rig.ended(await ask({ guild, question: 'Which Greek gods are there?' }));
    expect((await ask({ guild })).reply).toMatchObject(refusal(/This server has reached its hourly limit/));
    expectPicture(await rig.ended(await ask()));
  });

  it('shows places, refuses a full queue, and lets a quiet server pass a busy one', async () => {
    const held = model.heldQuestion();
    const guild = discord.addGuild();
    const running = await ask({ guild, question: held.question });
    // By the time of its second step in the thread, the bot has seen it leave the queue.
    await rig.until(() => rig.threadText(running.reply).includes('Zeus'));
    const busy = [await ask({ guild }), await ask({ guild }), await ask({ guild })];
    expect((await ask({ guild })).reply).toMatchObject(refusal(/queue is full/));
    const quiet = await ask();
    const places = [...busy, quiet].map(({ reply }) => /Next|Number \d/.exec(reply.text)[0]);
    expect(places).toEqual(['Next', 'Number 2', 'Number 3', 'Number 2']);
    expectPicture(await rig.finish('deity', { name: 'Odin' }));

    await product.waitFor(new RegExp(`${quiet.id}.*Queued`));
    expect(await (await fetch(`${product.url}/metrics`)).text()).toContain('promptheon_queue_jobs{state="waiting"} 4');
    held.letGo();
    await rig.ended(busy[2]);
    const order = rig.logs().flatMap(({ ending, jobId }) => (ending ? jobId : []));
    expect(order.slice(-4)).toEqual([busy[0], quiet, busy[1], busy[2]].map(({ id }) => `i-${id}`));
  });

  it('answers by rule once the day’s model calls are spent, and says so', async () => {
    const [counter] = await rig.redis.call('KEYS', 'promptheon:model-calls:*');
    expect(Number(await rig.redis.call('GET', counter))).toBe(rig.gemini.usage.calls);
    await rig.redis.call('SET', counter, DAILY_CALLS, 'KEEPTTL');
    const question = model.question(undefined, 'Who are the parents of Ares?');
    const reply = await rig.ended(await ask({ question }));
    await rig.redis.call('SET', counter, 0, 'KEEPTTL');
    expect(reply.text).toMatch(/Zeus.*without a language model/s);
    expect(rig.threadText(reply)).toContain('budget of model calls is spent');
    expect(model.callsFor(question)).toEqual([]);
  });
});

describe('what is left behind', () => {
  it('in Redis expires, or is one of a fixed few of bounded size', async () => {
    const keys = () => rig.redis.call('KEYS', '*');
    await rig.until(async () => !(await keys()).some((key) => /:(active|lock)$/.test(key)));
    const lasting = [];
    for (const key of await keys()) if ((await rig.redis.call('PTTL', key)) === -1) lasting.push(key);
    const fixed =
      /^promptheon:((questions|cards|crawls|web-questions|games|dailies):(meta|id|pc|events|marker)|crawl:(latest|last-whole))$/;
    expect(lasting.filter((key) => !fixed.test(key))).toEqual([]);
    expect(await rig.redis.call('HGET', 'promptheon:questions:meta', 'opts.maxLenEvents')).toBe('100');
  });

  it('in Redis and in the logs names no member, and holds no token', async () => {
    const stored = await rig.stored();
    const secrets = [rig.env.DISCORD_TOKEN, rig.env.GEMINI_API_KEY, 'redis-password'];
    for (const secret of [...secrets, ...runs.flatMap(({ token, member }) => [token, member.id])]) {
      expect(stored + product.output).not.toContain(secret);
    }
    expect(product.output).not.toContain('Which Greek gods');
  });

  it('in the logs is JSON, and follows a job by its id', () => {
    expect(rig.logs()).toHaveLength(product.output.trim().split('\n').length);
    const lines = rig.logs().filter(({ jobId }) => jobId === `i-${runs[0].id}`);
    expect(lines.map(({ msg }) => msg)).toEqual(['Queued.', 'The job has ended.']);
  });

  it('in /metrics counts it all, and /healthz is well, both on loopback', async () => {
    expect(product.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    const health = await (await fetch(`${product.url}/healthz`)).json();
    expect(health).toEqual({ ok: true, checks: { redis: true, store: true, gateway: true } });
    const metrics = await (await fetch(`${product.url}/metrics`)).text();
    expect(metrics).toContain(`promptheon_interactions_total{name="ask"} ${runs.length}`);
    expect(metrics).toContain(`promptheon_questions_total{outcome="queued"} ${runs.length - 3}`);
    expect(metrics).toContain('promptheon_questions_total{outcome="refused"} 3');
    expect(metrics).toContain(`promptheon_model_calls_total ${rig.gemini.usage.calls}`);
  });
});
