import type { Figure, GraphEdge, GraphNode } from '../lore/graph.js';
import { isDirected } from '../lore/relation.js';
import { escapeMarkup } from './markup.js';
import { wellFormed } from './well-formed.js';

type Field<Item> = [
  name: string,
  type: string,
  read: (item: Item, figure: Figure) => string | number | boolean | null | undefined,
];

const GRAPH_FIELDS: Field<Figure>[] = [
  ['title', 'string', (figure) => figure.title],
  ['credit', 'string', (figure) => figure.credit],
];

const NODE_FIELDS: Field<GraphNode>[] = [
  ['label', 'string', (node) => node.name],
  ['type', 'string', (node) => node.type],
  ['title', 'string', (node) => node.title],
  ['cultures', 'string', (node) => node.cultures.join(', ')],
  ['roles', 'string', (node) => node.roles.join(', ')],
  ['summary', 'string', (node) => node.summary],
  ['url', 'string', (node) => node.url],
  ['prominence', 'double', (node) => node.prominence],
  ['hasPage', 'boolean', (node) => node.hasPage],
  ['isSubject', 'boolean', (node, { focus }) => focus.includes(node.id)],
  ['isAnswer', 'boolean', (node, { answerIds = [] }) => answerIds.includes(node.id)],
];

const EDGE_FIELDS: Field<GraphEdge>[] = [
  ['type', 'string', (edge) => edge.type],
  ['kind', 'string', (edge) => edge.kind],
  ['qualifiers', 'string', (edge) => edge.qualifiers.join(', ')],
  ['label', 'string', (edge) => edge.label],
  ['mutual', 'boolean', (edge) => !isDirected(edge)],
  ['distance', 'double', (edge) => edge.distance],
  ['disputed', 'boolean', (edge) => edge.disputed],
  ['quote', 'string', (edge) => edge.evidence[0]?.quote],
  ['url', 'string', (edge) => edge.evidence[0]?.url],
  ['tradition', 'string', (edge) => edge.evidence[0]?.tradition],
];

/** The whole graph, unthinned. Every edge is directed, since NetworkX refuses a mixed graph; `mutual` tells the rest. */
export function toGraphml(figure: Figure): string {
  const { nodes, edges } = wellFormed(figure.graph);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keys('graph', GRAPH_FIELDS),
    ...keys('node', NODE_FIELDS),
    ...keys('edge', EDGE_FIELDS),
    `<graph edgedefault="directed">${data('graph', GRAPH_FIELDS, figure, figure)}`,
    ...nodes.map((node) => `<node id="${escapeMarkup(node.id)}">${data('node', NODE_FIELDS, node, figure)}</node>`),
    ...edges.map((edge, index) => {
      const ends = `source="${escapeMarkup(edge.source)}" target="${escapeMarkup(edge.target)}"`;
      return `<edge id="e${index}" ${ends}>${data('edge', EDGE_FIELDS, edge, figure)}</edge>`;
    }),
    '</graph>',
    '</graphml>\n',
  ].join('\n');
}

function keys<Item>(owner: string, fields: Field<Item>[]): string[] {
  return fields.map(
    ([name, type]) => `<key id="${owner}_${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`,
  );
}

function data<Item>(owner: string, fields: Field<Item>[], item: Item, figure: Figure): string {
  return fields
    .map(([name, , read]) => ({ name, value: String(read(item, figure) ?? '') }))
    .filter(({ value }) => value)
    .map(({ name, value }) => `<data key="${owner}_${name}">${escapeMarkup(value)}</data>`)
    .join('');
}
