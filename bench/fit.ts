import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { UserError } from '../src/base/errors.js';
import { readQuestion } from '../src/planner/question/read-question.js';
import { SURE_CHANCE } from '../src/search/find-passages.js';
import { libraryOpener } from '../src/search/library/open-library.js';
import { findGuesses } from '../src/search/reading/find-guesses.js';
import { queryOf } from '../src/search/reading/query.js';
import { tableFor } from '../src/search/reading/weigh-guesses.js';
import { readSettings } from '../src/setup/settings.js';
import { readRows } from '../test/support/shared.js';
import { holdsAnswer, leadOf } from './judge-lead.js';
import { crossValidate, fitWeights } from './support/fit.js';
import { runMain } from './support/suites.js';
import { openAsItIs, openTestIndex } from './support/test-index.js';

// npx tsx bench/fit.ts [--data-dir FOLDER]

const WEIGHTS_FILE = new URL('../src/search/reading/weights.ts', import.meta.url);
/** Stands before the quote, and takes room in the lead. */
const HEDGE = 'I’m not sure. This may help:';
const HEADER = `// Written by \`bench/fit.ts\`. \`signs.ts\` says what each sign means.

/** What each sign adds to the logarithm of a guess's odds: for a fact, for a how or a why, and without the reader. */`;

await runMain(async () => {
  const { values } = parseArgs({ options: { 'data-dir': { type: 'string' } } });
  const { parts, close } = await (values['data-dir']
    ? openAsItIs(readSettings(), values['data-dir'])
    : openTestIndex(readSettings()));
  try {
    if (!parts.reader) throw new UserError('The weights cannot be fitted with READER=off.');
    const rows = ['practice', 'deed'].flatMap((set) =>
      readRows(new URL(`eval/${set}-questions.jsonl`, import.meta.url)),
    );
    const tables = { fact: [], account: [], unread: [] };
    for (const reader of [parts.reader, undefined]) {
      const openLibrary = libraryOpener({
        store: parts.store,
        embedder: parts.embedder,
        reader,
        starterSet: undefined,
      });
      for (const { table, guesses } of await examplesOf(rows, await openLibrary())) tables[table].push(guesses);
    }
    const weights = {};
    for (const [name, examples] of Object.entries(tables)) {
      const signs = Object.keys(examples[0][0].signs);
      const tried = crossValidate(examples, signs);
      const rightOf = (some) => `${some.filter(({ isRight }) => isRight).length} of ${some.length}`;
      const sure = tried.filter(({ chance }) => chance >= SURE_CHANCE.someone);
      console.log(
        `${name}, cross-validated: ${rightOf(tried)} right; at a chance of ${SURE_CHANCE.someone} or more, ${rightOf(sure)}.`,
      );
      weights[name] = fitWeights(examples, signs);
    }
    writeFileSync(WEIGHTS_FILE, `${HEADER}\nexport const WEIGHTS = ${JSON.stringify(weights, null, 2)};\n`);
    console.log('Wrote src/search/reading/weights.ts. Run npm run format.');
  } finally {
    await close();
  }
  return true;
});

/** Only the questions that the planner leaves to be read. A guess is right by its own words, not by its quote's. */
async function examplesOf(rows, library) {
  const examples = [];
  for (const { question, answers, accept = answers } of rows) {
    const { terms, inquiry } = await readQuestion(library, question);
    if (inquiry.kind !== 'fact') continue;
    const query = queryOf(terms);
    const { guesses, isRead } = await findGuesses(library, query);
    const said = ({ text, entry, excerpt }) =>
      query.wanted === 'account' || !text ? leadOf(`${HEDGE} ${excerpt.sentence}`) : `${text} ${entry?.name ?? ''}`;
    const judged = guesses.map((guess) => ({ ...guess, isRight: holdsAnswer(said(guess), accept) }));
    if (judged.length > 0) examples.push({ table: tableFor(query, isRead), guesses: judged });
  }
  return examples;
}
