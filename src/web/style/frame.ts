/** What every page has: the masthead, the footer, headings, and the forms. */
export const FRAME_STYLE = `
body { min-height: 100dvh; display: flex; flex-direction: column; font-size: 17px; --gutter: clamp(16px, 3vw, 36px); }
main { flex: 1; min-width: 0; }
h1, h2 { font-family: var(--display); font-weight: 400; line-height: 1.18; margin: 0; }
h1 { font-size: clamp(27px, 3vw, 38px); overflow-wrap: anywhere; text-wrap: pretty; }
h1.lengthy { font-size: clamp(18px, 1.6vw, 22px); line-height: 1.3; }
h2 { font-size: 25px; }
strong, th { font-weight: 600; }
.eyebrow { margin: 0 0 8px; font-size: 13px; font-weight: 600; letter-spacing: 0.14em; text-transform: uppercase; color: var(--accent); }
.skip { position: absolute; z-index: 9; top: -60px; left: 12px; padding: 8px 14px; background: var(--panel); border-radius: 8px; }
.skip:focus { top: 10px; }
.banner { display: flex; flex-wrap: wrap; align-items: end; justify-content: space-between; gap: 10px 24px; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
mark { padding: 2px 0; color: var(--text); background: color-mix(in srgb, var(--accent) 24%, transparent); border-radius: 3px; }
.hint { margin: 0 0 8px; font-size: 15px; color: var(--muted); }
.note { margin: 12px 0; padding: 8px 14px; font-size: 15px; background: var(--wash); border-radius: 10px; }

.masthead { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 28px; min-height: 64px; padding: 10px var(--gutter); border-bottom: 1px solid var(--rule); }
.masthead a { color: inherit; text-decoration: none; }
.brand { display: flex; align-items: center; gap: 10px; font: 400 23px/1 var(--display); letter-spacing: 0.02em; }
.brand svg { width: 28px; height: 28px; }
.masthead nav { display: flex; flex: 1; gap: 22px; font-size: 16px; }
.masthead nav a { padding: 6px 0; color: var(--muted); }
.masthead nav a:hover { color: var(--text); }
.lookup { width: 300px; }
.lookup input { border-radius: 20px; }
#theme { display: grid; place-items: center; width: 38px; height: 38px; margin-left: -18px; padding: 0; border-radius: 50%; }
#theme svg { width: 18px; height: 18px; }
.colophon { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 4px 24px; padding: 18px var(--gutter); border-top: 1px solid var(--rule); font-size: 14px; color: var(--muted); }
.colophon p { margin: 0; }
.colophon a { color: inherit; }
.colophon p + p { display: flex; gap: 16px; }

.primary { padding: 8px 22px; font-weight: 600; color: var(--background); background: var(--accent); border-color: var(--accent); }
.primary:hover { border-color: var(--accent); filter: brightness(1.1); }
.name-box { position: relative; display: block; }
.name-box input { width: 100%; padding: 7px 16px; font-size: 16px; text-overflow: ellipsis; }
[role="listbox"] { position: absolute; z-index: 5; inset: calc(100% + 6px) 0 auto; padding: 6px; background: var(--panel); border: 1px solid var(--rule); border-radius: 14px; box-shadow: 0 16px 40px var(--shadow); }
[role="option"] { display: grid; padding: 6px 10px; border-radius: 9px; line-height: 1.3; font-size: 16px; cursor: pointer; }
[role="option"] .muted { font-size: 14px; }
[role="option"]:hover, [role="option"][aria-selected="true"] { background: var(--wash); }
[role="option"][aria-selected="true"] { outline: 1px solid var(--accent); }
.connect { display: flex; flex-wrap: wrap; align-items: center; gap: 10px; max-width: 720px; margin: 18px 0; }
.connect .name-box { flex: 1 1 130px; }
.tether { width: 28px; border-top: 2px dotted var(--accent); }

.ask { display: flex; gap: 8px; margin: 22px 0 0; padding: 6px; background: var(--panel); border: 1px solid var(--rule); border-radius: 16px; }
.ask:has(input:focus-visible) { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); }
.ask input { flex: 1; min-width: 0; padding: 6px 12px; background: none; border: 0; outline: 0; text-overflow: ellipsis; }
.progress { margin-top: 14px; padding: 12px 18px; text-align: left; background: var(--panel); border: 1px solid var(--rule); border-radius: 16px; scroll-margin: 24px; }
.progress header { display: flex; align-items: center; justify-content: space-between; gap: 12px; min-height: 34px; }
.progress p { margin: 0; font-weight: 600; }
.progress.failed { border-color: var(--accent); background: var(--wash); }
.progress.working p::before { content: ""; display: inline-block; width: 10px; height: 10px; margin-right: 12px; border-radius: 50%; background: var(--accent); }
#stop { padding: 3px 16px; font-size: 15px; background: var(--background); }
.steps { margin: 0; padding: 0; list-style: none; font-size: 15px; }
.steps li { position: relative; margin-left: 4px; padding: 3px 0 3px 17px; border-left: 1px solid var(--rule); color: var(--muted); overflow-wrap: anywhere; scroll-margin: 32px; }
.steps li::before { content: ""; position: absolute; top: 11px; left: -4px; width: 7px; height: 7px; border-radius: 50%; background: var(--panel); border: 1px solid var(--muted); box-sizing: border-box; }
.steps .thought, .steps .notice { color: var(--text); }
.steps .action::before { background: var(--accent); border-color: var(--accent); }
@media (prefers-reduced-motion: no-preference) {
  .progress.working p::before, .graph[aria-busy="true"] #stage::after { animation: glow 1.1s ease-in-out infinite alternate; }
  .progress li { animation: rise 0.25s ease-out; }
}
@keyframes glow { to { opacity: 0.3; } }
@keyframes rise { from { translate: 0 6px; } }

@media (max-width: 820px) {
  .masthead { gap: 8px 14px; }
  .brand { font-size: 20px; gap: 7px; }
  .masthead nav { justify-content: end; gap: 14px; font-size: 15px; }
  .lookup { flex: 1 1 calc(100% - 60px); }
  #theme { margin-left: -6px; }
  .connect .primary { flex: 1 1 100%; }
  .tether { width: 12px; }
}
@media (max-width: 480px) {
  /* The brand leads to the question box too. */
  .masthead nav a:first-child { display: none; }
  .masthead nav { gap: 10px; font-size: 14px; }
  .brand { font-size: 18px; gap: 5px; }
  .brand svg { width: 22px; height: 22px; }
}
@media (min-width: 560px) and (max-height: 500px) {
  .masthead { flex-wrap: nowrap; min-height: 0; padding-block: 6px; }
  .lookup { flex: 0 1 240px; }
}
`;
