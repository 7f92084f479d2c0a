import { execFileSync } from 'node:child_process';

/** The ids of a process's own children whose command line holds the text. */
export function childrenOf(parentId, text) {
  const rows = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' }).split('\n');
  return rows
    .filter((row) => row.includes(text))
    .map((row) => row.trim().split(/\s+/, 2).map(Number))
    .flatMap(([id, parent]) => (parent === parentId ? id : []));
}
