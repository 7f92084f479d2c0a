import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Face, fontFile } from '../text/fonts.js';
import { mix, THEMES, type Theme } from '../theme.js';

function variables(name: keyof typeof THEMES): string {
  const { background, text, muted, pantheons }: Theme = THEMES[name];
  const isDark = name === 'dark';
  // Both accents have a contrast above 4.5 on the background and on a panel.
  const accent = isDark ? '#f2c14e' : '#96480f';
  return `color-scheme: ${name}; --background: ${background}; --text: ${text}; --muted: ${muted}; --accent: ${accent};
  --panel: ${isDark ? mix(text, background, 0.045) : '#ffffff'}; --rule: ${mix(text, background, 0.14)};
  --wash: ${mix(accent, background, isDark ? 0.13 : 0.09)}; --shadow: ${isDark ? '#00000080' : '#3c2a1024'};
  ${pantheons.map((colour, index) => `--hue-${index}: ${colour};`).join(' ')}`;
}

/** The theme is the root's `data-theme`, or else the system's. */
export const BASE_STYLE = `
:root { ${variables('dark')} --body: "Source Sans", system-ui, sans-serif; --display: Marcellus, "Source Sans", Georgia, serif; }
:root[data-theme="light"] { ${variables('light')} }
@media (prefers-color-scheme: light) { :root:not([data-theme]) { ${variables('light')} } }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--background); color: var(--text); font: 16px/1.5 var(--body); overflow-wrap: break-word; }
button, input { font: inherit; color: inherit; background: var(--panel); border: 1px solid var(--rule); border-radius: 10px; }
button { cursor: pointer; }
button:hover { border-color: var(--muted); }
::placeholder { color: var(--muted); opacity: 1; }
a { color: var(--accent); text-underline-offset: 3px; text-decoration-thickness: 1px; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
[tabindex="-1"]:focus-visible { outline: 0; }
.muted { color: var(--muted); }
`;

export const EXPLORER_STYLE = `
.explorer { container-type: inline-size; height: 100%; font-size: 15px; }
.explorer-grid { height: 100%; display: grid; grid-template: "tools" auto "view" minmax(var(--stage, 260px), 1fr) "details" var(--details, 30%) / minmax(0, 1fr); }
.explorer-tools { grid-area: tools; display: flex; flex-wrap: wrap; gap: 8px; padding: 12px 12px 0; }
#finder { position: relative; flex: 1 1 100%; }
#search { width: 100%; padding: 4px 12px; font-size: 16px; }
#matches { position: absolute; z-index: 3; inset: calc(100% + 4px) 0 auto; padding: 6px; background: var(--panel); border: 1px solid var(--rule); border-radius: 10px; box-shadow: 0 12px 32px var(--shadow); }
#matches p { margin: 6px 10px; }
#filters { display: flex; flex: 1 1 0; flex-wrap: wrap; min-width: 0; align-items: center; gap: 4px 6px; white-space: nowrap; }
#filters > * { flex: none; font-size: 13px; }
#filters button { padding: 3px 9px; border-radius: 16px; background: none; }
#filters [aria-pressed="false"] { color: var(--muted); text-decoration: line-through; border-style: dashed; }
.key { padding: 0 4px; color: var(--muted); }
.dot, .line { display: inline-block; flex: none; margin-right: 7px; vertical-align: middle; background: var(--colour, var(--muted)); }
.dot { width: 10px; height: 10px; border-radius: 50%; }
.dot.diamond { border-radius: 1px; transform: rotate(45deg) scale(0.88); }
.dot.square { border-radius: 1px; }
.dot.hollow { background: none; border: 1.5px solid var(--colour, var(--muted)); }
.line { width: 20px; height: 2px; }
.line.double { height: 4px; }
.line.dotted { mask: repeating-linear-gradient(90deg, #000 0 2px, #0000 0 4.5px); }
.line.dashed { mask: repeating-linear-gradient(90deg, #000 0 5px, #0000 0 7.5px); }
.line.target { height: 8px; clip-path: polygon(0 3px, 13px 3px, 13px 0, 100% 50%, 13px 100%, 13px 5px, 0 5px); }
.line.both { height: 8px; clip-path: polygon(0 50%, 6px 0, 6px 3px, 14px 3px, 14px 0, 100% 50%, 14px 100%, 14px 5px, 6px 5px, 6px 100%); }

.explorer-view { grid-area: view; position: relative; background: radial-gradient(closest-side, color-mix(in srgb, var(--hue-0) 7%, transparent), transparent); }
#stage { position: absolute; inset: 0; }
#zoom { position: absolute; right: 10px; bottom: 4px; display: flex; gap: 4px; }
#zoom button { min-width: 32px; height: 26px; padding: 0 8px; font-size: 14px; }
.explorer .notice { margin: 15% 10%; text-align: center; color: var(--muted); }

#details { grid-area: details; overflow-y: auto; padding: 12px 16px; background: var(--panel); border-top: 1px solid var(--rule); outline-offset: -2px; scrollbar-width: thin; }
#details header { display: flex; align-items: start; justify-content: space-between; gap: 12px; }
#details header div { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; min-width: 0; margin-bottom: 6px; }
#details header button { flex: none; width: 28px; height: 28px; padding: 0; border-radius: 50%; line-height: 1; }
#details h2 { margin: 0; font: 400 21px/1.3 var(--display); overflow-wrap: anywhere; }
#details p { margin: 0 0 8px; }
#details blockquote { margin: 10px 0 2px; padding-left: 12px; border-left: 2px solid var(--colour); }
.node-actions, .names { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; }
.node-actions { gap: 6px 14px; }
.node-actions button, .names button { max-width: 100%; padding: 3px 11px; border-radius: 16px; background: var(--background); }
.node-actions button { color: var(--accent); border-color: var(--accent); }
.facts { margin: 0 -8px; }
#matches button, .facts button { display: block; width: 100%; padding: 5px 8px; text-align: left; background: none; border-color: transparent; }
#matches button:hover, .facts button:hover { background: var(--wash); }

@container (min-width: 560px) {
  .explorer-tools { align-items: start; }
  #finder { flex: 0 0 200px; }
}
@container (min-width: 900px) {
  .explorer-grid { grid-template: "tools details" auto "view details" minmax(0, 1fr) / minmax(0, 1fr) 340px; }
  #details { padding: 16px; border: 0; border-left: 1px solid var(--rule); }
}
/* A phone held sideways gives the graph its whole height. */
@media (min-width: 560px) and (max-height: 500px) {
  .explorer-grid { grid-template: "view tools" fit-content(50%) "view details" minmax(0, 1fr) / minmax(0, 1fr) 260px; }
  .explorer-tools { padding: 8px; overflow-y: auto; background: var(--panel); border-left: 1px solid var(--rule); }
  #finder { flex: 1 1 100%; }
  #matches { position: static; margin-top: 4px; }
  #details { padding: 8px 12px; border: solid var(--rule); border-width: 1px 0 0 1px; }
}
`;

/** One of the pictures' faces, under the licence that must travel with it. */
export function fontFace(face: Face, url: string): string {
  const licence = readFileSync(join(dirname(fontFile(face)), '../LICENSE_FONT'), 'utf8');
  const family = face === 'display' ? 'Marcellus' : '"Source Sans"';
  return `/*! ${licence} */
@font-face { font-family: ${family}; font-weight: ${face === 'bold' ? 600 : 400}; font-display: swap; src: url(${url}); }`;
}
