import { checkAnswer } from '../../src/research/checking/check-answer.js';
import { Workspace } from '../../src/research/workspace.js';
import { readRows } from '../../test/support/shared.js';

// Each row finds a passage of the index by its page and a few of its words, and has sentences that cite it: `true` ones,
// and false ones with the right names in the wrong `roles`, a wrong `name` or number, or a wrong `detail`.
// All are model-written and model-labelled.

const FALSE_KINDS = ['roles', 'name', 'detail'];

export default async function evaluateSentences({ parts }) {
  const library = await parts.openLibrary();
  const score = (file, set) => scoreSentences(readRows(new URL(file, import.meta.url)), library, set);
  const tuned = await score('sentences-tuned.jsonl', 'tuned on');
  return [
    ...tuned.map(({ measure, value, misses }) => ({ measure, value, misses })),
    ...(await score('sentences.jsonl', 'not tuned on')),
  ];
}

export async function scoreSentences(rows, library, set) {
  const checked = [];
  for (const row of rows) {
    const workspace = new Workspace(library);
    const passages = await library.store.passages(workspace.entryTitled(row.page)?.id ?? '');
    const passage = passages.find(({ text }) => text.includes(row.holds));
    if (!passage) throw new Error(`No passage of ${row.page} holds “${row.holds}”.`);
    const citation = workspace.sources.citePassage(row.page, passage);
    for (const kind of ['true', ...FALSE_KINDS]) {
      for (const sentence of row[kind] ?? []) {
        const { faults } = await checkAnswer(`${sentence} ${citation}`, '', workspace);
        checked.push({ kind, sentence, reason: faults[0]?.reason });
      }
    }
  }
  const of = (...kinds) => checked.filter(({ kind }) => kinds.includes(kind));
  const removed = (some) => some.filter(({ reason }) => reason);
  const share = (some) => `${removed(some).length}/${some.length}`;
  const [truths, falsehoods] = [of('true'), of(...FALSE_KINDS)];
  return [
    {
      measure: `True sentences removed (model-labelled, ${set})`,
      value: share(truths),
      target: 'at most 2%',
      met: truths.length > 0 && removed(truths).length <= 0.02 * truths.length,
      misses: removed(truths).map(({ sentence, reason }) => `${sentence} (${reason})`),
    },
    {
      measure: `False sentences caught (model-labelled, ${set})`,
      value: `${share(falsehoods)} (${FALSE_KINDS.map((kind) => `${kind} ${share(of(kind))}`).join(', ')})`,
      target: '85%',
      met: falsehoods.length > 0 && removed(falsehoods).length >= 0.85 * falsehoods.length,
      misses: falsehoods.filter(({ reason }) => !reason).map(({ sentence }) => sentence),
    },
  ];
}
