import { closeSync, fstatSync, ftruncateSync, openSync, readSync, writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { createBreather } from '../../base/breather.js';

/** A record is its key's length, its value's length and its value's checksum, then the key and the value. */
const HEADER_BYTES = 12;

/** Values by key in an append-only file, of which only the keys are held in memory. */
export interface Spool {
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
  const places = new Map<string, { start: number; length: number; checksum: number }>();
  const read = (start: number, length: number): Buffer => {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(file, bytes, 0, length, start));
  };

  let end = 0;

  async function catchUp(): Promise<void> {
    const breathe = createBreather();
    const fileBytes = fstatSync(file).size;
    while (end + HEADER_BYTES <= fileBytes) {
      const header = read(end, HEADER_BYTES);
      const [keyBytes, length] = [header.readUInt32LE(0), header.readUInt32LE(4)];
      const start = end + HEADER_BYTES + keyBytes;
      if (keyBytes === 0 || start + length > fileBytes) break;
      places.set(read(end + HEADER_BYTES, keyBytes).toString(), { start, length, checksum: header.readInt32LE(8) });
      end = start + length;
      await breathe();
    }
    // A killed process may have left half a record.
    if (end < fileBytes) ftruncateSync(file, end);
  }

  await catchUp();
  return {
    path,
    catchUp,
    has: (key) => places.has(key),
    get(key): Buffer | undefined {
      const place = places.get(key);
      const value = place && read(place.start, place.length);
      return value && checksumOf(value) === place.checksum ? value : undefined;
    },
    set(key, value): void {
      const head = Buffer.concat([Buffer.alloc(HEADER_BYTES), Buffer.from(key)]);
      const checksum = checksumOf(value);
      head.writeUInt32LE(head.length - HEADER_BYTES, 0);
      head.writeUInt32LE(value.length, 4);
      head.writeInt32LE(checksum, 8);
      writeFileSync(file, Buffer.concat([head, value]));
      places.set(key, { start: end + head.length, length: value.length, checksum });
      end += head.length + value.length;
    },
    get size(): number {
      return places.size;
    },
    close: () => closeSync(file),
  };
}

/** Signed, since V8 holds such a number without a box. */
function checksumOf(value: Uint8Array): number {
  return crc32(value) | 0;
}
