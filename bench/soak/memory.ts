import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { until } from '../../test/support/until.js';

export const PROBE_ENV = { NODE_OPTIONS: `--import ${new URL('heap-probe.mjs', import.meta.url)}` };

/** The resident size in MB of each process, with all its descendants. */
export async function residentSizes(pids) {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const kilobytesOf = ([pid, , own]) =>
    rows.filter(([, parent]) => parent === pid).reduce((sum, child) => sum + kilobytesOf(child), own);
  return pids.map((wanted) => {
    const row = rows.find(([pid]) => pid === wanted);
    if (!row) throw new Error(`The process ${wanted} has ended.`);
    return kilobytesOf(row) / 1024;
  });
}

/** The bytes that a product started with `PROBE_ENV` holds on to. It shows a leak far smaller than the resident size can. */
export async function liveHeap(product) {
  const seen = product.stderr.length;
  product.child.kill('SIGUSR2');
  const [, bytes] = await until(() => /live heap: (\d+)\n/.exec(product.stderr.slice(seen)));
  return Number(bytes);
}
