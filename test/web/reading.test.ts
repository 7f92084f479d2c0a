import { afterAll, describe, expect, it, vi } from 'vitest';
import { slipsBetween } from '../../src/text/spelling.js';
import { spanOfQuote } from '../../src/web/atlas/reading.js';
import { imagePath } from '../../src/web/images.js';
import { passage } from '../store/sample.js';
import { serveOnLoopback } from '../support/loopback-server.js';
import { CITED, webLore } from './lore.js';
import { answersInMemory, useSite } from './site.js';

vi.mock('../../src/text/spelling.js', { spy: true });

const wiki = { requests: [], reply: undefined };
const { url: wikiUrl, stop } = await serveOnLoopback(async (request, response) => {
  wiki.requests.push(request);
  wiki.reply(response);
});
afterAll(stop);
const LORE = webLore(`${wikiUrl}/athena.png`);
const serve = useSite(LORE);

describe('the API', () => {
  it("gives an entry's page by section, with its references", async () => {
    const { sections, references, image } = await (await serve()).json('/api/entries/Athena/read');
    expect(sections.map(({ heading }) => heading)).toEqual(['', 'Weaving', 'Her birth', 'Contest']);
    expect(sections[2].passages).toEqual([{ position: 2, text: expect.stringContaining(CITED) }]);
    expect([references.MLA, image.pageUrl]).toEqual([[expect.stringContaining('athena?oldid=1')], expect.any(String)]);
  });

  it('gives kin by account, a comparison, and the references of an answer', async () => {
    const { json, get, ask } = await serve();
    expect((await json('/api/entries/athena')).kin[0]).toMatchObject({
      usual: [{ id: 'zeus' }],
      accounts: [{ teller: 'Herodotus', relatives: [{ id: 'poseidon' }] }],
    });
    const { rows } = await json('/api/compare/ares/athena');
    expect(rows.find(({ heading }) => heading === 'Roles').sides[1]).toMatchObject([
      { isShared: true },
      { isShared: false },
    ]);
    for (const path of ['/api/compare/odin/Wotan', '/compare/odin/Wotan']) expect((await get(path)).status).toBe(400);
    expect((await get('/compare/ares/athena/picture.svg')).status).toBe(200);
    expect((await ask('Who is the father of Athena?')).references.APA[0]).toMatch(/^Athena\. /);
  });
});

describe('a page', () => {
  it('opens for a relative who has none, by id or by name', async () => {
    const { text, json, ask } = await serve();
    expect(await json('/api/suggestions?q=Lauf')).toMatchObject([{ id: '~Laufey', hasPage: false }]);
    for (const path of ['/entries/~Laufey', '/entries/laufey', '/entries/~Laufey/read']) {
      expect(await text(path)).toMatch(/<h1 class="grand">Laufey.*Named on the page of Loki.*href="entries\/loki"/s);
    }
    expect((await json('/entries/~Laufey/graph.json')).nodes).toHaveLength(2);
    expect((await ask('Who is Loki?', { about: '~Laufey' })).answer).toContain('Loki');
  });

  it('opens at the section of a quote that a crawl has removed, and says so', async () => {
    const page = await (await serve()).text('/entries/athena/read?section=Contest&quote=Gone');
    expect(page).toMatch(/Contest<\/h2><p id="here" class="note">The page has changed/);
  });

  it('finds a summary, which leaves out the brackets of its opening', async () => {
    const opening = passage('ra', 0, 'Ra (from an old word) is the sun. He sails. He rests.');
    expect(spanOfQuote([opening], 'Ra is the sun. He sails', '')).toMatchObject({ start: 0, end: 43 });
    expect(spanOfQuote([opening], 'Ra is the moon. He sails', '')).toBeUndefined();
  });

  it("credits another wiki's text to that wiki", async () => {
    const { text, publish } = await serve();
    await publish(LORE, { otherWiki: 'Lorepedia' });
    const page = await text('/entries/athena/read').finally(() => publish(LORE));
    expect([/adapted from Lorepedia\./.test(page), /Wikipedia|CC BY/.test(page)]).toEqual([true, false]);
  });

  it('repeats no words from its address that do not lead to it', async () => {
    const { text } = await serve();
    const paths = ['/entries/zeus?as=Planted', '/pantheons/greek?as=Planted', '/chains/ares/zeus?from=Planted'];
    for (const path of paths) expect(await text(path)).not.toContain('“Planted');
    expect(await text('/pantheons/Hellenic')).toContain('Read “Hellenic” as Greek.');
  });

  it('links the names that an answer offers', async () => {
    const around = async (answer) => ({
      ...(await answer()),
      confidence: 'none',
      text: 'No “Sul”. Did you mean Sól (Norse mythology) or Ra?',
    });
    const { text, ask } = await serve({ around });
    expect(await text((await ask('Who is Thor?')).url)).toMatch(
      /entries\/sol-norse-mythology">Sól \(Norse mythology\)<\/a> or <a [^>]*>Ra</,
    );
  });

  it('links no name whose entry has gone, nor its namesake of another culture', async () => {
    const around = async (answer) =>
      JSON.parse(
        JSON.stringify(await answer())
          .replaceAll('"odin"', '"gone"')
          .replaceAll('Odin', 'Ra'),
      );
    const { text, json, ask } = await serve({ around });
    const { url } = await ask('Who is the father of Thor?');
    expect(await text(url)).toContain('<strong>Ra</strong>');
    expect((await json(`${url}/graph.json`)).nodes).toContainEqual(
      expect.objectContaining({ id: 'gone', hasPage: false }),
    );
  });
});

describe("an entry's image", () => {
  async function fetchTwice(reply, apiUrl = `${wikiUrl}/w/api.php`) {
    Object.assign(wiki, { requests: [], reply });
    const { get } = await serve({ env: { WIKI_API_URL: apiUrl } });
    await get('/entries/athena/image');
    return get('/entries/athena/image', { headers: { cookie: 'theme=dark' } });
  }
  const as = (type, body) => (response) => response.setHeader('content-type', type).end(body);

  it('is fetched once, in our name', async () => {
    const response = await fetchTwice(as('image/png', 'pixels'));
    expect([response.headers.get('content-type'), await response.text()]).toEqual(['image/png', 'pixels']);
    expect(wiki.requests.map(({ headers }) => headers['user-agent'])).toEqual([expect.stringMatching(/^Promptheon/)]);
  });

  it.each([
    ['no plain image', as('image/svg+xml', '<svg/>')],
    ['too large', as('image/png', Buffer.alloc(3 * 1024 ** 2))],
    ['a redirect', (response) => response.writeHead(302, { location: `${wikiUrl}/other.png` }).end()],
  ])('is refused where it is %s, and not asked for again at once', async (_, reply) => {
    expect([(await fetchTwice(reply)).status, wiki.requests.length]).toEqual([503, 1]);
  });

  it('is fetched from the crawled wiki alone', async () => {
    const other = await serveOnLoopback(async () => {});
    const { status } = await fetchTwice(as('image/png', 'pixels'), `${other.url}/w/api.php`).finally(other.stop);
    expect([status, wiki.requests]).toEqual([404, []]);
    const entry = { id: 'a', image: { url: 'https://upload.wikimedia.org/a.png' } };
    const apiUrls = ['https://en.wikipedia.org/w/api.php', 'https://wiki.example/w/api.php'];
    expect(apiUrls.map((apiUrl) => imagePath(entry, { apiUrl }))).toEqual(['entries/a/image', undefined]);
  });
});

describe('a graph', () => {
  it('gives a pantheon the same colour wherever it is', async () => {
    const { json } = await serve();
    const colourOfAres = async (path) =>
      (await json(`${path}/graph.json`)).nodes.find(({ id }) => id === 'ares').colour;
    expect(await colourOfAres('/entries/mars-mythology')).toEqual(await colourOfAres('/entries/zeus'));
  });

  it("keeps its Discord server's corrections and theme", async () => {
    const [key, kept] = ['k'.repeat(22), new Map()];
    const hidden = [{ source: 'odin', kind: 'parent', target: 'thor' }];
    const inServer = async (id) => ({ researcher: researcher.within(id === 'server' ? hidden : []), theme: 'light' });
    const { researcher, text } = await serve({ savedAnswers: answersInMemory(kept), inServer });
    kept.set(key, { answer: await researcher.card({ kind: 'family', name: 'Odin' }), history: [], serverId: 'server' });
    const svg = await text(`/answers/${key}/picture.svg`);
    expect([svg.includes('Baldr'), svg.includes('Thor')]).toEqual([true, false]);
    expect(svg).toBe(await text(`/answers/${key}/picture.svg?theme=light`));
  });

  it('of a pantheon is made once for each index, however long ago', async () => {
    const { json, store, publish } = await serve();
    const relations = vi.spyOn(store, 'relations');
    const readAll = (culture) =>
      Promise.all([`/api/pantheons/${culture}`, `/pantheons/${culture}/graph.json`].map(json));
    const first = await readAll('egyptian');
    const reads = relations.mock.calls.length;
    const later = performance.now() + 3_600_000;
    const clock = vi.spyOn(performance, 'now').mockReturnValue(later);
    expect([await readAll('Egyptian').finally(() => clock.mockRestore()), reads > 0]).toEqual([first, true]);
    expect(relations).toHaveBeenCalledTimes(reads);

    await publish({ ...LORE, entries: LORE.entries.map((entry) => ({ ...entry, name: entry.name.toUpperCase() })) });
    expect((await readAll('egyptian')).map(({ nodes }) => nodes[0].name)).toEqual(['RA', 'RA']);
    await publish(LORE);
  });
});

it('compares no spelling of an over-long name, by any way in', async () => {
  const { get, post } = await serve();
  // Folding makes eighteen letters of each.
  const [long, allowed] = [1700, 290].map((count) => encodeURIComponent('\ufdfa'.repeat(count)));
  const paths = [
    ...['', '/read', '/image', '/graph.json', '/neighbours.json', '/family/picture.png'].map(
      (end) => `/entries/${long}${end}`,
    ),
    ...['chains', 'compare'].flatMap((page) => [`/${page}/zeus/${long}`, `/${page}/zeus/${long}/picture.svg`]),
    ...[`/entries/~${long}`, `/pantheons/${long}`, `/api/entries/${allowed}`, `/api/chain?from=Zeus&to=${allowed}`],
    ...[`/chains?from=Zeus&to=${allowed}`, `/api/compare/zeus/${allowed}`],
  ];
  slipsBetween.mockClear();
  for (const path of paths) expect([path.slice(0, 20), (await get(path)).status]).toEqual([path.slice(0, 20), 404]);
  for (const path of ['/search?q=', '/api/suggestions?q=', '/entries/zeus?as='])
    expect((await get(path + allowed)).status).toBe(200);
  expect((await post({ question: 'Who is he?', about: decodeURIComponent(allowed) })).status).toBe(404);
  expect(slipsBetween).not.toHaveBeenCalled();
  await get('/entries/zeuss');
  expect(slipsBetween).toHaveBeenCalled();
});
