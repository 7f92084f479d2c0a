import type { Figure } from '../lore/graph.js';
import type { ExplorerData } from './explorer/explorer-data.js';
import { explorerPage } from './explorer/explorer-page.js';
import { explorerDataOf } from './explorer/to-explorer-data.js';
import { rasterise } from './rasterise.js';
import type { Picture, PictureOptions } from './renderer.js';
import { comparisonSvg, composeComparison } from './svg/comparison.js';
import { compose } from './svg/compose.js';
import { toSvg } from './svg/to-svg.js';

export interface Task {
  figure: Figure;
  options: PictureOptions;
}

export function picture(task: Task): Picture {
  const { markup, background, altText, leftOut } = draw(task, false);
  return { png: rasterise(markup, background), altText, leftOut };
}

export function svg(task: Task): string {
  return draw(task, true).markup;
}

function draw(
  { figure, options }: Task,
  hasBackground: boolean,
): Omit<Picture, 'png'> & { markup: string; background: string } {
  if (figure.table) {
    const table = composeComparison(figure, figure.table, options);
    return {
      markup: comparisonSvg(table, { hasBackground }),
      background: table.theme.background,
      altText: table.altText,
    };
  }
  const composition = compose(figure, options);
  const { theme, altText, leftOut } = composition;
  return { markup: toSvg(composition, { hasBackground }), background: theme.background, altText, leftOut };
}

export function explorerData({ figure, options }: Task): ExplorerData {
  return explorerDataOf(figure, options);
}

export function explorer({ figure, options }: Task): string {
  return explorerPage(figure, options);
}
