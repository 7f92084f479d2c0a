import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { UserError } from '../src/base/errors.js';
import { readSettings } from '../src/setup/settings.js';
import { examplesOf, fitTables, practiceRows } from './support/reading-examples.js';
import { runMain } from './support/suites.js';
import { openAsItIs, openTestIndex } from './support/test-index.js';

// npx tsx bench/fit.ts [--data-dir FOLDER] [--ablate]

const WEIGHTS_FILE = new URL('../src/search/reading/weights.ts', import.meta.url);

await runMain(async () => {
  const { values } = parseArgs({ options: { 'data-dir': { type: 'string' }, ablate: { type: 'boolean' } } });
  const { parts, close } = await (values['data-dir']
    ? openAsItIs(readSettings(), values['data-dir'])
    : openTestIndex(readSettings()));
  try {
    if (!parts.reader) throw new UserError('The weights cannot be fitted with READER=off.');
    const source = fitTables(await examplesOf(practiceRows(), await parts.openLibrary()), values.ablate);
    writeFileSync(WEIGHTS_FILE, source);
    console.log('Wrote src/search/reading/weights.ts. Run npm run format.');
  } finally {
    await close();
  }
  return true;
});
