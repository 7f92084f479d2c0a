import { parseArgs } from 'node:util';
import { wholeNumber } from './support/preconditions.js';
import { chooseSuites, hardware, mark, runMain } from './support/suites.js';

// npm run bench -- [NAME...] [--copies N], where N is the size of the `scale` suite's wiki in test wikis.

await runMain(async () => {
  const options = { copies: { type: 'string', default: '10' } } as const;
  const { positionals, values } = parseArgs({ allowPositionals: true, options });
  const copies = wholeNumber(values, 'copies', 1, 10);
  const suites = chooseSuites(new URL('speed/', import.meta.url), positionals);
  console.log(hardware());
  let isAllMet = true;
  for (const { name, run } of suites) {
    console.log(`\n${name}`);
    for (const { work, baseline, ours, base, ratio, target, met } of await run({ copies })) {
      console.log(`  ${mark(met)} ${work}: ${ours}`);
      if (baseline) console.log(`         ${baseline}: ${base}`);
      const verdict = [ratio !== undefined && `ratio ${Number(ratio.toPrecision(3))}`, target && `target: ${target}`];
      if (verdict.some(Boolean)) console.log(`         ${verdict.filter(Boolean).join('; ')}`);
      isAllMet &&= met !== false;
    }
  }
  return isAllMet;
});
