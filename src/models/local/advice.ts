const FULL_DISK = 'The disk is full: free some, or move PROMPTHEON_CACHE_DIR';
const READ_ONLY = 'Set PROMPTHEON_CACHE_DIR to a folder that you may write to';

/** By an error's code, or the signal that ended a process. */
const ADVICE: Record<string, string> = {
  ENOSPC: FULL_DISK,
  EDQUOT: FULL_DISK,
  EACCES: READ_ONLY,
  EPERM: READ_ONLY,
  EROFS: READ_ONLY,
  ENOTDIR: READ_ONLY,
  EEXIST: READ_ONLY,
  SIGILL: 'Use a newer processor',
};

/** What to do where the machine itself is the cause, as a sentence without its full stop. */
export function adviceOnMachine(error: unknown): string | undefined {
  return ADVICE[(error as NodeJS.ErrnoException).code ?? ''];
}
