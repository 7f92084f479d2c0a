import { execFileSync, spawn } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { createRenderer } from '../../src/render/create-renderer.js';
import { figureFromLists } from '../../test/render/figures.js';
import { readSharedJson } from '../../test/support/shared.js';
import { userCache } from '../../test/support/user-cache.js';
import { median, millisecondsOf } from '../support/timing.js';

const PACKAGES = ['networkx==3.6.1', 'matplotlib==3.11.2'];
const WARM_UPS = 8;
const ROUNDS = 21;
const TARGET = 3;

const CLOCKS = {
  elapsed: 'layout and PNG of 17 deities, 1,400 px wide, warm',
  cpu: 'the same, in CPU time of all threads',
};

/** The two take turns, so that a busy machine slows both alike. CPU time shows what a host with one core would see. */
export default async function picture() {
  const lists = readSharedJson('gold/graph-17.json');
  const figure = figureFromLists(lists, { title: 'Deities of Greece, Mesopotamia and Canaan' });
  for (const node of figure.graph.nodes) node.roles = ['sky', 'fertility'];
  const script = fileURLToPath(new URL('spring-layout.py', import.meta.url));
  const python = spawn(pythonWithPackages(), [script], { stdio: ['pipe', 'pipe', 'inherit'] });
  const timings = createInterface(python.stdout)[Symbol.asyncIterator]();
  const renderer = createRenderer();
  const rounds = [];
  try {
    const first = await renderer.picture(figure);
    const absent = figure.graph.nodes.find(({ name }) => !first.altText.includes(name));
    if (absent) throw new Error(`The picture lacks ${absent.name}, so it is not the same work as the baseline's.`);
    const png = Buffer.from(first.png);
    python.stdin.write(`${JSON.stringify({ ...lists, width: png.readUInt32BE(16), height: png.readUInt32BE(20) })}\n`);
    while (rounds.length < WARM_UPS + ROUNDS) {
      const before = process.cpuUsage();
      const elapsed = await millisecondsOf(() => renderer.picture(figure));
      const { user, system } = process.cpuUsage(before);
      python.stdin.write('\n');
      const { value, done } = await timings.next();
      if (done) throw new Error('The Python baseline stopped; its error is above.');
      rounds.push({ ours: { elapsed, cpu: (user + system) / 1000 }, base: JSON.parse(value) });
    }
  } finally {
    python.stdin.end();
    await renderer.close();
  }
  return Object.entries(CLOCKS).map(([clock, work]) => {
    const [ours, base] = ['ours', 'base'].map((side) =>
      median(rounds.slice(WARM_UPS).map((round) => round[side][clock])),
    );
    return {
      work,
      baseline: 'NetworkX spring layout and Matplotlib, same size',
      ours: `${ours.toFixed(0)} ms`,
      base: `${base.toFixed(0)} ms`,
      ratio: base / ours,
      ...(clock === 'elapsed' && { target: `${TARGET}× faster`, met: base / ours >= TARGET }),
    };
  });
}

function pythonWithPackages() {
  const folder = userCache('picture-baseline');
  const python = join(folder, process.platform === 'win32' ? 'Scripts' : 'bin', 'python');
  const installed = join(folder, PACKAGES.join('+'));
  if (existsSync(installed)) return python;
  execFileSync('python3', ['-m', 'venv', '--clear', folder]);
  execFileSync(python, ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', ...PACKAGES]);
  writeFileSync(installed, '');
  return python;
}
