import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { superviseThread } from '../../src/base/supervised-thread.js';
import { HangError } from '../../src/base/watchdog.js';
import { createReader } from '../../src/crawl/reading/reader.js';
import { startHttpServer } from '../../src/operations/http-server.js';
import { createMetrics } from '../../src/operations/metrics.js';
import { crawlInOwnProcess } from '../../src/service/crawl-process.js';
import { buildLocalParts } from '../../src/setup/local-parts.js';
import { readSettings } from '../../src/setup/settings.js';
import { childrenOf } from '../support/children.js';
import { cleanEnvironment } from '../support/product.js';
import { forThisTest, testFolder } from '../support/test-folder.js';
import { until } from '../support/until.js';

// The processes and threads are real. Only the watchdog's clock is moved by hand.
beforeEach(() => vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] }));
afterEach(() => vi.useRealTimers());

const MINUTE = 60_000;
const settingsOfTest = () => readSettings(cleanEnvironment({ TASK_TIMEOUT_SECONDS: '10' }), testFolder());

function freeze(main) {
  const [id] = childrenOf(process.pid, main);
  process.kill(id, 'SIGSTOP');
  const isLeft = () => childrenOf(process.pid, main).includes(id);
  onTestFinished(() => void (isLeft() && process.kill(id, 'SIGKILL')));
  return { ended: () => until(() => !isLeft()) };
}

function partsOfTest(warn) {
  const parts = buildLocalParts(settingsOfTest(), warn);
  onTestFinished(parts.close);
  return parts;
}

it.for([
  ['reader', 'reader-main.js', ({ reader }) => reader.rank('Who?', ['Someone.'])],
  ['embedder', 'model-main.js', ({ embedder }) => embedder.embedQuery('Who?')],
])('replaces a hung %s, and tells the log, /healthz and /metrics', { timeout: 600_000 }, async ([part, main, use]) => {
  const warnings = [];
  const parts = partsOfTest((warning) => warnings.push(warning));
  const { registry } = createMetrics(async () => ({}));
  const { url } = await forThisTest(startHttpServer({ host: '127.0.0.1', port: 0 }, { registry, checks: {} }));
  const health = async () => (await fetch(`${url}/healthz`)).json();
  const expected = await use(parts);

  const frozen = freeze(main);
  const overdue = use(parts).catch((error) => error);
  await vi.advanceTimersByTimeAsync(11_000);
  expect((await overdue).message).toMatch(/could not run \(it hung.*TASK_TIMEOUT_SECONDS/);
  expect(warnings).toEqual([expect.stringContaining(`The ${part} gave no answer within 10 s`)]);
  expect(await health()).toMatchObject({ ok: false, checks: { [part]: false } });
  expect(await registry.metrics()).toContain(`promptheon_hangs_total{part="${part}"} 1`);

  await frozen.ended();
  expect(await use(parts)).toEqual(expected);
  expect(await health()).toMatchObject({ ok: true, checks: { [part]: true } });
});

it('replaces a thread that is caught in a loop', async () => {
  const folder = testFolder({ 'tasks.mjs': 'export function spin() { for (;;); }\nexport const echo = (x) => x;' });
  const thread = superviseThread({ part: 'parser', module: join(folder, 'tasks.mjs'), deadlineMs: () => 1000 });
  onTestFinished(thread.stop);
  await thread.run({ name: 'echo' });
  const results = Promise.all([thread.run({ name: 'spin' }).catch((e) => e), thread.run({ name: 'echo', input: 7 })]);
  vi.advanceTimersByTime(1100);
  expect(await results).toEqual([expect.any(HangError), 7]);
});

it('gives a picture its deadline', async () => {
  const drawing = partsOfTest().renderer.svg({});
  vi.advanceTimersByTime(11_000);
  await expect(drawing).rejects.toThrow('The renderer gave no answer within 10 s');
});

it('makes a page that hangs the parser a problem of that page, and not the end of the crawl', async () => {
  const parser = createReader(new AbortController().signal);
  onTestFinished(parser.close);
  const judged = parser.judgePage({});
  vi.advanceTimersByTime(4 * MINUTE);
  expect(await judged).toEqual({ problem: 'its text could not be parsed in time' });
});

it('kills a crawl’s process that has gone silent, with an error that is worth another try', async () => {
  const crawling = crawlInOwnProcess(settingsOfTest()).catch((error) => error);
  const frozen = freeze('crawl-main.js');
  vi.advanceTimersByTime(6 * MINUTE);
  expect(await crawling).toBeInstanceOf(HangError);
  await frozen.ended();
});
