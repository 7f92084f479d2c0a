import type { ExplorerData, ExplorerEdge, ExplorerNode } from '../explorer-data.js';

/** With more lines than this, siblings start hidden: most of those lines only repeat what the parents' say. */
const MANY_EDGES = 100;

export type Selection = { node: ExplorerNode; edge?: undefined } | { edge: ExplorerEdge; node?: undefined };
export type Select = (selection: Selection | undefined) => void;

/** The graph, what the reader has chosen in it, and so what is shown and what stands out. */
export class View {
  readonly nodes: Map<string, ExplorerNode>;
  readonly edges: Map<string, ExplorerEdge>;
  /** Types of relation. */
  readonly hiddenAtFirst: string[];
  readonly hiddenRelations: Set<string>;
  readonly hiddenCultures = new Set<string>();
  selection?: Selection;
  /** Of the frame that the nodes are laid out in, which is 1 high. */
  width = 1;
  /** Ids of the nodes that the selection touches. */
  #lit = new Set<string>();

  constructor(readonly data: ExplorerData) {
    this.nodes = new Map(data.nodes.map((node) => [node.id, node]));
    this.edges = new Map(data.edges.map((edge) => [edge.id, edge]));
    this.hiddenAtFirst = this.isDense ? ['sibling'] : [];
    this.hiddenRelations = new Set(this.hiddenAtFirst);
  }

  get isDense(): boolean {
    return this.edges.size > MANY_EDGES;
  }

  /** Call it after any change of the graph, the filters or the selection. */
  update(): void {
    const { node, edge } = this.selection ?? {};
    if ((node && !this.nodes.has(node.id)) || (edge && !this.edges.has(edge.id))) this.selection = undefined;
    const lit = [...this.edges.values()].filter((each) => this.lightsEdge(each) && this.showsEdge(each));
    this.#lit = new Set(lit.flatMap(({ source, target }) => [source, target]));
  }

  showsNode(node: ExplorerNode | undefined): boolean {
    return node !== undefined && !(node.hasPage && this.hiddenCultures.has(node.pantheon));
  }

  showsEdge({ id, type, source, target }: ExplorerEdge): boolean {
    return (
      (this.selection?.edge?.id === id || !this.hiddenRelations.has(type)) &&
      [source, target].every((end) => this.showsNode(this.nodes.get(end)))
    );
  }

  isChosen({ id }: ExplorerNode): boolean {
    return this.selection?.node?.id === id;
  }

  isRinged(node: ExplorerNode): boolean {
    return this.selection ? this.isChosen(node) : node.standsOut;
  }

  lightsEdge({ id, source, target }: ExplorerEdge): boolean {
    const { node, edge } = this.selection ?? {};
    return edge ? edge.id === id : !node || source === node.id || target === node.id;
  }

  lightsNode(node: ExplorerNode): boolean {
    return !this.selection || this.isChosen(node) || this.#lit.has(node.id);
  }

  /** The most notable first. */
  rankedNodes(): ExplorerNode[] {
    const rankOf = (node: ExplorerNode): number => (this.isChosen(node) ? 2 : node.standsOut ? 1 : 0);
    return [...this.nodes.values()].sort(
      (a, b) => rankOf(b) - rankOf(a) || b.prominence - a.prominence || b.size - a.size,
    );
  }
}

export function shapeOf({ type, hasPage }: ExplorerNode): 'circle' | 'diamond' | 'square' {
  if (type === 'deity' || (type === 'figure' && !hasPage)) return 'circle';
  return type === 'figure' || type === 'creature' ? 'diamond' : 'square';
}
