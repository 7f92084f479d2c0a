import { type LegendItem, legendOf } from '../../../render/explorer/client/legend.js';
import { DASH } from '../../../render/explorer/client/looks.js';
import { widthOf } from '../../../render/explorer/client/names.js';
import type { Stage } from '../../../render/explorer/client/stage.js';
import { inTheme } from '../../../render/explorer/client/theme.js';
import type { View } from '../../../render/explorer/client/view.js';
import type { Point } from '../../../render/layout/geometry.js';
import { counted } from '../../../text/counted.js';
import { graphMarks, lineMarks, outlineOf } from './graph-marks.js';
import { type Picture, type Shape, toPng, toSvg, type Words } from './marks.js';

/** In pixels of the screen. */
const MARGIN = 16;
const HEADING = { size: 20, height: 52 };
const SMALL = { size: 12, leading: 20, sign: 30, gap: 16 };
/** Long enough for any browser to have begun the download. */
const DOWNLOAD_MS = 60_000;

/** Makes the links that save the page's graph save it as it is on the screen. Without a stage they keep the server's. */
export function addSaving(stage: Stage, view: View): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a.save[data-graph]')) {
    link.addEventListener('click', async (event) => {
      event.preventDefault();
      const file = await (link.download.endsWith('.svg') ? toSvg : toPng)(pictureOf(stage, view));
      const href = URL.createObjectURL(file);
      Object.assign(document.createElement('a'), { href, download: link.download }).click();
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
    });
  }
}

function pictureOf(stage: Stage, view: View): Picture {
  const { width, height } = stage.getDimensions();
  const { title, credit, colours } = view.data;
  const [font, background] = [getComputedStyle(stage.getContainer()).fontFamily, inTheme(colours.background)];
  const bottom = HEADING.height + height;
  const foot: Picture['marks'] = [];
  const next = { x: MARGIN, y: bottom + SMALL.leading };
  const newLine = (): Point => Object.assign(next, { x: MARGIN, y: next.y + SMALL.leading });
  const small = { size: SMALL.size, colour: inTheme(colours.muted), align: 'start' } as const;

  const legend = legendOf(view);
  for (const item of legend.filter(({ toggle }) => !toggle?.hidden.has(toggle.value))) {
    const length = SMALL.sign + widthOf(item.words, SMALL.size, font);
    if (next.x > MARGIN && next.x + length > width - MARGIN) newLine();
    foot.push(...signMarks(item, next, view), { ...small, text: item.words, x: next.x + SMALL.sign, y: next.y });
    next.x += length + SMALL.gap;
  }
  for (const note of [leftOut(stage, view, legend), credit].filter(Boolean)) {
    for (const text of wrapped(note, width - 2 * MARGIN, font)) foot.push({ ...small, text, ...newLine() });
  }
  const whole = next.y + SMALL.leading;
  const marks = [
    ...graphMarks(stage, view, { x: 0, y: HEADING.height }),
    // Covers what a zoomed graph draws beyond the stage.
    { path: `M0 0h${width}v${HEADING.height}H0zM0 ${bottom}h${width}V${whole}H0z`, fill: background },
    heading(title, width, font, inTheme(colours.text)),
    ...foot,
  ];
  return { width, height: whole, background, font, marks };
}

function wrapped(note: string, room: number, font: string): string[] {
  const lines: string[] = [];
  for (const word of note.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer, SMALL.size, font) <= room) lines.splice(-1, 1, longer);
    else lines.push(word);
  }
  return lines;
}

function heading(title: string, width: number, font: string, colour: string): Words {
  const letters = [...title];
  while (letters.length > 1 && widthOf(letters.join(''), HEADING.size, font) > width - 2 * MARGIN) {
    letters.splice(-2, 2, '…');
  }
  return { text: letters.join(''), x: width / 2, y: HEADING.height / 2, size: HEADING.size, colour, align: 'middle' };
}

function leftOut(stage: Stage, view: View, legend: LegendItem[]): string {
  const hidden = legend.filter(({ toggle }) => toggle?.hidden.has(toggle.value)).map(({ words }) => words);
  const { width, height } = stage.getDimensions();
  const beyond = stage.getGraph().filterNodes((_, node) => {
    const { x, y } = stage.graphToViewport(node);
    return view.showsNode(node) && (x < 0 || y < 0 || x > width || y > height);
  });
  const parts = [...hidden, ...(beyond.length > 0 ? [`${counted(beyond.length, 'name')} beyond the edge`] : [])];
  return parts.length > 0 ? `Not shown: ${parts.join(', ')}.` : '';
}

function signMarks({ sign }: LegendItem, { x, y }: Point, view: View): Shape[] {
  if (!sign) return [];
  const colour = inTheme(sign.colour ?? view.data.colours.muted);
  if ('shape' in sign) {
    const path = outlineOf(sign.shape, { x: x + SMALL.sign / 2, y }, 5);
    return [sign.isHollow ? { path, stroke: colour, width: 1.5 } : { path, fill: colour }];
  }
  const dash = { single: undefined, double: undefined, dotted: DASH.dotted, dashed: DASH.rarer }[sign.stroke];
  const looks = { colour, dash, arrows: sign.arrows, width: sign.stroke === 'double' ? 4 : 2 };
  return lineMarks({ x, y }, { x: x + SMALL.sign - 6, y }, looks);
}
