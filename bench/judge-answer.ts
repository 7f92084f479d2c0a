import { relationKey } from '../src/lore/relation.js';

const MOST_NODES = 25;
const SAYS_SHORTFALL = /\b\d+ of the \d+\b/;
const SAYS_NOTHING_FOUND = /\b(?:no|not|nothing|none|cannot|only)\b|n['’]t/i;

/** What is wrong with an answer, by the fields of a question row. `says` is ours: a pattern for the text and notes. */
export function faultsOf(row, { text, notes, figure: { graph } }) {
  const titles = graph.nodes.map((node) => node.title);
  const idOf = (title) => graph.nodes.find((node) => node.title === title)?.id;
  const keys = new Set(graph.edges.map(relationKey));
  const isDrawn = ([from, type, to]) =>
    keys.has(relationKey({ source: idOf(from), target: idOf(to), type, label: '' }));
  const countOf = (culture) => graph.nodes.filter((node) => node.cultures.includes(culture)).length;
  const said = [text, ...notes].join('\n');
  return [
    ...(row.include ?? []).filter((title) => !titles.includes(title)).map((title) => `lacks ${title}`),
    ...(row.exclude ?? []).filter((title) => titles.includes(title)).map((title) => `has ${title}`),
    ...(row.edges ?? []).filter((edge) => !isDrawn(edge)).map((edge) => `lacks ${edge.join(' ')}`),
    ...(row.noEdges ?? []).filter(isDrawn).map((edge) => `has ${edge.join(' ')}`),
    ...Object.entries(row.atLeast ?? {})
      .filter(([culture, least]) => countOf(culture) < least)
      .map(([culture]) => `only ${countOf(culture)} ${culture}`),
    row.saysShortfall && !notes.some((note) => SAYS_SHORTFALL.test(note)) && 'no note of the shortfall',
    row.empty && (titles.length > 0 || !SAYS_NOTHING_FOUND.test(text)) && 'not empty',
    row.says && !new RegExp(row.says, 'i').test(said) && `does not say /${row.says}/`,
    !row.atLeast && titles.length > MOST_NODES && `${titles.length} nodes`,
    ...unsoundness({ text, graph }),
  ].filter(Boolean);
}

/** Faults that no answer may have, whatever was asked. */
export function unsoundness({ text, graph }) {
  const ids = new Set(graph.nodes.map((node) => node.id));
  return [
    text.trim().length < 10 && 'no text',
    /\bundefined\b|\bNaN\b|\[object |\[s\w{5}\]|\{\{|\[\[|<ref/.test(text) && 'scraps in the text',
    graph.edges.some((edge) => !edge.evidence[0]?.quote || !edge.evidence[0]?.url) && 'an edge without evidence',
    graph.edges.some((edge) => !ids.has(edge.source) || !ids.has(edge.target)) && 'an edge without a node',
  ].filter(Boolean);
}
