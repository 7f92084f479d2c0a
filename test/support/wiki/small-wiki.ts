import { startFaultyServer } from './faulty-server.js';
import { smallPages } from './small-pages.js';

const SITE = 'https://en.wikipedia.org';
/** Far below MediaWiki's own limits, so that every crawl meets continuation. */
const TEXTS_PER_REPLY = 8;
const MEMBERS_PER_REPLY = 20;

/**
 * An in-process stand-in for the part of MediaWiki's API that we use, with `edit`, `append`, `move`, `remove` and `dump`
 * beside what `startFaultyServer` gives.
 */
export async function startSmallWiki(texts = smallPages(), { hasPageImages = true } = {}) {
  const pages = new Map();
  let lastId = 0;
  const edit = (title, change) => {
    const old = pages.get(title);
    const text = typeof change === 'function' ? change(old.text) : change;
    linksIn.delete(pages);
    pages.set(title, { pageid: old?.pageid ?? ++lastId, revision: ++lastId, text });
  };
  for (const [title, text] of Object.entries(texts)) edit(title, text);

  return Object.assign(
    await startFaultyServer(async (params) => JSON.stringify(answer(pages, params, hasPageImages))),
    {
      /** Takes the new wikitext, or a function of the old. */
      edit,
      append: (title, text) => edit(title, (old) => old + text),
      remove(title) {
        linksIn.delete(pages);
        pages.delete(title);
      },
      move(from, to) {
        pages.set(to, { ...pages.get(from), revision: ++lastId });
        pages.delete(from);
        edit(from, `#REDIRECT [[${to}]]`);
      },
      dump: () => toXml(pages),
    },
  );
}

function answer(pages, params, hasPageImages) {
  if (params.action !== 'query' || params.formatversion !== '2') return { error: { code: 'badvalue' } };
  if (params.meta === 'siteinfo') return { query: { general: { server: SITE, articlepath: '/wiki/$1' } } };
  if (params.list === 'search') return { query: { search: search(pages, params.srsearch) } };
  if (params.list === 'categorymembers') return listMembers(pages, params);
  if (!hasPageImages && params.prop.includes('pageimages')) {
    const warnings = { query: { warnings: 'Unrecognized value for parameter "prop": pageimages' } };
    return { warnings, ...answer(pages, { ...params, prop: params.prop.replace('|pageimages', '') }, false) };
  }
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
  // A continued request leaves out the properties that were complete.
  const rest = first > 0 ? { ...params, prop: 'revisions' } : params;
  const found = [...new Set(titles)].map((title, at) => describe(pages, title, rest, at >= first && at < next));
  const goesOn = params.prop.includes('revisions') && next < found.length;
  return { continue: goesOn ? { rvcontinue: next, continue: '||' } : undefined, query: { redirects, pages: found } };
}

function describe(pages, title, { prop, inprop, pilicense }, withText) {
  const page = pages.get(title);
  // A category needs no page of its own.
  if (prop === 'categoryinfo') return { ns: 14, title, missing: !page, categoryinfo: sizeOf(membersOf(pages, title)) };
  if (!page) return { ns: 0, title, missing: true };
  const description = page.text.match(/\{\{Short description\|(.*?)\}\}/)?.[1];
  const parts = {
    info: () => ({ lastrevid: page.revision, length: Buffer.byteLength(page.text), redirect: !!redirectOf(page) }),
    pageprops: () => description && { pageprops: { 'wikibase-shortdesc': description } },
    revisions: () => withText && { revisions: [{ slots: { main: { content: page.text } } }] },
    pageimages: () => leadImage(page, pilicense),
    redirects: () => ({
      redirects: pagesLinking(pages, title).map((from) => ({
        title: from,
        fragment: redirectOf(pages.get(from)).fragment,
      })),
    }),
  };
  const fullurl = inprop && `${SITE}/wiki/${encodeURI(title.replaceAll(' ', '_'))}`;
  return Object.assign({ ns: 0, title, pageid: page.pageid, fullurl }, ...prop.split('|').map((name) => parts[name]()));
}

const namespaceOf = (title) => (title.startsWith('Category:') ? 14 : 0);

function membersOf(pages, category) {
  return pagesLinking(pages, category).map((title) => ({ ns: namespaceOf(title), title }));
}

/** Of each wiki since its last change, so that one of Wikipedia's size answers in time. */
const linksIn = new WeakMap();

/** The redirects to a page, or the members of a category. */
function pagesLinking(pages, target) {
  if (!linksIn.has(pages)) {
    const links = new Map();
    for (const [title, page] of pages) {
      const categories = [...page.text.matchAll(/\[\[(Category:[^\]|]+)/g)].map(([, name]) => name);
      for (const to of new Set([redirectOf(page)?.to, ...categories]))
        if (!links.get(to)?.push(title)) links.set(to, [title]);
    }
    linksIn.set(pages, links);
  }
  return linksIn.get(pages).get(target) ?? [];
}

function sizeOf(members) {
  const subcats = members.filter(({ ns }) => ns === 14).length;
  return members.length > 0 ? { size: members.length, pages: members.length - subcats, files: 0, subcats } : undefined;
}

function listMembers(pages, { cmtitle, cmcontinue = 0 }) {
  const all = membersOf(pages, cmtitle);
  const next = Number(cmcontinue) + MEMBERS_PER_REPLY;
  return {
    continue: next < all.length ? { cmcontinue: next, continue: '-||' } : undefined,
    query: { categorymembers: all.slice(Number(cmcontinue), next) },
  };
}

/** As the PageImages extension answers. Here a file is unfree when its name says so. */
function leadImage({ text }, licence = 'any') {
  const pageimage = text.match(/\| image = (.+)/)?.[1].replaceAll(' ', '_');
  if (!pageimage || (licence === 'free' && pageimage.includes('unfree'))) return undefined;
  const source = `https://upload.wikimedia.org/thumb/330px-${encodeURIComponent(pageimage)}`;
  return { pageimage, thumbnail: { source, width: 330, height: 300 } };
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
      `<page><title>${escapeXml(title)}</title><ns>${namespaceOf(title)}</ns><id>${pageid}</id>` +
      `<revision><id>${revision}</id><contributor><id>7</id></contributor><text>${escapeXml(text)}</text></revision></page>\n`,
  );
  const site = `<siteinfo><base>${SITE}/wiki/Main_Page</base></siteinfo>`;
  return `<mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/">\n${site}\n${rows.join('')}</mediawiki>\n`;
}
