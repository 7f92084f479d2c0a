import { readSharedRows } from '../../test/support/shared.js';
import { unsoundness } from '../judge-answer.js';

const ADMITS_DEFEAT = /found no|name no|found nothing|call no one|not support|do not say/i;

/** Sane is not right: the reply is whole and sound, and either cites a source or says that it has none. */
export default async function evaluateTrivia({ parts }) {
  const rows = readSharedRows('gold/trivia.jsonl');
  const misses = [];
  for (const { question } of rows) {
    const faults = await parts.researcher.answerQuestion(question).then(faultsOf, (error) => [error.message]);
    if (faults.length > 0) misses.push(`${question}: ${faults.join(', ')}`);
  }
  const value = `${rows.length - misses.length}/${rows.length}`;
  return [{ measure: 'Trivia rows with a sane reply', value, target: 'all', met: misses.length === 0, misses }];
}

export function faultsOf({ text, sources, driver, figure: { graph } }) {
  const isUnsourced =
    sources.length === 0 && !ADMITS_DEFEAT.test(text) && (graph.nodes.length > 0 || driver === 'rules');
  return [
    ...unsoundness({ text, graph }),
    isUnsourced && 'no source',
    graph.nodes.length > 40 && 'too many nodes',
  ].filter(Boolean);
}
