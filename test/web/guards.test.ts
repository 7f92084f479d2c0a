import { describe, expect, it } from 'vitest';
import { UserError } from '../../src/base/errors.js';
import { fewAtOnce } from '../../src/web/guards/few-at-once.js';
import { Places } from '../../src/web/guards/places.js';
import { visitorAddress } from '../../src/web/guards/visitor-address.js';
import { gate } from '../e2e/rig.js';
import { until } from '../support/until.js';
import { eventsIn, STREAMED } from './client.js';
import { holdQuestions, useSite } from './site.js';

const serve = useSite();
const QUESTION = { question: 'Who is Thor?' };
const from = (address) => ({ 'x-forwarded-for': address });

describe('limits by address', () => {
  async function statusesFrom(addresses, env = {}) {
    const { post } = await serve({ env: { WEB_QUESTIONS_PER_HOUR: '1', ...env } });
    const statuses = [];
    for (const address of addresses) statuses.push((await post(QUESTION, from(address))).status);
    return statuses;
  }

  it('are not fooled by a forwarded address where no proxy is trusted', async () => {
    expect(await statusesFrom(['192.0.2.1', '192.0.2.2'])).toEqual([200, 429]);
  });

  it('tell visitors apart behind a trusted proxy, whatever they put in front of its word', async () => {
    const addresses = ['192.0.2.1', '192.0.2.2', '192.0.2.9, 192.0.2.1'];
    expect(await statusesFrom(addresses, { WEB_TRUSTED_PROXIES: '1' })).toEqual([200, 200, 429]);
  });

  it('warn the host once of a proxy that is not trusted', async () => {
    const { get, logs } = await serve();
    for (const address of ['192.0.2.1', '192.0.2.2']) await get('/robots.txt', { headers: from(address) });
    expect(logs).toEqual([expect.stringContaining('WEB_TRUSTED_PROXIES')]);
  });

  it('say when to come back, and do not count a question that was refused as bad', async () => {
    const { post } = await serve({ env: { WEB_QUESTIONS_PER_HOUR: '1' } });
    expect([(await post({ question: '' })).status, (await post(QUESTION)).status]).toEqual([400, 200]);
    const refusal = await post(QUESTION, STREAMED);
    expect(Number(refusal.headers.get('retry-after'))).toBeGreaterThan(3500);
    expect((await refusal.json()).error).toMatch(/1 an hour. Try again in (59|60) minutes/);
  });

  it.each([
    [5000, 'requests', '/robots.txt', 200],
    [600, 'graphs and pictures', '/entries/nobody/picture.png', 404],
  ])('allow %i %s an hour', { timeout: 180_000 }, async (allowed, what, path, status) => {
    const { get } = await serve({ env: { WEB_TRUSTED_PROXIES: '1' } });
    const getAs = async (address) => {
      const reply = await get(path, { headers: from(address) });
      return { status: reply.status, text: await reply.text() };
    };
    for (let count = 0; count < allowed; count++) expect((await getAs('192.0.2.1')).status).toBe(status);
    expect(await getAs('192.0.2.1')).toEqual({ status: 429, text: expect.stringContaining(`${what}, ${allowed} an`) });
    expect((await getAs('192.0.2.2')).status).toBe(status);
  });

  it('cover open requests of any kind, and free each place', async () => {
    const { opened, open } = gate();
    const { get } = await serve({ savedAnswers: { find: () => opened } });
    const statuses = [];
    const requests = Array.from({ length: 33 }, () =>
      get(`/answers/${'k'.repeat(22)}`).then(({ status }) => statuses.push(status)),
    );
    await until(() => statuses.length > 0);
    open();
    await Promise.all(requests);
    expect([...statuses, (await get('/')).status]).toEqual([429, ...Array(32).fill(404), 200]);
  });

  it.each([
    ['::ffff:192.0.2.1', undefined, 1, '192.0.2.1'],
    ['127.0.0.1', '192.0.2.9, 192.0.2.1, 192.0.2.7', 2, '192.0.2.1'],
    ['127.0.0.1', '192.0.2.1:5678', 1, '192.0.2.1'],
    ['127.0.0.1', 'unknown', 1, '127.0.0.1'],
    ['127.0.0.1', '[2001:DB8::1:2]:443', 1, '2001:db8:0:0::/64'],
    ['2001:0db8:0:0:5:6:7:8', undefined, 0, '2001:db8:0:0::/64'],
  ])('take %s with "%s" and %i proxies for %s', (peer, forwardedFor, proxies, expected) => {
    expect(visitorAddress(peer, forwardedFor, proxies)).toBe(expected);
  });
});

describe('open questions', () => {
  it.each([
    ['streamed', STREAMED],
    ['plain', {}],
  ])('are limited, and a visitor who leaves a %s one stops it and frees its place', async (_, headers) => {
    const { held, around } = holdQuestions();
    const { post, logs } = await serve({ around });
    const leaving = new AbortController();
    for (let count = 0; count < 4; count++) post(QUESTION, headers, { signal: leaving.signal }).catch(() => {});
    await until(() => held.length === 4);
    expect((await (await post(QUESTION)).json()).error).toContain('already has 4 questions');

    leaving.abort();
    await until(() => held.every(({ signal }) => signal.aborted));
    const next = post(QUESTION);
    (await until(() => held[4])).letGo();
    expect([(await next).status, logs]).toEqual([200, []]);
  });

  it('are limited in all', () => {
    const places = new Places({ each: 2, inAll: 2 }, 'questions');
    const [free] = [places.take('a'), places.take('b')];
    expect(() => places.take('c')).toThrow(expect.objectContaining({ status: 503 }));
    free();
    expect(() => places.take('c')).not.toThrow();
  });

  it('take turns, and one that leaves the line is never run', async () => {
    const [inTurn, leaving, staying] = [fewAtOnce(1), new AbortController(), new AbortController()];
    const seen = [];
    const run = (name, { signal }) =>
      inTurn(async () => {
        seen.push(`${name} starts`);
        await new Promise((resolve) => setTimeout(resolve, 5));
        seen.push(`${name} ends`);
      }, signal);
    const runs = Promise.allSettled([run('a', staying), run('b', leaving), run('c', staying)]);
    leaving.abort();
    await runs;
    expect(seen).toEqual(['a starts', 'a ends', 'c starts', 'c ends']);
  });

  it('keep their place until they end, though their visitor has left', async () => {
    const [inTurn, leaving, { opened, open }, seen] = [fewAtOnce(1), new AbortController(), gate(), []];
    const first = inTurn(async () => seen.push('a starts') && opened.then(() => seen.push('a ends')), leaving.signal);
    const second = inTurn(async () => seen.push('b starts'), new AbortController().signal);
    await until(() => seen.length > 0);
    leaving.abort();
    for (let turn = 0; turn < 3; turn++) await new Promise(setImmediate);
    open();
    await Promise.all([first, second]);
    expect(seen).toEqual(['a starts', 'a ends', 'b starts']);
  });
});

describe('what a visitor cannot get', () => {
  it.each([
    [{}, true],
    [{ WEB_MODELS: 'on' }, false],
  ])('paid calls, unless the host allows them (%j)', async (env, isFree) => {
    const asked = [];
    const { post } = await serve({ env, around: (answer, options) => asked.push(options.isFree) && answer() });
    await post({ ...QUESTION, isFree: false });
    expect(asked).toEqual([isFree]);
  });

  it('the cause of an outage, which goes to the log', async () => {
    const { post, logs } = await serve({ around: () => Promise.reject(new UserError('No store at secret-host.')) });
    const [plain, streamed] = [await post(QUESTION), await (await post(QUESTION, STREAMED)).text()];
    const error = expect.stringContaining('cannot be read just now');
    expect([plain.status, await plain.json(), eventsIn(streamed)]).toEqual([503, { error }, [['error', { error }]]]);
    expect(logs.join()).toContain('secret-host');
  });

  it('metrics, health, a crawl, a list of answers or a file', async () => {
    const { get } = await serve();
    const paths = ['/metrics', '/healthz', '/api/crawl', '/api/answers', '/explore/', '/assets/..%2F..%2Fpackage.json'];
    for (const path of paths) expect([path, (await get(path)).status]).toEqual([path, 404]);
  });
});
