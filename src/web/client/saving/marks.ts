// A saved picture is a list of marks, which either format can draw.

/** `path` is an SVG path. */
export interface Shape {
  path: string;
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: number[];
  opacity?: number;
}

export interface Words {
  text: string;
  x: number;
  /** Of the middle of the letters. */
  y: number;
  size: number;
  colour: string;
  align: 'start' | 'middle' | 'end';
  /** In radians. */
  angle?: number;
}

export interface Picture {
  width: number;
  height: number;
  background: string;
  font: string;
  marks: (Shape | Words)[];
}

const SVG = 'http://www.w3.org/2000/svg';
/** In pixels, of the PNG's longer side. */
const PNG_SIZE = 2000;
/** Round the letters, in the background's colour, so that they read across lines. */
const HALO = 3;

export function toSvg({ width, height, background, font, marks }: Picture): Blob {
  const root = svgElement('svg', { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': font });
  root.append(svgElement('rect', { width, height, fill: background }));
  for (const mark of marks) root.append('path' in mark ? shapeElement(mark) : wordsElement(mark, background));
  return new Blob([new XMLSerializer().serializeToString(root)], { type: 'image/svg+xml' });
}

export function toPng({ width, height, background, font, marks }: Picture): Promise<Blob> {
  const scale = PNG_SIZE / Math.max(width, height);
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('This browser cannot draw a picture.');
  pen.scale(scale, scale);
  paintShape(pen, { path: `M0 0h${width + 1}v${height + 1}H0z`, fill: background });
  for (const mark of marks) {
    pen.save();
    if ('path' in mark) paintShape(pen, mark);
    else paintWords(pen, mark, font, background);
    pen.restore();
  }
  return canvas.convertToBlob();
}

function shapeElement({ path, fill = 'none', stroke, width, dash, opacity }: Shape): Element {
  const line = { stroke, 'stroke-width': width, 'stroke-dasharray': dash?.join(' ') };
  return svgElement('path', { d: path, fill, opacity, ...line });
}

function wordsElement({ text, x, y, size, colour, align, angle = 0 }: Words, background: string): Element {
  const made = svgElement('text', {
    transform: `translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${((angle * 180) / Math.PI).toFixed(1)})`,
    dy: '0.33em',
    fill: colour,
    stroke: background,
    'stroke-width': HALO,
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
    'font-size': size,
    'text-anchor': align,
  });
  // XML cannot hold control characters.
  made.append(text.replace(/\p{Cc}/gu, ' '));
  return made;
}

function svgElement(tag: string, attributes: Record<string, string | number | undefined>): Element {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) made.setAttribute(name, `${value}`);
  return made;
}

function paintShape(pen: OffscreenCanvasRenderingContext2D, shape: Shape): void {
  const { fill, stroke, width = 1, dash = [], opacity = 1 } = shape;
  const path = new Path2D(shape.path);
  Object.assign(pen, { globalAlpha: opacity, fillStyle: fill, strokeStyle: stroke, lineWidth: width });
  pen.setLineDash(dash);
  if (fill) pen.fill(path);
  if (stroke) pen.stroke(path);
}

function paintWords(pen: OffscreenCanvasRenderingContext2D, words: Words, font: string, background: string): void {
  const { text, x, y, size, colour, align, angle = 0 } = words;
  pen.translate(x, y);
  pen.rotate(angle);
  Object.assign(pen, { font: `${size}px ${font}`, textAlign: align === 'middle' ? 'center' : align });
  Object.assign(pen, { fillStyle: colour, strokeStyle: background, lineWidth: HALO, lineJoin: 'round' });
  pen.strokeText(text, 0, size / 3);
  pen.fillText(text, 0, size / 3);
}
