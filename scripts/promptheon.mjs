// The command, run from a checkout. It stays in this process, so that signals reach it.
import { getReady } from './ready.mjs';

getReady();
await import('../dist/src/main.js');
