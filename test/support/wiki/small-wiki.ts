import { startFaultyServer } from './faulty-server.js';
import { smallPages } from './small-pages.js';

const SITE = 'https://en.wikipedia.org';
/** Far below MediaWiki's own limits, so that every crawl meets continuation. */
const TEXTS_PER_REPLY = 8;

/**
 * An in-process stand-in for the part of MediaWiki's API that we use, with `edit`, `move`, `remove` and `dump`
 * beside what `startFaultyServer` gives.
 */
export async function startSmallWiki(texts = smallPages()) {
  const pages = new Map();
  let lastId = 0;
  const edit = (title, change) => {
    const old = pages.get(title);
    const text = typeof change === 'function' ? change(old.text) : change;
    pages.set(title, { pageid: old?.pageid ?? ++lastId, revision: ++lastId, text });
  };
  for (const [title, text] of Object.entries(texts)) edit(title, text);

  return Object.assign(await startFaultyServer(async (params) => JSON.stringify(answer(pages, params))), {
    /** Takes the new wikitext, or a function of the old. */
    edit,
    remove: (title) => pages.delete(title),
    move(from, to) {
      pages.set(to, { ...pages.get(from), revision: ++lastId });
      pages.delete(from);
      edit(from, `#REDIRECT [[${to}]]`);
    },
    dump: () => toXml(pages),
  });
}

function answer(pages, params) {
  if (params.action !== 'query' || params.formatversion !== '2') return { error: { code: 'badvalue' } };
  if (params.meta === 'siteinfo') return { query: { general: { server: SITE, articlepath: '/wiki/$1' } } };
  if (params.list === 'search') return { query: { search: search(pages, params.srsearch) } };
  const asked = params.titles.split('|');
  if (asked.length > 50) return { error: { code: 'toomanyvalues' } };

  const redirects = [];
  const titles = asked.map((title) => {
    const redirect = params.redirects && redirectOf(pages.get(title));
    if (redirect) redirects.push({ from: title, to: redirect.to, tofragment: redirect.fragment });
    return redirect ? redirect.to : title;
  });
  const first = Number(params.rvcontinue ?? 0);
  const next = first + TEXTS_PER_REPLY;
  const found = [...new Set(titles)].map((title, at) => describe(pages, title, params, at >= first && at < next));
  const goesOn = params.prop.includes('revisions') && next < found.length;
  return { continue: goesOn ? { rvcontinue: next, continue: '||' } : undefined, query: { redirects, pages: found } };
}

function describe(pages, title, { prop, inprop }, withText) {
  const page = pages.get(title);
  if (!page) return { ns: 0, title, missing: true };
  const description = page.text.match(/\{\{Short description\|(.*?)\}\}/)?.[1];
  const parts = {
    info: () => ({ lastrevid: page.revision, length: Buffer.byteLength(page.text), redirect: !!redirectOf(page) }),
    pageprops: () => description && { pageprops: { 'wikibase-shortdesc': description } },
    revisions: () => withText && { revisions: [{ slots: { main: { content: page.text } } }] },
    redirects: () => ({
      redirects: [...pages]
        .filter(([, other]) => redirectOf(other)?.to === title)
        .map(([from, other]) => ({ title: from, fragment: redirectOf(other).fragment })),
    }),
  };
  const fullurl = inprop && `${SITE}/wiki/${encodeURI(title.replaceAll(' ', '_'))}`;
  return Object.assign({ ns: 0, title, pageid: page.pageid, fullurl }, ...prop.split('|').map((name) => parts[name]()));
}

function redirectOf(page) {
  return page?.text.match(/^#REDIRECT \[\[(?<to>[^#\]]+)(?:#(?<fragment>[^\]]+))?/)?.groups;
}

function search(pages, words) {
  return [...pages]
    .filter(([, { text }]) => words.split(' ').every((word) => text.toLowerCase().includes(word.toLowerCase())))
    .map(([title]) => ({ title, snippet: `&quot;<span class="searchmatch">${escapeXml(words)}</span>&quot;` }));
}

const escapeXml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function toXml(pages) {
  const rows = [...pages].map(
    ([title, { pageid, revision, text }]) =>
      `<page><title>${escapeXml(title)}</title><ns>0</ns><id>${pageid}</id>` +
      `<revision><id>${revision}</id><contributor><id>7</id></contributor><text>${escapeXml(text)}</text></revision></page>\n`,
  );
  const site = `<siteinfo><base>${SITE}/wiki/Main_Page</base></siteinfo>`;
  return `<mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/">\n${site}\n${rows.join('')}</mediawiki>\n`;
}
