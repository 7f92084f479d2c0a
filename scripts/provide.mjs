// Usage: provide.mjs [NEED...], with the names in needs.ts. Gets a checkout ready for tests and benchmarks.
import { getReady } from './ready.mjs';

getReady({ needsTools: true });
const { register } = await import('tsx/esm/api');
register();
const { provide } = await import('./needs.ts');
process.exit(await provide(process.argv.slice(2)));
