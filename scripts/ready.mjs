// Plain JavaScript without dependencies, since it runs in a fresh clone. All its output goes to stderr.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle } from './bundle.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const at = (...path) => join(ROOT, ...path);
const readJson = (...path) => JSON.parse(readFileSync(at(...path), 'utf8'));
const STAMP = at('dist', '.built');

/** Installs what is missing and builds what is stale. A built checkout runs without the development tools. */
export function getReady({ needsTools = false, rebuild = false } = {}) {
  checkNode();
  const mustBuild = rebuild || isStale();
  if (lacksPackages(needsTools || mustBuild)) install();
  if (mustBuild) build(rebuild ? [] : ['--noCheck']);
}

function checkNode() {
  const oldest = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) >= 0) return;
  fail(`Promptheon needs Node.js ${oldest} or later, and this is ${process.versions.node}: see https://nodejs.org.`);
}

function lacksPackages(withTools) {
  const { packages } = readJson('package-lock.json');
  return Object.entries(packages).some(([path, { version, dev, optional, devOptional }]) => {
    if (path === '' || optional || devOptional || (dev && !withTools)) return false;
    return !existsSync(at(path, 'package.json')) || readJson(path, 'package.json').version !== version;
  });
}

function install() {
  console.error('Installing packages…');
  // An npm that runs this script hands its own flags down, such as --global.
  const here = '--global=false --dry-run=false --package-lock-only=false --include=dev --include=optional';
  const quietly = '--no-save --ignore-scripts --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(`npm install ${here} ${quietly}`, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) fail('The packages could not be installed: check the network, then run "npm install".');
}

function isStale() {
  if (!existsSync(STAMP)) return true;
  const builtAt = statSync(STAMP).mtimeMs;
  const sources = readJson('tsconfig.json').include.flatMap((folder) => [folder, ...pathsUnder(folder)]);
  return ['tsconfig.json', 'scripts/bundle.mjs', ...sources].some(
    (path) => statSync(at(path), { throwIfNoEntry: false })?.mtimeMs > builtAt,
  );
}

function build(flags) {
  console.error('Building…');
  const startedAt = new Date();
  const compiler = at('node_modules', 'typescript', readJson('node_modules/typescript/package.json').bin.tsc);
  const { status } = spawnSync(process.execPath, [compiler, ...flags], { cwd: ROOT, stdio: ['ignore', 2, 2] });
  if (status !== 0) fail('The build failed.');
  for (const path of pathsUnder('dist').filter((path) => path.endsWith('.js'))) {
    const source = path.slice('dist/'.length).replace(/js$/, 'ts');
    if (!existsSync(at(source))) rmSync(at(path), { force: true });
  }
  bundle(ROOT);
  writeFileSync(STAMP, '');
  utimesSync(STAMP, startedAt, startedAt);
}

function pathsUnder(folder) {
  return readdirSync(at(folder), { recursive: true }).map((path) => join(folder, path));
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
