import { readFileSync, rmSync, writeFileSync } from 'node:fs';

/**
 * A file that names its holder, for systems where SQLite, and so `tryLock`, cannot load. A holder that has died is
 * told by its process id, so this serves only among the processes of one machine.
 */
export function tryProcessLock(path: string): (() => void) | undefined {
  try {
    writeFileSync(path, String(process.pid), { flag: 'wx' });
    return () => rmSync(path, { force: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  if (isRunning(Number(readFileSync(path, 'utf8')))) return undefined;
  rmSync(path, { force: true });
  return tryProcessLock(path);
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
