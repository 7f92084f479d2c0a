import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Figure } from '../../lore/graph.js';
import { escapeMarkup } from '../markup.js';
import type { PictureOptions } from '../renderer.js';
import { fontFile } from '../text/fonts.js';
import { browserScript } from './browser-script.js';
import { EXPLORER_MARKUP } from './explorer-markup.js';
import { BASE_STYLE, EXPLORER_STYLE, fontFace } from './explorer-style.js';
import { explorerDataOf } from './to-explorer-data.js';

const PAGE_STYLE = `
body { height: 100dvh; display: grid; grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr); }
h1 { margin: 0; padding: 12px 16px; font: 400 clamp(18px, 2vw, 26px)/1.3 var(--display); white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
main { overflow-y: auto; border-block: 1px solid var(--rule); }
@media (max-height: 500px) { h1 { padding-block: 4px; } }
footer { padding: 6px 16px; font-size: 12px; color: var(--muted); }
`;

/** One self-contained file. Its policy lets only its own script run, and nothing be fetched. */
export function explorerPage(figure: Figure, options: PictureOptions): string {
  const data = JSON.stringify(explorerDataOf(figure, options)).replaceAll('<', '\\u003c');
  const script = browserScript('explorer');
  const hash = createHash('sha256').update(script).digest('base64');
  const headingFont = fontFace('display', `data:font/ttf;base64,${readFileSync(fontFile('display'), 'base64')}`);
  const title = escapeMarkup(figure.title);
  return `<!doctype html>
<html lang="en" data-theme="${options.theme ?? 'dark'}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${headingFont}${BASE_STYLE}${EXPLORER_STYLE}${PAGE_STYLE}</style>
</head>
<body>
<header><h1 dir="auto" title="${title}">${title}</h1></header>
<main>${EXPLORER_MARKUP}</main>
<footer>${escapeMarkup(figure.credit)}</footer>
<script id="data" type="application/json">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}
