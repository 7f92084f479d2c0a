import { getCookie } from 'hono/cookie';
import { html, raw } from 'hono/html';
import type { IndexInfo } from '../../store/store.js';
import { shortened } from '../../text/phrasing.js';
import { assetPath } from '../assets.js';
import type { WebContext } from '../site.js';
import { ICON, THEME_ICON } from './ornaments.js';
import { type Html, nameBox, outsideLink } from './pieces.js';

const TAGLINE = 'Ask about the gods and myths of the world. Every answer cites its sources and comes with a graph.';
const LONGEST_DESCRIPTION = 200;

export interface Page {
  title?: string;
  description?: string;
  /** The path under which its picture is, for the preview of a link to it. */
  pictureOf?: string;
  /** The path under which its graph is, if it shows one. */
  graphOf?: string;
  content: Html;
}

/** Undefined where the visitor leaves it to their system. */
export function chosenTheme(c: WebContext): 'dark' | 'light' | undefined {
  const theme = getCookie(c, 'theme');
  return theme === 'dark' || theme === 'light' ? theme : undefined;
}

/** Without the index, as when it cannot be read, the page holds none of its text and gives no credit. */
export function layout(c: WebContext, page: Page, index: IndexInfo | undefined): Html {
  const { home, site } = c.var;
  const { search } = new URL(c.req.url);
  const theme = chosenTheme(c);
  const here = home.pathname + c.req.path.slice(1);
  return html`<!doctype html>
<html lang="en" ${theme && html`data-theme="${theme}"`}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<base href="${home.pathname}">
${summary(page, home)}
<link rel="icon" href="${assetPath('icon.svg')}">
<link rel="stylesheet" href="${assetPath('site.css')}">
<script defer src="${assetPath('site.js')}"></script>
${page.graphOf && graphFiles(page.graphOf)}
</head>
<body>
<a id="skip" class="skip" href="${here}${search}#content">Skip to the content</a>
<header class="masthead">
  <a class="brand" href="./">${raw(ICON)}Promptheon</a>
  <nav aria-label="Site"><a href="./">Ask</a><a href="pantheons">Pantheons</a><a href="chains">Connect</a><a href="compare">Compare</a></nav>
  <form class="lookup" role="search" action="search">${nameBox('lookup', 'q', 'Look up a god, hero or myth')}</form>
  <button id="theme" type="button" aria-label="Switch between the light and dark themes">${raw(THEME_ICON)}</button>
</header>
<main id="content" tabindex="-1">${page.content}</main>
<footer class="colophon">
  <p>${index && credit(index)}</p>
  <p><a href="api/openapi.json">JSON API</a>
  ${site.settings.host.policyUrl && outsideLink(site.settings.host.policyUrl, 'Privacy')}</p>
</footer>
</body>
</html>`;
}

function credit({ otherWiki }: IndexInfo): Html {
  const wikipedia = html`${outsideLink('https://en.wikipedia.org/', 'Wikipedia')}, under
  ${outsideLink('https://creativecommons.org/licenses/by-sa/4.0/', 'CC BY-SA 4.0')}`;
  return html`Text and quotes are adapted from ${otherWiki ?? wikipedia}.
  The starter set is from WordNet 3.1, © Princeton University.`;
}

/** The data is asked for at once, so that the server lays it out while the script is still on its way. */
function graphFiles(path: string): Html {
  return html`<link id="graph-data" rel="preload" as="fetch" crossorigin href="${path}/graph.json">
<script defer src="${assetPath('graph.js')}"></script>`;
}

/** What a browser's tab and the preview of a link show. */
function summary({ title, description = TAGLINE, pictureOf }: Page, home: URL): Html {
  const brief = shortened(description, LONGEST_DESCRIPTION);
  return html`<title>${title ? `${title} · Promptheon` : 'Promptheon'}</title>
<meta name="description" content="${brief}">
<meta property="og:site_name" content="Promptheon">
<meta property="og:title" content="${title ?? 'Promptheon'}">
<meta property="og:description" content="${brief}">
${
  pictureOf &&
  html`<meta property="og:image" content="${new URL(`${pictureOf}/picture.png`, home).href}">
<meta name="twitter:card" content="summary_large_image">`
}`;
}
