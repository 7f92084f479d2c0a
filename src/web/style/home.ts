import { THEMES } from '../../render/theme.js';

/** The front page, and the tiles of pantheons. */
export const HOME_STYLE = `
.hero {
  position: relative; isolation: isolate; overflow: clip; padding: clamp(36px, 9vh, 96px) var(--gutter) clamp(32px, 6vh, 64px); text-align: center;
  background: radial-gradient(ellipse 62% 90% at 50% 0, var(--wash), transparent);
}
.hero > :not(svg) { max-width: 700px; margin-inline: auto; }
.hero h1 { font-size: clamp(38px, 6vw, 72px); letter-spacing: -0.01em; }
.hero .pitch { max-width: 500px; margin-block: 14px 30px; font-size: clamp(17px, 1.6vw, 20px); color: var(--muted); text-wrap: balance; }
.hero .ask { padding: 8px; font-size: clamp(16px, 1.6vw, 19px); box-shadow: 0 18px 50px var(--shadow); }
.hero .note { margin-top: 24px; }
.hero > svg { position: absolute; z-index: -1; top: 9%; width: min(25vw, 400px); color: var(--accent); opacity: 0.55; }
.hero > svg:nth-of-type(1) { left: 1.5%; rotate: -14deg; }
.hero > svg:nth-of-type(2) { right: 1.5%; rotate: 12deg; }
.hero > svg circle { scale: 0.55; transform-box: fill-box; transform-origin: center; }
.examples { display: flex; flex-wrap: wrap; justify-content: center; gap: 8px; margin-block: 20px 0; padding: 0; list-style: none; }
.examples button { padding: 5px 14px; font-size: 15px; color: var(--muted); background: none; border-radius: 18px; }
.examples button:hover { color: var(--text); border-color: var(--accent); }
.constellation { fill: currentColor; overflow: visible; }
.constellation path { fill: none; stroke: currentColor; stroke-width: 1; opacity: 0.55; vector-effect: non-scaling-stroke; }

.shelf { max-width: 1160px; margin: 0 auto; padding: 28px var(--gutter); }
.shelf:last-child { padding-bottom: 56px; }
.bridge { display: flex; flex-wrap: wrap; align-items: center; gap: 14px 40px; padding: 24px clamp(16px, 3vw, 28px); border: 1px solid var(--rule); border-radius: 16px; background: radial-gradient(ellipse 50% 160% at 0 0, var(--wash), transparent); }
.bridge p { margin: 4px 0 0; font-size: 16px; }
.bridge .connect { flex: 1 1 440px; margin: 0; }
.tiles { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(240px, 45%), 1fr)); gap: 14px; margin: 18px 0 0; padding: 0; list-style: none; }
.tile {
  --hue: var(--muted);
  position: relative; display: grid; align-content: end; height: 100%; min-height: 136px; padding: 16px 18px; color: inherit; text-decoration: none; font-size: 15px; line-height: 1.35;
  background: radial-gradient(circle at 90% 0, color-mix(in srgb, var(--hue) 17%, transparent), transparent 70%) var(--panel);
  border: 1px solid var(--rule); border-radius: 16px; transition: border-color 0.15s;
}
.tile:hover { border-color: var(--hue); }
.tile strong { font: 400 23px/1.25 var(--display); overflow-wrap: anywhere; }
.tile .muted { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.tile svg { position: absolute; top: 8px; right: 8px; width: 84px; color: var(--hue); }
${THEMES.dark.pantheons.map((_, index) => `.hue-${index} { --hue: var(--hue-${index}); }`).join('\n')}

@media (max-width: 820px) {
  .hero > svg { top: 1%; opacity: 0.4; }
  .tiles { gap: 10px; }
  .tile { padding: 52px 14px 12px; min-height: 0; font-size: 14px; }
  .tile strong { font-size: 19px; }
  .tile svg { width: 66px; }
}
`;
