import { readQuestion } from '../../src/planner/question/read-question.js';
import { queryOf } from '../../src/search/reading/query.js';
import { readProse } from '../../src/search/reading/read-prose.js';
import { signsOfTrust } from '../../src/search/reading/tellings.js';
import { readRows } from '../../test/support/shared.js';
import { holdsAnswer } from '../judge-lead.js';
import { crossValidate, fitWeights } from './fit.js';

const HEADER = `// Written by \`bench/fit.ts\`. \`signs.ts\` and \`tellings.ts\` say what each sign means.

/** What each sign adds to the logarithm of the odds, with the reader and without it. */`;

export const practiceRows = () =>
  ['practice-questions', 'deed-questions', 'practice-forum'].flatMap((set) =>
    readRows(new URL(`../eval/${set}.jsonl`, import.meta.url)),
  );

/** Of the questions that are left to be read. A guess is right by its own words, and a telling by any in it. */
export async function examplesOf(rows, library) {
  const examples = { read: [], skimmed: [] };
  for (const { question, answers, accept = answers } of rows) {
    const { terms, inquiries } = await readQuestion(library, question);
    if (inquiries[0].kind !== 'prose') continue;
    const query = queryOf(terms);
    for (const way of ['read', 'skimmed']) {
      const { guesses, tellings } = await readProse(library, query, { isSkimmed: way === 'skimmed' });
      examples[way].push({
        question,
        guess: guesses.map(({ key, signs, text, entry }) => ({
          key,
          signs,
          isEntry: entry !== undefined,
          isRight: holdsAnswer(`${text} ${entry?.name ?? ''}`, accept),
        })),
        telling: tellings.map((telling) => ({
          key: telling.passage.id,
          signs: telling.signs,
          trustSigns: signsOfTrust(telling, 0),
          isRight: holdsAnswer(`${telling.entry.name} ${telling.text}`, accept),
        })),
      });
    }
  }
  return examples;
}

/** Gives the source of the weights. With `ablate` it also prints what each sign is worth on questions left out. */
export function fitTables(examples, ablate = false) {
  const weights = {};
  for (const [way, all] of Object.entries(examples)) {
    const tableOf = (name, sets) => fitTable(`${way} ${name}`, sets, ablate && way === 'read');
    const [guess, telling] = ['guess', 'telling'].map((name) =>
      tableOf(
        name,
        all.map((each) => each[name]).filter(({ length }) => length > 0),
      ),
    );
    if (ablate && way === 'read') withoutSpanModel(all);
    // Trust is fitted on the tellings that weights fitted without their question chose.
    const chosen = telling.tried.map(({ trustSigns, chance, isRight }) => [
      { signs: { ...trustSigns, chance }, isRight },
    ]);
    weights[way] = { guess: guess.weights, telling: telling.weights, trust: tableOf('trust', chosen).weights };
  }
  return `${HEADER}\nexport const WEIGHTS = ${JSON.stringify(weights, null, 2)};\n`;
}

function fitTable(name, sets, ablate) {
  // A sign that never varies, such as a model's score without the model, gets no weight.
  const signs = Object.keys(sets[0][0].signs).filter((sign) =>
    sets.some((set) => set.some(({ signs }) => signs[sign])),
  );
  const tried = crossValidate(sets, signs);
  const rightOf = (some) => `${some.filter(({ isRight }) => isRight).length} of ${some.length}`;
  const atChance = (least) => `at ${least}, ${rightOf(tried.filter(({ chance }) => chance >= least))}`;
  console.log(`${name}, cross-validated: ${rightOf(tried)} right; ${[0.65, 0.8, 0.9].map(atChance).join('; ')}.`);
  const lossOf = (some) => some.reduce((sum, { loss }) => sum + loss, 0);
  for (const sign of ablate ? signs.filter((each) => each !== 'base') : []) {
    const without = crossValidate(
      sets,
      signs.filter((each) => each !== sign),
    );
    console.log(
      `  without ${sign}: ${rightOf(without)}, log loss ${(lossOf(without) - lossOf(tried)).toFixed(1)} more`,
    );
  }
  return { tried, weights: fitWeights(sets, signs) };
}

/** Without it, only an entry that a sentence names can be a short answer. */
function withoutSpanModel(examples) {
  const unspotted = ({ signs, ...option }) => ({
    ...option,
    signs: Object.fromEntries(Object.entries(signs).filter(([sign]) => !/span|picked|repeats/i.test(sign))),
  });
  const guesses = examples.map(({ guess }) => guess.filter(({ isEntry }) => isEntry).map(unspotted));
  fitTable(
    'without the span model, guess',
    guesses.filter(({ length }) => length > 0),
  );
  fitTable(
    'without the span model, telling',
    examples.map(({ telling }) => telling.map(unspotted)).filter(({ length }) => length > 0),
  );
}
