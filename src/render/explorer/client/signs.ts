import type { LineStyle } from '../../line-styles.js';
import type { ExplorerNode, Themed } from '../explorer-data.js';
import { element } from './elements.js';
import { tinted } from './theme.js';
import { shapeOf } from './view.js';

/** A node or a line in small, to stand before its words. Without a colour it is muted. */
export type Sign = { colour?: Themed } & (
  | { shape: ReturnType<typeof shapeOf>; isHollow?: boolean }
  | { stroke: LineStyle['stroke'] | 'dashed'; arrows: LineStyle['arrows'] }
);

export function signElement(sign: Sign): HTMLElement {
  const looks =
    'shape' in sign ? `dot ${sign.shape}${sign.isHollow ? ' hollow' : ''}` : `line ${sign.stroke} ${sign.arrows}`;
  return sign.colour ? tinted(element('span', looks), sign.colour) : element('span', looks);
}

export function nodeSign(node: ExplorerNode): HTMLElement {
  return signElement({ shape: shapeOf(node), isHollow: !node.hasPage, colour: node.colour });
}
