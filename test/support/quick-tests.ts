import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A test that reaches one of these needs Redis, Python, PHP, Chromium or a downloaded model. */
const NEEDS_MORE = /support\/(?:redis|product|user-cache)\.ts$|browser\.ts$/;

export function allTests() {
  const tests = readdirSync('test', { recursive: true }).filter((name) => name.endsWith('.test.ts'));
  return tests.map((name) => join('test', name).replaceAll('\\', '/'));
}

/** The test files that need nothing but Node, told by what they import, so that no list goes stale. */
export function quickTests() {
  return allTests().filter((path) => !needsMore(path, new Set()));
}

function needsMore(path, seen) {
  if (seen.has(path) || !/^(?:test|bench)\//.test(path)) return false;
  seen.add(path);
  const imports = [...readFileSync(path, 'utf8').matchAll(/^(?:import .*|\}) from '(\.[^']+)\.js';$/gm)];
  const files = imports.map(([, target]) => `${join(dirname(path), target).replaceAll('\\', '/')}.ts`);
  return NEEDS_MORE.test(path) || files.some((file) => needsMore(file, seen));
}
