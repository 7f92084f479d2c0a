#!/usr/bin/env node
import { refuseFlagsKeptByNpm } from './cli/npm-flags.js';
import { runProgram } from './cli/program.js';
import { leave, reportFailure } from './cli/terminal.js';

// `write` reports a result that could not be delivered. A lost line of progress or log must not end the work.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
process.on('uncaughtException', (error) => leave(reportFailure(error)));
// The timer of a request's time-out does not hold the process, which would then end with no word. `leave` ends it.
setInterval(() => {}, 3_600_000);

async function main(args: string[]): Promise<number> {
  refuseFlagsKeptByNpm(args);
  return runProgram(args);
}

await leave(await main(process.argv.slice(2)).catch(reportFailure));
