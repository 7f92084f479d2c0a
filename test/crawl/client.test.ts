import { expect, it, onTestFinished } from 'vitest';
import { createLiveWiki } from '../../src/crawl/live-wiki.js';
import { createApiSource } from '../../src/crawl/wiki/api-source.js';
import { createWikiClient } from '../../src/crawl/wiki/client.js';
import { contactProblem, paceFor } from '../../src/crawl/wiki/etiquette.js';
import { faults } from '../support/wiki/faulty-server.js';
import { SMALL_DEITIES } from '../support/wiki/small-pages.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';
import { virtualClock } from './crawling.js';

const signal = new AbortController().signal;

async function connect({ contact, ...options } = {}) {
  const wiki = await startSmallWiki();
  onTestFinished(wiki.stop);
  const settings = { apiUrl: wiki.apiUrl, contact };
  return {
    wiki,
    source: createApiSource(createWikiClient(settings, options), wiki.apiUrl),
    live: createLiveWiki(settings, options.onWait),
  };
}

it('names itself and its operator, asks for gzip and maxlag, and follows continuation', async () => {
  const { wiki, source } = await connect({ contact: 'jürgen@example.org\n' });
  expect([...(await source.wikitext(SMALL_DEITIES)).keys()]).toEqual(SMALL_DEITIES);
  expect(wiki.requests).toHaveLength(2);
  const [{ headers, params }] = wiki.requests;
  expect(headers['user-agent']).toMatch(/^Promptheon\/[\d.]+ \(j%C3%BCrgen@example\.org\) Node/);
  expect([headers['accept-encoding'], params.maxlag]).toEqual(['gzip', '5']);
});

it('waits as told after an HTML 429 and after maxlag in a 200, says so, and goes on', async () => {
  const notes = [];
  const { wiki, source } = await connect({ onWait: (note) => notes.push(note) });
  const replies = [faults.tooManyRequests(2), faults.lag(1)];
  wiki.fault = () => replies.shift();
  expect((await source.lookUp(['Dias'])).get('Dias').title).toBe('Zeus');
  const [first, second, third] = wiki.requests.map(({ time }) => time);
  expect(second - first).toBeGreaterThanOrEqual(2000);
  expect(third - second).toBeGreaterThanOrEqual(1000);
  expect(notes).toEqual([
    expect.stringMatching(/limiting our requests \(HTTP 429: 429, Too many requests at [^)]*\): waiting 2 s/),
    expect.stringMatching(/lagging \(maxlag: Waiting for a replica: 9 seconds lagged\): waiting 1 s/),
  ]);
});

it('gives up at once on a wait of hours, given as a date, and on a refusal', async () => {
  const { wiki, source } = await connect();
  wiki.fault = () => faults.tooManyRequests(new Date(Date.now() + 7_200_000).toUTCString());
  await expect(source.lookUp(['Zeus'])).rejects.toThrow('Crawl again later');
  wiki.fault = () => ({ status: 403, body: 'Set a user agent' });
  await expect(source.lookUp(['Zeus'])).rejects.toThrow(/HTTP 403: Set a user agent.*WIKI_CONTACT/);
  expect(wiki.requests).toHaveLength(2);
});

it('tries again after a time-out, and says when an address is no API', async () => {
  const { wiki, source } = await connect({ timeoutMs: 2000 });
  wiki.fault = () => wiki.requests.length === 1 && faults.silence();
  expect((await source.lookUp(['Zeus'])).size).toBe(1);
  const other = await connect();
  other.wiki.fault = () => ({ body: '<html>Main Page</html>' });
  await expect(other.source.site()).rejects.toThrow('api.php');
});

it('tells of each retry, with the reason that the wiki or the network gave', async () => {
  const notes = [];
  const { wiki, source } = await connect({ onWait: (note) => notes.push(note), clock: virtualClock() });
  const replies = [{ body: JSON.stringify({ error: { code: 'readonly', info: 'The wiki is in read-only mode.' } }) }];
  wiki.fault = () => replies.shift();
  await source.lookUp(['Zeus']);
  expect(notes).toEqual([expect.stringMatching(/readonly: The wiki is in read-only mode.*trying again in 1 s/)]);
  await wiki.stop();
  await expect(source.lookUp(['Zeus'])).rejects.toThrow(/ECONNREFUSED.*half an hour/);
});

it('posts a batch whose titles are too long for an address', async () => {
  const { source } = await connect();
  const long = Array.from({ length: 49 }, (_, at) => `${'Ω'.repeat(100)}${at}`);
  expect([...(await source.lookUp([...long, 'Zeus'])).keys()]).toEqual(['Zeus']);
});

it("keeps under Wikimedia's limits, and says how to go faster", () => {
  const apiUrl = 'https://wiki.example/w/api.php';
  expect(60_000 / paceFor({ apiUrl }).gapMs).toBeLessThan(10);
  expect(paceFor({ apiUrl }).advice).toContain('WIKI_CONTACT');
  expect(60_000 / paceFor({ apiUrl, contact: 'me@example.org' }).gapMs).toBeLessThan(200);
  expect(paceFor({ apiUrl: 'http://127.0.0.1:1/api.php' }).gapMs).toBe(0);
});

it('searches and reads live, by section and through redirects', async () => {
  const { live } = await connect();
  expect(await live.search('goats', signal)).toEqual([{ title: 'Thor', snippet: '"goats"' }]);
  const page = await live.read('dias', signal);
  expect(page.sections.map(({ heading }) => heading)).toEqual(['', 'Myths', 'Infobox']);
  expect(page.sections[1]).toMatchObject({
    url: 'https://en.wikipedia.org/wiki/Zeus#Myths',
    text: expect.stringContaining('thunderbolt'),
  });
  expect(await live.read('Nobody', signal)).toBeUndefined();
  expect(await live.read('Zeus|Hera', signal)).toBeUndefined();
});

it('fails a live look-up at once on a 429, and sends no other until the wait is over', async () => {
  const warnings = [];
  const { live, wiki } = await connect({ onWait: (warning) => warnings.push(warning) });
  wiki.fault = () => faults.tooManyRequests(600);
  await expect(live.search('goats', signal)).rejects.toThrow('just now');
  expect(warnings).toEqual([expect.stringContaining('Too many requests')]);
  await expect(live.read('Zeus', signal)).rejects.toThrow('just now');
  expect(wiki.requests).toHaveLength(1);
});

it('counts only the contacts that Wikimedia does, and keeps the slow pace for any other', () => {
  const counted = ['me@example.org', 'https://example.org/me', '[[User:Some one]]', 'wikipedia:en; User:Someone'];
  expect(counted.filter(contactProblem)).toEqual([]);
  for (const contact of ['myname', 'example.org', 'me@localhost', '@me', 'User:Someone']) {
    expect(contactProblem(contact)).toMatch(/e-mail address.*User:/);
    expect(paceFor({ apiUrl: 'https://wiki.example/w/api.php', contact }).gapMs).toBeGreaterThan(6000);
  }
  expect(contactProblem(`https://example.org/${'a'.repeat(500)}`)).toContain('too long');
});
