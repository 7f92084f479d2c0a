import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** One of the scripts that `scripts/bundle.mjs` made at build time. */
export function browserScript(name: 'site' | 'graph' | 'explorer'): string {
  return readFileSync(createRequire(import.meta.url).resolve(`#built/browser/${name}.js`), 'utf8');
}
