#!/usr/bin/env node
import { runProgram } from './cli/program.js';
import { leave, reportFailure } from './cli/terminal.js';

// `write` reports a result that could not be delivered. A lost line of progress or log must not end the work.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
process.on('uncaughtException', (error) => leave(reportFailure(error)));

await leave(await runProgram(process.argv.slice(2)).catch(reportFailure));
