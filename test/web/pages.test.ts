import { describe, expect, it } from 'vitest';
import { openingOf, prose } from '../../src/web/pages/prose.js';
import { answersInMemory, useSite } from './site.js';

const serve = useSite();
const HOSTILE = '"></title><script>alert(1)</script><img src=x onerror=alert(1)>';
const expectOnlyText = (page) => {
  expect(page).toContain('&lt;script&gt;alert(1)');
  expect(page).not.toMatch(/<script>|<img src=x|href="javascript:/);
};

describe('every page', () => {
  it("has Wikipedia's credit and licence, a strict policy, and only assets of our own", async () => {
    const { get, ask } = await serve();
    const { url } = await ask('Who is Thor?');
    const paths = [
      '/',
      url,
      '/entries/zeus',
      '/pantheons',
      '/pantheons/norse',
      '/chains/ares/zeus',
      '/search?q=s',
      '/x',
    ];
    const assets = new Set();
    for (const path of paths) {
      const response = await get(path);
      const page = await response.text();
      expect([path, response.status]).toEqual([path, path === '/x' ? 404 : 200]);
      expect(page).toMatch(/Wikipedia<\/a>.*creativecommons.org\/licenses\/by-sa\/4.0/s);
      expect(response.headers.get('content-security-policy')).toMatch(/^default-src 'none';(?!.*(unsafe|http|\*))/);
      for (const [, asset] of page.matchAll(/<(?:script|link|img)[^>]* (?:src|href)="(.*?)"/g)) assets.add(asset);
    }
    expect([...assets].filter((asset) => asset.startsWith('assets/'))).toHaveLength(4);
    for (const asset of assets) expect([asset, (await get(`/${asset}`)).status]).toEqual([asset, 200]);
  });

  it("shows a visitor's words as text", async () => {
    const { text, ask } = await serve();
    const typed = encodeURIComponent(HOSTILE);
    const paths = [`/?q=${typed}`, `/search?q=${typed}`, `/chains?from=${typed}&to=Zeus`, `/entries/${typed}`];
    const first = await ask(`Who is Thor? ${HOSTILE}`);
    const followUp = await ask('Who is his father?', { follows: first.id });
    for (const path of [...paths, first.url, followUp.url]) expectOnlyText(await text(path));
  });

  it("shows a page's or a model's words as text", async () => {
    const around = async (answer) => ({
      ...(await answer()),
      text: `**${HOSTILE}** [1]\n\n${HOSTILE}`,
      notes: [HOSTILE],
      steps: [{ type: 'thought', text: HOSTILE }],
      sources: [{ number: 1, title: HOSTILE, quote: HOSTILE, url: 'javascript:alert(1)' }],
    });
    const { text, ask } = await serve({ around });
    expectOnlyText(await text((await ask('Who is Thor?')).url));
  });
});

describe("an answer's Markdown", () => {
  const answer = {
    sources: [{ number: 1, title: 'Page', url: 'https://wiki.example/Page', quote: 'Words.' }],
    figure: { graph: { nodes: [{ id: 'a b', name: 'Name', hasPage: true }] } },
  };
  const shown = (markdown) => String(prose(markdown, answer));

  it('keeps lists, tables and emphasis, and links names and citations', () => {
    const page = shown('- **Name** is *tall* [1]\n\n| a | b |\n| - | - |\n| 2 \\* 3 | x [1][7] |');
    expect(page).toMatch(/<li><strong><a class="name" href="entries\/a%20b">Name<\/a><\/strong> is <em>tall<\/em>/);
    expect(page).toContain('<td>2 * 3</td>');
    expect([page.match(/popovertarget="source-1"/g).length, page.includes('[7]')]).toEqual([2, true]);
  });

  it.each([
    '[x](https://evil.example)',
    '![x](https://evil.example)',
    '<https://evil.example>',
    '[x]: https://evil.example',
  ])('shows %s as it is written', (markdown) => {
    expect(shown(markdown)).toContain('evil.example');
    expect(shown(markdown)).not.toMatch(/<a|<img/);
  });

  it('gives its opening in plain words', () => {
    expect(openingOf('**Name** is 2 \\* 3 [1].\n\nMore.')).toBe('Name is 2 * 3.');
  });
});

describe('a shared link', () => {
  it('has the PNG as its preview, and the picture can be saved in either theme', async () => {
    const { text, get, ask } = await serve();
    const { url } = await ask('Who are the children of Odin?');
    expect(await text(url)).toContain(`<meta property="og:image" content="${url}/picture.png">`);
    expect(Buffer.from(await (await get(`${url}/picture.png`)).arrayBuffer()).toString('latin1', 1, 4)).toBe('PNG');
    const [dark, light] = [await text(`${url}/picture.svg`), await text(`${url}/picture.svg?theme=light`)];
    expect([dark.includes('<svg'), light.includes('<svg'), dark === light]).toEqual([true, true, false]);
  });

  it('shows a lone entry among its neighbours, and offers no picture of nothing', async () => {
    const only = (count) => async (answer) => {
      const { figure, ...rest } = await answer();
      const nodes = figure.graph.nodes.filter(({ id }) => id === 'thor').slice(0, count);
      return { ...rest, figure: { ...figure, graph: { nodes, edges: [] } } };
    };
    const [lone, empty] = [await serve({ around: only(1) }), await serve({ around: only(0) })];
    const [{ url }, nothing] = [await lone.ask('Who is Thor?'), await empty.ask('Who is Thor?')];
    expect((await lone.json(`${url}/graph.json`)).nodes.map(({ id }) => id)).toEqual(['thor', 'odin']);
    expect(await lone.text(url)).toContain('Save PNG');
    expect(await empty.text(nothing.url)).not.toMatch(/Save PNG|og:image/);
    expect((await empty.get(`${nothing.url}/picture.png`)).status).toBe(404);
  });

  it('works under the path of PUBLIC_URL, whether or not the proxy strips it', async () => {
    const { text, get, ask } = await serve({ env: { PUBLIC_URL: 'https://gods.example/myths' } });
    const { id, url } = await ask('Who is Thor?');
    expect(url).toBe(`https://gods.example/myths/answers/${id}`);
    for (const path of ['/myths', '/myths/', '/', `/myths/answers/${id}`, `/answers/${id}`]) {
      expect(await text(path)).toMatch(/<base href="\/myths\/">.*id="ask"/s);
    }
    expect((await get('/search?q=wotan', { redirect: 'manual' })).headers.get('location')).toBe(
      '/myths/entries/odin?as=wotan',
    );
  });
});

describe('an Explore link from Discord', () => {
  const KEY = 'k'.repeat(22);
  async function serveSaved(isPublic) {
    const saved = {
      isPublic,
      history: [{ question: 'An earlier question' }, { question: 'The question', asker: 'someone' }],
    };
    const kept = new Map([[KEY, saved]]);
    const site = await serve({ savedAnswers: answersInMemory(kept) });
    saved.answer = {
      ...(await site.researcher.card({ kind: 'family', name: 'Odin' })),
      text: 'The words of the answer.',
    };
    return { ...site, forget: () => kept.clear() };
  }

  it('shows a public answer, without the turns before it or who asked', async () => {
    const { text } = await serveSaved(true);
    const seen = (await text(`/explore/${KEY}`)) + (await text(`/api/answers/${KEY}`));
    expect(seen).toMatch(/The question.*The words of the answer/s);
    expect(seen).not.toMatch(/An earlier question|someone/);
  });

  it('is gone with its picture once the answer is forgotten', async () => {
    const { get, forget } = await serveSaved(true);
    const statuses = () =>
      Promise.all(['', '/graph.json'].map(async (file) => (await get(`/answers/${KEY}${file}`)).status));
    expect(await statuses()).toEqual([200, 200]);
    forget();
    expect(await statuses()).toEqual([404, 404]);
  });

  it.each([false, undefined])('shows only the graph of a private or an older one (%s)', async (isPublic) => {
    const { text, json, get, post } = await serveSaved(isPublic);
    const page = await text(`/explore/${KEY}`);
    expect([page.includes('The family of Odin'), page.includes('The words')]).toEqual([true, false]);
    expect((await json(`/answers/${KEY}/graph.json`)).nodes).toHaveLength(4);
    expect((await get(`/api/answers/${KEY}`)).status).toBe(404);
    expect((await post({ question: 'And then?', follows: KEY })).status).toBe(404);
  });
});
