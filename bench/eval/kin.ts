import { foldName } from '../../src/text/names.js';
import { readRows, readSharedRows } from '../../test/support/shared.js';
import { unsoundness } from '../judge-answer.js';
import { share } from '../support/share.js';

/** Answers on groups, kin and deeds, by whom they name and draw. */
export default async function evaluateKin({ parts: { researcher } }) {
  const groups = readSharedRows('gold/groups.jsonl').map(({ question, members }) => ({ question, names: members }));
  const kin = readRows(new URL('kin-questions.jsonl', import.meta.url));
  return [
    await scoreAnswers('Gold groups named and drawn whole', groups, researcher),
    await scoreAnswers('Kin, rival accounts and deeds (model-labelled)', kin, researcher),
  ];
}

export async function scoreAnswers(measure, rows, researcher) {
  const judged = [];
  for (const row of rows) {
    const faults = await answerTo(row, researcher).then(
      (answer) => faultsOf(row, answer),
      (error) => [error.message],
    );
    judged.push({ title: `${row.question ?? row.family ?? row.connect}: ${faults.join(', ')}`, faults });
  }
  return share(measure, judged, ({ faults }) => faults.length === 0, 1);
}

function answerTo({ question, family, connect }, researcher) {
  if (family) return researcher.card({ kind: 'family', name: family });
  return connect
    ? researcher.card({ kind: 'connect', from: connect[0], to: connect[1] })
    : researcher.answerQuestion(question);
}

/** `names` are named and drawn. `lead` are too, and are all who stand in bold in the first line. */
function faultsOf({ lead, names = lead }, { text, figure: { graph } }) {
  const isSame = (a) => (b) => foldName(a) === foldName(b);
  const boldIn = (words) => [...words.matchAll(/\*\*(.+?)\*\*/g)].map(([, name]) => name);
  const ends = new Set(graph.edges.flatMap(({ source, target }) => [source, target]));
  const drawn = graph.nodes.filter(({ id }) => ends.has(id)).map(({ name }) => name);
  const [firstLine] = text.split('\n');
  const told = foldName(lead ? firstLine : text);
  return [
    ...names.filter((name) => !told.includes(foldName(name))).map((name) => `does not name ${name}`),
    ...names.filter((name) => !drawn.some(isSame(name))).map((name) => `does not draw ${name}`),
    ...(lead ? boldIn(firstLine).filter((name) => !lead.some(isSame(name))) : []).map((name) => `leads with ${name}`),
    ...unsoundness({ text, graph }),
  ];
}
