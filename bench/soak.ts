import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { UserError } from '../src/base/errors.js';
import { readSettings } from '../src/setup/settings.js';
import { cleanEnvironment, projectPath } from '../test/support/product.js';
import { ROLES, runSoak, STAGES, WARM_STAGES } from './soak/run-soak.js';
import { requireShared, wholeNumber } from './support/preconditions.js';
import { hardware, mark, runMain } from './support/suites.js';
import { openTestIndex } from './support/test-index.js';
import { median } from './support/timing.js';
import { MOST_QUESTIONS } from './support/traffic.js';

// npm run soak -- [--answers 5000] [--data-dir FOLDER]

const MOST_RESIDENT_GROWTH = 0.05;
const MOST_BYTES_PER_ANSWER = 1024;

await runMain(async () => {
  const { values } = parseArgs({
    options: { answers: { type: 'string', default: '5000' }, 'data-dir': { type: 'string' } },
  });
  const answers = wholeNumber(values, 'answers', 100, MOST_QUESTIONS);
  requireShared();
  const index = values['data-dir'] ? resolve(values['data-dir']) : await crawledTestWiki();
  if (!existsSync(join(index, 'index'))) throw new UserError('That folder holds no index: crawl into it first.');

  console.log(`${hardware()}\nResident MB under load, with child processes: the median of each tenth.\n`);
  const printRow = (cells) => console.log(cells.map((cell) => `${cell}`.padStart(9)).join(''));
  printRow(['answers', 'seconds', ...ROLES, 'Redis']);
  const stages = [];
  const start = performance.now();
  for await (const stage of runSoak({ answers, index })) {
    stages.push(stage);
    const figures = [
      (performance.now() - start) / 1000,
      ...ROLES.map((_, role) => residentIn([stage], role)),
      stage.redisMb,
    ];
    printRow([stage.answered, ...figures.map(Math.round)]);
  }
  console.log(`\nAll were worked out and drawn, ${stages.at(-1).byRules} of them by the rules.`);
  console.log('Redis keeps each answer for its buttons until that expires, and is not judged.\n');
  return ROLES.map((_, role) => judge(stages, role)).every(Boolean);
});

async function crawledTestWiki() {
  const { settings, close } = await openTestIndex(readSettings(cleanEnvironment(), projectPath('bench')));
  await close();
  return settings.dataDir;
}

function residentIn(stages, role) {
  return median(stages.flatMap(({ samples }) => samples.map((sizes) => sizes[role])));
}

function judge(stages, role) {
  const [early, late] = [stages.slice(WARM_STAGES - 2, WARM_STAGES), stages.slice(STAGES - 2)];
  const [before, after] = [early, late].map((some) => residentIn(some, role));
  const [warm, last] = [early, late].map((some) => some.at(-1));
  const kept = (last.heaps[role] - warm.heaps[role]) / (last.answered - warm.answered);
  const megabytes = ({ heaps }) => (heaps[role] / 2 ** 20).toFixed(1);
  const isFlat = after <= before * (1 + MOST_RESIDENT_GROWTH);
  const keepsNothing = kept <= MOST_BYTES_PER_ANSWER;
  console.log(
    `  ${mark(isFlat)} ${ROLES[role]}, resident: ${Math.round(before)} MB once warm, ${Math.round(after)} MB at the end (flat: at most +${MOST_RESIDENT_GROWTH * 100}%)`,
  );
  console.log(
    `  ${mark(keepsNothing)} ${ROLES[role]}, live heap: ${megabytes(warm)} to ${megabytes(last)} MB, ${Math.round(kept)} bytes an answer (flat: at most ${MOST_BYTES_PER_ANSWER})`,
  );
  return isFlat && keepsNothing;
}
