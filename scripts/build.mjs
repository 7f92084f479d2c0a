import { getReady } from './ready.mjs';

getReady({ rebuild: true });
