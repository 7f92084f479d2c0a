/** What to do if the error came from the models' folder, as a sentence without its full stop. */
export function adviceOnCache(error: unknown): string | undefined {
  const { code = '' } = error as NodeJS.ErrnoException;
  if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code)) return 'The disk is full: free some, or move PROMPTHEON_CACHE_DIR';
  if (['EACCES', 'EPERM', 'EROFS', 'ENOTDIR', 'EEXIST'].includes(code))
    return 'Set PROMPTHEON_CACHE_DIR to a folder that you may write to';
  return undefined;
}
