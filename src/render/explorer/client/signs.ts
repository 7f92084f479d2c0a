import type { RelationType } from '../../../lore/relation.js';
import type { ExplorerData, ExplorerNode } from '../explorer-data.js';
import { element } from './elements.js';
import { tinted } from './theme.js';
import { shapeOf } from './view.js';

// A node or a line in small, to stand before its words.

export function nodeSign(node: ExplorerNode): HTMLElement {
  return tinted(element('span', `dot ${shapeOf(node)}${node.hasPage ? '' : ' hollow'}`), node.colour);
}

export function lineSign({ stroke, arrows, colour }: ExplorerData['lines'][RelationType]): HTMLElement {
  return tinted(element('span', `line ${stroke} ${arrows}`), colour);
}
