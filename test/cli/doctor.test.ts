import { describe, expect, it } from 'vitest';
import { startDiscord } from '../support/discord/index.js';
import { startGemini } from '../support/gemini/index.js';
import { startOpenAi } from '../support/openai/index.js';
import { NOWHERE, runProduct } from '../support/product.js';
import { startRedis } from '../support/redis.js';
import { forThisTest, testFolder } from '../support/test-folder.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';

const SECRET = 'hunter2-hunter2';

it('passes with nothing set up, and says what is off', async () => {
  const wiki = await forThisTest(startSmallWiki());
  const { code, stdout } = await runProduct(['doctor'], { env: { WIKI_API_URL: wiki.apiUrl } });
  expect(code, stdout).toBe(0);
  expect(stdout).toMatch(/^ok +Pictures.*^off +Discord.*^off +Gemini.*^ok +Embeddings/ms);
});

describe('with every service', () => {
  async function startServices(redisArgs = []) {
    const [discord, gemini, llm, redis, wiki] = await Promise.all(
      [
        startDiscord(),
        startGemini(),
        startOpenAi({ apiKey: 'local-key', script: [{ text: 'OK' }] }),
        startRedis({ password: 'redis-password', args: redisArgs }),
        startSmallWiki(),
      ].map(forThisTest),
    );
    const env = {
      ...discord.env,
      GEMINI_API_KEY: gemini.apiKey,
      GOOGLE_GEMINI_BASE_URL: gemini.url,
      LLM_BASE_URL: llm.url,
      LLM_MODEL: llm.model,
      LLM_API_KEY: 'local-key',
      REDIS_URL: redis.url,
      WIKI_API_URL: wiki.apiUrl,
    };
    return { discord, gemini, redis, env };
  }

  it('warns of what works badly, without a login or a Gemini call', async () => {
    const { discord, gemini, env } = await startServices(['--appendonly', 'no', '--maxmemory-policy', 'allkeys-lru']);
    const cwd = testFolder({ '.env': 'GEMINI_MODELS=gemini-3.8-flash,gemini-retired\nWIKI_CONTAKT=me@example.org' });
    const { code, stdout } = await runProduct(['doctor'], { cwd, env });
    expect(code, stdout).toBe(0);
    expect(stdout.match(/^warn.*/gm)).toEqual(
      [/WIKI_CONTACT/, /public/, /noeviction/, /appendonly/, /gemini-retired.*GEMINI_MODELS/].map((text) =>
        expect.stringMatching(text),
      ),
    );
    expect(stdout).not.toMatch(/^off/m);
    expect(stdout).toContain(`client_id=${discord.applicationId}`);
    expect([discord.identifies.length, gemini.requests.length]).toEqual([0, 0]);
  });

  it('finds the portal settings that would break the first start, or leave re-crawls open', async () => {
    const { discord, env } = await startServices();
    Object.assign(discord.application, {
      interactions_endpoint_url: 'https://example.org/interactions',
      bot_require_code_grant: true,
      bot_public: true,
    });
    const open = await runProduct(['doctor'], { env });
    expect([open.code, ...open.stdout.match(/^(?:FAIL|warn) +Discord.*/gm)]).toEqual([
      1,
      expect.stringMatching(/^FAIL.*Interactions Endpoint URL/),
      expect.stringMatching(/^FAIL.*Code Grant/),
      expect.stringMatching(/^warn.*RECRAWL_SERVER_IDS/),
    ]);
    const closed = await runProduct(['doctor'], { env: { ...env, RECRAWL_SERVER_IDS: '1' } });
    expect(closed.stdout).not.toContain('RECRAWL_SERVER_IDS');
  });

  it('names the setting behind each failure, and no secret', async () => {
    const { redis, env } = await startServices();
    const wrong = {
      QDRANT_URL: NOWHERE,
      DISCORD_TOKEN: SECRET,
      REDIS_URL: `redis://:${SECRET}@127.0.0.1:${redis.port}`,
      WIKI_API_URL: `${NOWHERE}/api.php`,
      GEMINI_API_KEY: SECRET,
      LLM_API_KEY: SECRET,
    };
    const { code, stdout, stderr } = await runProduct(['doctor'], { env: { ...env, ...wrong } });
    expect([code, stderr]).toEqual([1, '']);
    expect(stdout.match(/^FAIL.*/gm)).toEqual(Object.keys(wrong).map((name) => expect.stringContaining(name)));
    expect(stdout).not.toContain(SECRET);
  });
});

describe('with --live', () => {
  const usesTheTool = ({ results }) =>
    results.length > 0 ? { text: results[0].text } : { calls: [{ name: 'look_up', args: { day: 'Monday' } }] };

  it('puts a question with a tool to each model, and gives the words of one that refuses, without the key', async () => {
    const gemini = await forThisTest(startGemini({ script: usesTheTool }));
    gemini.failModel('gemini-3.5-flash-lite', 'no-credit');
    gemini.failModel('gemini-flash-lite-latest', 'suspended');
    const env = { GEMINI_API_KEY: gemini.apiKey, GOOGLE_GEMINI_BASE_URL: gemini.url };
    const { code, stdout } = await runProduct(['doctor', '--live'], { env });
    expect([code, ...stdout.match(/^.*Live question.*/gm)]).toEqual([
      1,
      expect.stringMatching(/^ok.*3\.8.*called a tool/),
      expect.stringMatching(/^FAIL.*402.*prepayment credits are depleted/),
      expect.stringMatching(/^FAIL.*403.*has been suspended/),
    ]);
    expect(stdout).toMatch(/^ok +Reader/m);
    expect(stdout).not.toContain(gemini.apiKey);
  });

  it('finds a context that is too small, and a model that calls no tool', async () => {
    const llm = await forThisTest(startOpenAi({ script: { text: 'OK' }, ollamaContext: 4096 }));
    const env = { LLM_BASE_URL: llm.url, LLM_MODEL: llm.model, READER: 'off' };
    const { stdout } = await runProduct(['doctor', '--live'], { env });
    expect(stdout).toMatch(/^warn +Model server.*4,?096.*^FAIL +Live question.*did not use a tool/ms);
  });
});
