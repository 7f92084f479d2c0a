import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Figure } from '../../lore/graph.js';
import { escapeMarkup } from '../markup.js';
import type { PictureOptions } from '../renderer.js';
import { THEMES } from '../theme.js';
import { explorerStyle } from './explorer-style.js';
import { explorerDataOf } from './to-explorer-data.js';

const require = createRequire(import.meta.url);
/** In the order in which they must run. */
const CLIENT_MODULES = [
  'text/names',
  ...['elements', 'details', 'declutter', 'view', 'stage', 'filters', 'search', 'main'].map(
    (name) => `render/explorer/client/${name}`,
  ),
];

/** Its policy lets only these scripts run, and nothing be fetched. */
export function explorerPage(figure: Figure, options: PictureOptions): string {
  const theme = THEMES[options.theme ?? 'dark'];
  const data = JSON.stringify(explorerDataOf(figure, options)).replaceAll('<', '\\u003c');
  const scripts = [library('graphology', 'graphology.umd.min.js'), library('sigma', 'sigma.min.js'), client()];
  const hashes = scripts.map((script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`);
  const title = escapeMarkup(figure.title);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; script-src ${hashes.join(' ')}">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${explorerStyle(theme)}</style>
</head>
<body>
<header>
  <h1 dir="auto" title="${title}">${title}</h1>
  <input id="search" type="search" placeholder="Find a deity or role" aria-label="Find a deity or role" autocomplete="off">
  <div id="matches" hidden></div>
</header>
<nav>
  <div id="cultures" role="group" aria-label="Cultures shown"></div>
  <div id="relations" role="group" aria-label="Relations shown"></div>
</nav>
<main>
  <div id="stage" role="img" aria-label="The graph"></div>
  <div id="zoom">
    <button id="zoom-in" aria-label="Zoom in">+</button>
    <button id="zoom-out" aria-label="Zoom out">−</button>
    <button id="zoom-reset" aria-label="Show everything">Fit</button>
  </div>
</main>
<aside id="details" aria-live="polite"><noscript>Open this page in a browser that runs JavaScript.</noscript></aside>
<footer>${escapeMarkup(figure.credit)}</footer>
<script id="data" type="application/json">${data}</script>
${scripts.map((script) => `<script>${script}</script>`).join('\n')}
</body>
</html>
`;
}

/** A package's browser build, under its licence and those of the packages bundled in it. */
function library(name: string, file: string): string {
  const folder = dirname(require.resolve(name));
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, '../package.json'), 'utf8'));
  const bundled = Object.keys(dependencies).map((dependency): [string, string] => {
    return [dependency, dirname(createRequire(join(folder, file)).resolve(`${dependency}/package.json`))];
  });
  const notices = [[name, dirname(folder)] as const, ...bundled].map(([owner, root]) => {
    const licence = readdirSync(root).find((entry) => /^licen[cs]e/i.test(entry)) ?? 'LICENSE';
    return `/*! ${owner}\n${readFileSync(join(root, licence), 'utf8')}*/\n`;
  });
  const code = readFileSync(join(folder, file), 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, '');
  return withPlainLineEnds(notices.join('') + code);
}

/** Inline modules cannot import one another, so the compiled ones are joined in one scope. */
function client(): string {
  const modules = CLIENT_MODULES.map((name) => readFileSync(require.resolve(`#built/src/${name}.js`), 'utf8'));
  const code = modules.join('').replace(/^import .*|^export |^\/\/# sourceMappingURL=.*/gm, '');
  return withPlainLineEnds(`'use strict';{\n${code}}`);
}

/** Browsers hash a script after doing the same. */
function withPlainLineEnds(script: string): string {
  return script.replace(/\r\n?/g, '\n');
}
