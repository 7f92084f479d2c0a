import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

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
