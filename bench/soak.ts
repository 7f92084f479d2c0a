import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { UserError } from '../src/base/errors.js';
import { readSettings } from '../src/setup/settings.js';
import { cleanEnvironment, projectPath } from '../test/support/product.js';
import { runSoak } from './soak/run-soak.js';
import { judge, ROLES, residentIn } from './soak/verdict.js';
import { requireShared, wholeNumber } from './support/preconditions.js';
import { hardware, mark, runMain } from './support/suites.js';
import { openTestIndex } from './support/test-index.js';
import { MOST_QUESTIONS } from './support/traffic.js';

// npm run soak -- [--answers 5000] [--data-dir FOLDER]

await runMain(async () => {
  const { values } = parseArgs({
    options: { answers: { type: 'string', default: '5000' }, 'data-dir': { type: 'string' } },
  });
  const answers = wholeNumber(values, 'answers', 100, MOST_QUESTIONS);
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
  const rows = ROLES.flatMap((_, role) => judge(stages, role));
  for (const { met, text } of rows) console.log(`  ${mark(met)} ${text}`);
  return rows.every(({ met }) => met);
});

async function crawledTestWiki() {
  requireShared();
  const { settings, close } = await openTestIndex(readSettings(cleanEnvironment(), projectPath('bench')));
  await close();
  return settings.dataDir;
}
