import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fontFile } from '../text/fonts.js';
import { mix, type Theme } from '../theme.js';

export function explorerStyle({ background, text, muted, lines }: Theme): string {
  return `${headingFont()}
:root { --panel: ${mix(text, background, 0.05)}; --rule: ${mix(text, background, 0.16)}; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  margin: 0; height: 100vh; height: 100dvh; overflow: hidden; background: ${background}; color: ${text};
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere;
  display: grid; grid-template: "header header" auto "nav details" auto "main details" minmax(0, 1fr) "footer details" auto / minmax(0, 1fr) 350px;
}
button, input { font: inherit; color: inherit; background: var(--panel); border: 1px solid var(--rule); border-radius: 10px; }
button { cursor: pointer; }
button:hover { border-color: ${muted}; }
a { color: ${lines.sibling}; }

header { grid-area: header; position: relative; display: flex; gap: 8px 20px; align-items: center; padding: 12px 16px; border-bottom: 1px solid var(--rule); }
h1 { flex: 1; min-width: 0; margin: 0; font: 400 clamp(18px, 1.8vw, 26px)/1.3 Marcellus, Georgia, serif; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
#search { width: 318px; padding: 8px 12px; font-size: 16px; }
#matches { position: absolute; z-index: 2; top: calc(100% - 8px); right: 16px; width: 318px; padding: 6px; background: var(--panel); border: 1px solid var(--rule); border-radius: 10px; }
#matches button, .facts button { display: block; width: 100%; padding: 8px 10px; text-align: left; border-color: transparent; }
#matches button:hover, .facts button:hover { background: var(--rule); }
#matches p { margin: 8px 10px; }

nav { grid-area: nav; display: flex; flex-wrap: wrap; gap: 6px 24px; padding: 10px 16px 0; }
nav div { display: flex; flex-wrap: wrap; gap: 6px; }
nav button { flex: none; padding: 5px 12px; border-radius: 18px; font-size: 14px; }
nav button[aria-pressed="false"] { opacity: 0.5; text-decoration: line-through; background: none; }
.dot, .dash { display: inline-block; margin-right: 7px; vertical-align: middle; background: var(--colour); }
.dot { width: 11px; height: 11px; border-radius: 50%; }
.dash { width: 20px; height: 3px; }
.dash.sibling { mask: linear-gradient(90deg, #000 55%, #0000 0 75%, #000 0); }
.dash.equivalent { mask: repeating-linear-gradient(90deg, #000 0 5px, #0000 0 7.5px); }
.dash.role { mask: repeating-linear-gradient(90deg, #000 0 3px, #0000 0 6px); }
.key { flex: none; padding: 6px 4px 6px 8px; font-size: 14px; }
.aside { float: right; margin-left: 8px; font-size: 13px; line-height: 22px; }

main { grid-area: main; position: relative; }
#stage { position: absolute; inset: 0; }
#zoom { position: absolute; right: 12px; bottom: -42px; display: flex; gap: 6px; }
#zoom button { width: 40px; height: 36px; }
footer { grid-area: footer; display: flex; align-items: center; min-height: 48px; padding: 0 156px 0 16px; font-size: 12px; color: ${muted}; }

aside { grid-area: details; overflow-y: auto; padding: 16px; background: var(--panel); border-left: 1px solid var(--rule); }
h2 { margin: 0 0 4px; font: 400 24px/1.25 Marcellus, Georgia, serif; }
aside p { margin: 0 0 10px; }
blockquote { margin: 12px 0 4px; padding-left: 12px; border-left: 3px solid var(--colour); }
.muted { color: ${muted}; }
.notice { margin: 20% 10%; text-align: center; }
.facts { margin: 0 -10px; }

@media (max-width: 760px) and (orientation: portrait) {
  body { grid-template: "header" auto "nav" auto "main" minmax(0, 1fr) "footer" auto "details" 24% / minmax(0, 1fr); }
  header { flex-direction: column; align-items: stretch; padding: 10px 12px 0; border: 0; }
  h1 { flex: none; font-size: 18px; white-space: normal; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; }
  #search { width: 100%; padding: 5px 12px; }
  footer { font-size: 11px; padding-left: 12px; }
  #matches { top: 100%; left: 12px; right: 12px; width: auto; }
  nav { padding: 8px 0 0 12px; }
  nav div { flex-wrap: nowrap; width: 100%; overflow-x: auto; scrollbar-width: none; }
  aside { padding: 12px; border: 0; border-top: 1px solid var(--rule); }
  h2 { font-size: 19px; }
}
`;
}

/** The face of the pictures' titles, under the licence that must travel with it. */
function headingFont(): string {
  const file = fontFile('display');
  const licence = readFileSync(join(dirname(file), '../LICENSE_FONT'), 'utf8');
  return `/*! ${licence} */
@font-face { font-family: Marcellus; src: url(data:font/ttf;base64,${readFileSync(file, 'base64')}); }`;
}
