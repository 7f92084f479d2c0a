import { parseArgs } from 'node:util';
import { UserError } from '../src/base/errors.js';
import { readSettings } from '../src/setup/settings.js';
import { chooseSuites, mark, runMain } from './support/suites.js';
import { openAsItIs, openTestIndex } from './support/test-index.js';

// npm run eval -- [NAME...] [--misses] [--data-dir FOLDER]

await runMain(async () => {
  const options = { misses: { type: 'boolean' }, 'data-dir': { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const suites = chooseSuites(new URL('eval/', import.meta.url), positionals);
  const settings = readSettings();
  const { parts, close } = await (values['data-dir']
    ? openAsItIs(settings, values['data-dir'])
    : openTestIndex(settings));
  let isAllMet = true;
  try {
    const info = await parts.store.info();
    if (!info) throw new UserError('That folder holds no index: crawl into it first.');
    const drivers = [...parts.models.map(({ name }) => name), 'rules'].join(', ');
    const { deities, entries, relations, passages } = info.counts;
    const size = `${deities} deities, ${entries - deities} other entries, ${relations} relations, ${passages} passages`;
    console.log(`${size}. Drivers: ${drivers}.`);
    for (const { name, run } of suites) {
      console.log(`\n${name}`);
      for (const { measure, value, target, met, misses = [] } of await run({ store: parts.store, parts })) {
        console.log(`  ${mark(met)} ${measure}: ${value}${target ? ` (target: ${target})` : ''}`);
        if (values.misses || met === false) for (const miss of misses) console.log(`           - ${miss}`);
        isAllMet &&= met !== false;
      }
    }
  } finally {
    await close();
  }
  return isAllMet;
});
