#!/usr/bin/env node
import { runProgram } from './cli/program.js';
import { leave, reportFailure, watchStreams } from './cli/terminal.js';

watchStreams();
process.on('uncaughtException', (error) => leave(reportFailure(error)));
await leave(await runProgram(process.argv.slice(2)).catch(reportFailure));
