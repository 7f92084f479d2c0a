import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const IMPORT = /^import [^;]*?['"](\.[^'"]+)['"];/gm;

/** The browser builds that the explorer's own script expects to have run. */
export function graphLibraries(): string[] {
  return [library('graphology', 'graphology.umd.min.js'), library('sigma', 'sigma.min.js')];
}

/**
 * A compiled module under src/ and all that it imports, as one script. They share a scope, so their top-level names
 * must differ. That is all the bundling we need, and it keeps a bundler out of the installed package.
 */
export function joinModules(entry: string): string {
  const joined = new Map<string, string>();
  function add(path: string): void {
    if (joined.has(path)) return;
    const code = readFileSync(path, 'utf8');
    for (const [, imported = ''] of code.matchAll(IMPORT)) add(join(dirname(path), imported));
    joined.set(path, code.replace(IMPORT, '').replace(/^export \{\};|^export /gm, ''));
  }
  add(require.resolve(`#built/src/${entry}.js`));
  return withPlainLineEnds(`'use strict';{\n${[...joined.values()].join('')}}`);
}

/** A package's browser build, under its licence and those of the packages bundled in it. */
function library(name: string, file: string): string {
  const folder = dirname(require.resolve(name));
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, '../package.json'), 'utf8'));
  const bundled = Object.keys(dependencies).map((dependency): [string, string] => {
    return [dependency, dirname(createRequire(join(folder, file)).resolve(`${dependency}/package.json`))];
  });
  const notices = [[name, dirname(folder)] as const, ...bundled].map(([owner, root]) => {
    const licence = readdirSync(root).find((entry) => /^licen[cs]e/i.test(entry)) ?? 'LICENSE';
    return `/*! ${owner}\n${readFileSync(join(root, licence), 'utf8')}*/\n`;
  });
  const code = readFileSync(join(folder, file), 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, '');
  return withPlainLineEnds(notices.join('') + code);
}

/** Browsers hash a script after doing the same. */
function withPlainLineEnds(script: string): string {
  return script.replace(/\r\n?/g, '\n');
}
