/** The pages with a text and a graph: answers, entries, chains and pantheons. */
export const READING_STYLE = `
.column { max-width: 760px; margin: 0 auto; padding: 44px var(--gutter) 64px; }
.wide { max-width: 1600px; margin: 0 auto; padding: 22px var(--gutter) 48px; }
.spread { display: grid; gap: 26px 40px; grid-template-columns: minmax(0, 1fr); max-width: 1600px; margin: 0 auto; padding: 24px var(--gutter) 40px; }
.column .rest { margin-top: 26px; }
.graph { position: relative; height: min(680px, 92svh); overflow: hidden; border: 1px solid var(--rule); border-radius: 18px; --details: 200px; }
.graph[aria-busy="true"] #stage::after { content: "Drawing the graph…"; position: absolute; inset: 0; display: grid; place-items: center; color: var(--muted); }
.wide .graph { margin-top: 16px; }
.wide > h2 { margin: 40px 0 16px; }
@media (max-width: 559px) {
  /* The legend takes as many rows as it needs, and the stage keeps its height. */
  .graph { height: auto; --stage: min(440px, 62svh); }
  .column { padding-top: 24px; }
}
@media (min-width: 560px) and (max-height: 500px) {
  .graph { height: 96svh; }
  .column, .spread { padding-top: 14px; }
}
@media (min-width: 960px) and (min-height: 501px) {
  .spread { grid-template: "lead graph" auto "rest graph" 1fr / minmax(0, 5fr) minmax(0, 7fr); }
  .spread .lead { grid-area: lead; padding-top: 14px; }
  .spread .rest { grid-area: rest; }
  .spread .graph { grid-area: graph; position: sticky; top: 24px; height: max(560px, 100vh - 112px); --details: 184px; }
  .wide .graph { height: max(560px, 100vh - 196px); }
}

.grand { font-size: clamp(40px, 4.6vw, 60px); line-height: 1.05; }
.epithet { margin: 6px 0 0; font: 400 19px/1.35 var(--display); color: var(--muted); }
.trail { margin: 0 0 18px; padding: 0 0 0 14px; list-style: none; border-left: 2px solid var(--rule); font-size: 15px; }
.trail a { display: block; width: fit-content; max-width: 100%; padding: 2px 0; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; color: var(--muted); }
.prose { margin-top: 16px; font-size: 18px; line-height: 1.6; }
.prose p, .prose ul, .prose ol { margin: 0 0 12px; }
.prose ul, .prose ol { padding-left: 20px; }
.prose li { margin-bottom: 5px; break-inside: avoid; }
.prose .roll { columns: 2; column-gap: 32px; }
.prose li::marker { color: var(--accent); }
.prose table { width: 100%; margin-bottom: 12px; border-collapse: collapse; font-size: 16px; }
.prose th, .prose td { padding: 6px 10px 6px 0; text-align: left; vertical-align: top; border-bottom: 1px solid var(--rule); overflow-wrap: anywhere; }
.prose blockquote, .sources blockquote, .source-card blockquote { margin: 0 0 12px; padding-left: 14px; border-left: 2px solid var(--accent); }
a.name { color: inherit; text-decoration-color: color-mix(in srgb, var(--accent) 60%, transparent); }
a.name:hover { color: var(--accent); }
.unbroken { white-space: nowrap; }
.unbroken.after-name::before { content: "\\2060" / ""; }
.byline { margin: 16px 0 0; font-size: 14px; color: var(--muted); }

.cite { display: inline-block; min-width: 24px; height: 24px; margin: -3px 0 -3px 3px; padding: 0 4px; font-size: 13px; font-weight: 600; line-height: 24px; text-align: center; vertical-align: 2px; color: var(--accent); background: var(--wash); border: 0; border-radius: 7px; }
button.cite:hover { color: var(--background); background: var(--accent); }
.source-card { width: min(460px, 100vw - 24px); max-height: 60vh; padding: 18px 18px 12px; font-size: 16px; color: inherit; background: var(--panel); border: 1px solid var(--accent); border-radius: 14px; box-shadow: 0 18px 50px var(--shadow); }
.source-card p { display: flex; align-items: center; justify-content: space-between; gap: 16px; margin: 0; font-size: 15px; }
.source-card button { padding: 3px 12px; }
@supports (position-area: bottom) {
  @media (min-width: 821px) { .source-card { inset: auto; margin: 8px; position-area: bottom span-all; position-try-fallbacks: flip-block; } }
}
@media (max-width: 820px) {
  .source-card { margin-bottom: 12px; }
  .source-card::backdrop { background: var(--shadow); }
}

.share { display: flex; flex-wrap: wrap; gap: 8px; margin: 18px 0 0; font-size: 14.5px; }
.banner .share { margin: 0; }
.share > * { padding: 4px 14px; color: var(--muted); text-decoration: none; background: none; border: 1px solid var(--rule); border-radius: 18px; }
.share > :hover { color: var(--text); border-color: var(--accent); }
.read-on { margin: 4px 0 0; font-weight: 600; }
.read-on a { display: inline-block; padding: 2px 0; }
.read-on a::after { content: " →" / ""; }
.sections { margin-top: 10px; font-size: 16px; }
.references { font-size: 15px; }
.references .share { align-items: center; justify-content: space-between; margin: 4px 0; }
.references .share strong { padding: 0; border: 0; color: inherit; }
.references p { color: var(--muted); overflow-wrap: anywhere; }
.stacked + .references, .fold + .references, .byline + .references { margin-top: 14px; }
blockquote small { display: block; font-size: 14px; color: var(--muted); }
.account { margin-top: 6px; font-size: 15px; }
.in-place { white-space: nowrap; font-size: 14.5px; }
summary { cursor: pointer; }
.drawer { border-top: 1px solid var(--rule); }
.drawer:last-of-type { border-bottom: 1px solid var(--rule); }
.drawer summary { padding: 10px 0; font-size: 16px; }
.drawer summary::marker { color: var(--accent); }
.drawer > :is(ol, p) { margin: 0 0 14px; }
.sources { padding-left: 26px; font-size: 15px; }
.sources blockquote { margin-top: 4px; color: var(--muted); border-color: var(--rule); }
.fold summary { width: fit-content; padding: 2px 0; font-size: 15px; color: var(--accent); }

.particulars { display: grid; grid-template-columns: max-content minmax(0, 1fr); margin: 0; font-size: 16px; border-bottom: 1px solid var(--rule); }
.particulars > * { margin: 0; padding: 8px 0; border-top: 1px solid var(--rule); }
.particulars dt { padding-right: 20px; color: var(--muted); font-size: 15px; }
.particulars .run-in:has(bdi) { column-gap: 5px; }
.cite.fact { margin-block: 0; font: 600 24px/34px var(--body); overflow: clip; vertical-align: middle; }
.run-in { display: flex; flex-wrap: wrap; gap: 4px 14px; margin: 0; padding: 0; list-style: none; }
.stacked { display: grid; gap: 4px; margin: 0; padding: 0; list-style: none; }
.appendix { display: flex; flex-wrap: wrap; gap: 32px 40px; max-width: 1600px; margin: 0 auto; padding: 8px var(--gutter) 56px; font-size: 16px; }
.appendix > section { flex: 1 1 260px; min-width: 0; }
.appendix > .family { flex: 3 1 560px; }
.appendix .stacked { gap: 5px; }
.appendix .stacked a { color: inherit; text-decoration-color: color-mix(in srgb, var(--accent) 60%, transparent); }
.appendix section > h2, .family header { margin-bottom: 14px; }
.tree { overflow-x: auto; border: 1px solid var(--rule); border-radius: 18px; }
.tree img { display: block; width: 100%; min-width: 680px; max-width: 900px; margin: auto; aspect-ratio: auto 4 / 3; }
@media (min-width: 720px) { .swipe { display: none; } }
.portraits { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(270px, 45%), 1fr)); gap: 12px; margin: 0; padding: 0; list-style: none; }
.portraits a { display: grid; align-content: start; height: 100%; padding: 12px 16px; font-size: 15px; line-height: 1.35; color: inherit; text-decoration: none; background: var(--panel); border: 1px solid var(--rule); border-radius: 14px; }
.portraits a:hover { border-color: var(--accent); }
.portraits strong { font: 400 21px/1.3 var(--display); overflow-wrap: anywhere; }
.directory { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(270px, 100%), 1fr)); gap: 22px 36px; font-size: 16px; }
.directory h3 { display: flex; justify-content: space-between; margin: 0 0 8px; padding-bottom: 4px; font-size: 17px; font-weight: 600; border-bottom: 1px solid var(--rule); }
.directory h3 span { font-size: 14px; font-weight: 400; }
.results { margin: 20px 0; padding: 0; list-style: none; }
.results li { padding: 14px 0; border-top: 1px solid var(--rule); }
.results p { margin: 4px 0 0; font-size: 16px; }
`;
