#!/usr/bin/env node
import { runProgram } from './cli/program.js';
import { leave, reportFailure } from './cli/terminal.js';

// `write` reports a result that could not be delivered. A lost line of progress or log must not end the work.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
process.on('uncaughtException', (error) => leave(reportFailure(error)));
// The timer of a request's time-out does not hold the process, which would then end with no word. `leave` ends it.
setInterval(() => {}, 3_600_000);

await leave(await runProgram(process.argv.slice(2)).catch(reportFailure));
