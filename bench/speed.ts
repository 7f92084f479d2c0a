import { parseArgs } from 'node:util';
import { chooseSuites, hardware, mark, runMain } from './support/suites.js';

// npm run bench -- [NAME...]

await runMain(async () => {
  const suites = chooseSuites(new URL('speed/', import.meta.url), parseArgs({ allowPositionals: true }).positionals);
  console.log(hardware());
  let isAllMet = true;
  for (const { name, run } of suites) {
    console.log(`\n${name}`);
    for (const { work, baseline, ours, base, ratio, target, met } of await run()) {
      console.log(`  ${mark(met)} ${work}: ${ours}`);
      if (baseline) console.log(`         ${baseline}: ${base}`);
      const verdict = [ratio !== undefined && `ratio ${Number(ratio.toPrecision(3))}`, target && `target: ${target}`];
      if (verdict.some(Boolean)) console.log(`         ${verdict.filter(Boolean).join('; ')}`);
      isAllMet &&= met !== false;
    }
  }
  return isAllMet;
});
