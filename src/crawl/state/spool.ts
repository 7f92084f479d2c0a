import { closeSync, fstatSync, ftruncateSync, openSync, readSync, writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { createBreather } from '../../base/breather.js';

/** A record is its key's length, its value's length and its value's checksum, then the key and the value. */
const HEADER_BYTES = 12;

/** Values by key in an append-only file. Memory holds only a hash of each key, and where its record starts. */
export interface Spool {
  /** Undefined also for a value that was damaged on disk. */
  get(key: string): Buffer | undefined;
  has(key: string): boolean;
  set(key: string, value: Uint8Array): void;
  /** Takes in what another thread has added to the file. */
  catchUp(): Promise<void>;
  readonly path: string;
  readonly size: number;
  close(): void;
}

export async function openSpool(path: string): Promise<Spool> {
  const file = openSync(path, 'a+');
  const starts = new Map<number, number>();
  let end = 0;

  function read(start: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(file, bytes, 0, length, start));
  }

  /** Of two keys with one hash, the later takes the next free slot. Without a record, the slot is free. */
  function find(key: Buffer): { slot: number; record?: { start: number; head: Buffer } } {
    // Signed, since V8 holds such a number without a box.
    for (let slot = crc32(key) | 0; ; slot++) {
      const start = starts.get(slot);
      if (start === undefined) return { slot };
      const head = read(start, HEADER_BYTES + key.length);
      if (head.readUInt32LE(0) === key.length && key.equals(head.subarray(HEADER_BYTES)))
        return { slot, record: { start, head } };
    }
  }

  async function catchUp(): Promise<void> {
    const breathe = createBreather();
    const fileBytes = fstatSync(file).size;
    while (end + HEADER_BYTES <= fileBytes) {
      const header = read(end, HEADER_BYTES);
      const keyBytes = header.readUInt32LE(0);
      const next = end + HEADER_BYTES + keyBytes + header.readUInt32LE(4);
      if (keyBytes === 0 || next > fileBytes) break;
      starts.set(find(read(end + HEADER_BYTES, keyBytes)).slot, end);
      end = next;
      await breathe();
    }
    // A killed process may have left half a record.
    if (end < fileBytes) ftruncateSync(file, end);
  }

  await catchUp();
  return {
    path,
    catchUp,
    has: (key) => find(Buffer.from(key)).record !== undefined,
    get(key): Buffer | undefined {
      const { record } = find(Buffer.from(key));
      const value = record && read(record.start + record.head.length, record.head.readUInt32LE(4));
      return value && crc32(value) === record.head.readUInt32LE(8) ? value : undefined;
    },
    set(text, value): void {
      const key = Buffer.from(text);
      const record = Buffer.concat([Buffer.alloc(HEADER_BYTES), key, value]);
      record.writeUInt32LE(key.length, 0);
      record.writeUInt32LE(value.length, 4);
      record.writeUInt32LE(crc32(value), 8);
      writeFileSync(file, record);
      starts.set(find(key).slot, end);
      end += record.length;
    },
    get size(): number {
      return starts.size;
    },
    close: () => closeSync(file),
  };
}
