import { expect, it, onTestFinished } from 'vitest';
import { createGeminiEmbedder } from '../../../src/models/embeddings/gemini-embedder.js';
import { FREE_TIER, PAID_TIER, startMeteredEmbeddings } from '../../support/gemini/embedding-quota.js';

const documents = (length, text = 'word') => Array.from({ length }, (_, n) => ({ title: `T${n}`, text }));

async function open(quotas, { minuteMs = 1500, warn = undefined } = {}) {
  const gemini = await startMeteredEmbeddings(quotas, { minuteMs });
  onTestFinished(gemini.stop);
  const embedder = createGeminiEmbedder({ apiKey: 'key', baseUrl: gemini.url, minuteMs, warn });
  const waits = [];
  const embed = (some, signal?) => embedder.embedDocuments(some, signal, (wait) => waits.push(wait));
  return { gemini, embedder, embed, waits, sizes: () => gemini.served.map(({ texts }) => texts) };
}

it('holds nothing back from a paid key', async () => {
  const { embed, sizes, waits } = await open(PAID_TIER, { minuteMs: 3_600_000 });
  expect(await embed(documents(500, 'word '.repeat(200)))).toHaveLength(500);
  expect([sizes(), waits]).toEqual([[100, 100, 100, 100, 100], []]);
});

it('learns from one refusal that each text counts as a request, and that the key is a free one', async () => {
  const { gemini, embed, sizes, waits } = await open({ ...FREE_TIER, requests: 50 });
  await embed(documents(130));
  expect([gemini.refused, sizes()]).toEqual([['RequestsPerMinute'], [45, 45, 40]]);
  expect(waits).toEqual([
    {
      note: expect.stringMatching(/limit for this minute.*waits 2 s.*HTTP 429.*exceeded your current/),
      documentsADay: 1000,
    },
  ]);
});

it("learns a paid key's limit on tokens, and cuts a batch that is over it", async () => {
  const { gemini, embed, sizes, waits } = await open({ ...PAID_TIER, tokens: 20_000 });
  await embed(documents(100, 'word '.repeat(200)));
  expect([gemini.refused, sizes()]).toEqual([['InputTokensPerMinute'], [61, 39]]);
  expect(waits[0].documentsADay).toBeUndefined();
});

it('holds back a batch but not a query, and can be cancelled while it waits', async () => {
  const { embed, embedder, sizes, waits } = await open({ ...FREE_TIER, requests: 150 }, { minuteMs: 600_000 });
  const cancel = new AbortController();
  const batch = embed(documents(200), cancel.signal);
  await expect.poll(() => waits.length, { timeout: 30_000 }).toBe(1);
  await embedder.embedQuery('who');
  cancel.abort();
  await expect(batch).rejects.toThrow(/abort/);
  expect(sizes()).toEqual([100, 1]);
});

it("stops at the day's limit, and gives its value", async () => {
  const { embed } = await open({ ...FREE_TIER, requests: 1000, requestsADay: 150 });
  await expect(embed(documents(200))).rejects.toMatchObject({
    message: expect.stringMatching(/quota for today.*EMBEDDINGS=local.*exceeded your current quota/),
    documentsADay: 150,
  });
});

it("gives Google's words to the host and not to a member, where no crawl listens", async () => {
  const warnings = [];
  const { embedder } = await open({ ...FREE_TIER, requestsADay: 0 }, { warn: (warning) => warnings.push(warning) });
  await expect(embedder.embedDocuments(documents(1))).rejects.toThrow('quota for today');
  await expect(embedder.embedQuery('who')).rejects.toThrow(/EMBEDDINGS=local\.$/);
  expect(warnings).toEqual(Array(2).fill(expect.stringContaining('exceeded your current quota')));
});
