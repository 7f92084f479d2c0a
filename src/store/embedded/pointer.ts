import { readFileSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { refuseNewerFormat } from '../errors.js';
import { indexInfoSchema, versionedSchema } from '../schemas.js';
import type { IndexInfo } from '../store.js';

const POINTER = 'current.json';

export interface PublishedFile {
  info: IndexInfo;
  /** CRC-32 of the whole file. Formats 1 and 2 have none. */
  checksum?: number;
}

/** The file that serves, and the one that an undo brings back. */
export interface Pointer extends PublishedFile {
  previous?: PublishedFile;
}

const checksum = z.int().optional();
const pointerSchema = indexInfoSchema
  .extend({ checksum, previous: z.object({ info: indexInfoSchema, checksum }).optional() })
  .transform(({ checksum, previous, ...info }): Pointer => ({ info, checksum, previous }));

/** Every read of the store looks at the pointer, and checking it costs more than reading it. */
let lastChecked: { text: string; pointer: Pointer | undefined } | undefined;

/** Undefined when it is missing or damaged. */
export function readPointer(folder: string): Pointer | undefined {
  let text: string;
  try {
    text = readFileSync(join(folder, POINTER), 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
  if (text !== lastChecked?.text) lastChecked = { text, pointer: parsePointer(text, folder) };
  return lastChecked.pointer;
}

export async function writePointer(folder: string, { info, ...rest }: Pointer): Promise<void> {
  const draft = join(folder, `${POINTER}.new`);
  await writeFile(draft, `${JSON.stringify({ ...info, ...rest }, null, 2)}\n`, { flush: true });
  await rename(draft, join(folder, POINTER));
}

function parsePointer(text: string, folder: string): Pointer | undefined {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return undefined;
  }
  refuseNewerFormat(versionedSchema.safeParse(json).data?.formatVersion ?? 0, `The index in ${folder}`);
  return pointerSchema.safeParse(json).data;
}
