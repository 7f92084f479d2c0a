import type { Figure } from '../lore/graph.js';
import type { ExplorerData } from './explorer/explorer-data.js';
import { explorerPage } from './explorer/explorer-page.js';
import { explorerDataOf } from './explorer/to-explorer-data.js';
import { rasterise } from './rasterise.js';
import type { Picture, PictureOptions } from './renderer.js';
import { compose } from './svg/compose.js';
import { toSvg } from './svg/to-svg.js';

export interface Task {
  figure: Figure;
  options: PictureOptions;
}

export function picture({ figure, options }: Task): Picture {
  const composition = compose(figure, options);
  const png = rasterise(toSvg(composition, { hasBackground: false }), composition.theme.background);
  return { png, altText: composition.altText, leftOut: composition.leftOut };
}

export function svg({ figure, options }: Task): string {
  return toSvg(compose(figure, options));
}

export function explorerData({ figure, options }: Task): ExplorerData {
  return explorerDataOf(figure, options);
}

export function explorer({ figure, options }: Task): string {
  return explorerPage(figure, options);
}
