import type { ExplorerData, ExplorerEdge, ExplorerNode } from '../explorer-data.js';
import type { Selection } from './details.js';

/** With more lines than this, siblings start hidden: most of those lines only repeat what the parents' say. */
export const MANY_EDGES = 100;

/** What the member has chosen, and so what is shown and what stands out. */
export class View {
  readonly hiddenCultures = new Set<string>();
  readonly hiddenRelations = new Set<string>();
  selection?: Selection;

  constructor(private readonly data: ExplorerData) {
    if (data.edges.length > MANY_EDGES) this.hiddenRelations.add('sibling');
  }

  showsNode(node: ExplorerNode | undefined): boolean {
    return node !== undefined && !this.hiddenCultures.has(node.pantheon);
  }

  showsEdge(edge: ExplorerEdge): boolean {
    const isChosen = this.selection?.kind === 'edge' && this.lightsEdge(edge);
    return (
      (isChosen || !this.hiddenRelations.has(edge.type)) &&
      [edge.source, edge.target].every((end) => this.showsNode(this.data.nodes[end]))
    );
  }

  isChosen(node: ExplorerNode): boolean {
    return this.selection?.kind === 'node' && this.data.nodes[this.selection.index] === node;
  }

  lightsEdge(edge: ExplorerEdge): boolean {
    const { selection } = this;
    if (selection?.kind === 'edge') return this.data.edges[selection.index] === edge;
    return !selection || edge.source === selection.index || edge.target === selection.index;
  }

  lightsNode(node: ExplorerNode): boolean {
    if (!this.selection || this.isChosen(node)) return true;
    const index = this.data.nodes.indexOf(node);
    return this.data.edges.some(
      (edge) => (edge.source === index || edge.target === index) && this.lightsEdge(edge) && this.showsEdge(edge),
    );
  }
}
