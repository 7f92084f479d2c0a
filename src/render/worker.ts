import { Resvg } from '@resvg/resvg-js';
import type { Figure } from '../lore/graph.js';
import type { Picture, PictureOptions } from './renderer.js';
import { compose } from './svg/compose.js';
import { toSvg } from './svg/to-svg.js';

export interface Task {
  figure: Figure;
  options: PictureOptions;
}

export function picture({ figure, options }: Task): Picture {
  const composition = compose(figure, options);
  const png = new Resvg(toSvg(composition), { font: { loadSystemFonts: false }, logLevel: 'off' }).render().asPng();
  return { png, altText: composition.altText, leftOut: composition.leftOut };
}

export function svg({ figure, options }: Task): string {
  return toSvg(compose(figure, options));
}

export function explorer({ figure }: Task): string {
  return figure.title;
}
