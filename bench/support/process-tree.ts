import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Adds up one of `ps`'s columns over each process and all its descendants. */
export async function sumOverTrees(pids, column, toNumber = (cell) => Number(cell)) {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', `pid=,ppid=,${column}=`]);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  const sumOf = ([pid, , own]) =>
    rows.filter(([, parent]) => parent === pid).reduce((sum, child) => sum + sumOf(child), toNumber(own));
  return pids.map((wanted) => {
    const row = rows.find(([pid]) => pid === `${wanted}`);
    if (!row) throw new Error(`The process ${wanted} has ended.`);
    return sumOf(row);
  });
}

/** The processor seconds that each process has used, with its living descendants. */
export function processorSeconds(pids) {
  return sumOverTrees(pids, 'time', (clock) => clock.split(':').reduce((sum, part) => sum * 60 + Number(part), 0));
}
