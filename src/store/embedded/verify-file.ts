import { miscountedRecords } from '../miscounted-records.js';
import { fileChecksum } from './file-checksum.js';
import { openIndexFile } from './index-file.js';
import type { PublishedFile } from './pointer.js';

/** Throws an error that says how the file differs from what was published. */
export async function verifyFile(path: string, { info, checksum }: PublishedFile): Promise<void> {
  if (checksum !== undefined) {
    if ((await fileChecksum(path)) !== checksum) throw new Error('its file was cut short or overwritten');
    return;
  }
  const file = openIndexFile(path);
  try {
    const fault = file.isSound() ? await miscountedRecords(file, info) : 'its file was cut short or overwritten';
    if (fault) throw new Error(fault);
  } finally {
    file.close();
  }
}
