import { copyFile, open, readdir, truncate } from 'node:fs/promises';
import { basename, join } from 'node:path';

const BLOCK_BYTES = 64 * 1024;

/**
 * A power cut can leave zeros where the last writes should be. Redis loads a file that is cut short, but not one that
 * ends so. Cuts the zeros off, and gives the paths of the copies that it kept.
 */
export async function mendAfterPowerCut(folder: string): Promise<string[]> {
  const copies: string[] = [];
  for (const name of await readdir(folder, { recursive: true })) {
    if (!name.endsWith('.aof')) continue;
    const path = join(folder, name);
    const length = await lengthBeforeZeros(path);
    if (length === undefined) continue;
    const copy = join(folder, `${basename(name)}.damaged-${Date.now()}`);
    await copyFile(path, copy);
    await truncate(path, length);
    copies.push(copy);
  }
  return copies;
}

/** Undefined for a sound file: every command ends in a line break. */
async function lengthBeforeZeros(path: string): Promise<number | undefined> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    let length = size;
    while (length > 0) {
      const start = Math.max(0, length - BLOCK_BYTES);
      const { buffer } = await file.read({ buffer: Buffer.alloc(length - start), position: start });
      length = start + buffer.findLastIndex((byte) => byte !== 0) + 1;
      if (length > start) break;
    }
    return length < size ? length : undefined;
  } finally {
    await file.close();
  }
}
