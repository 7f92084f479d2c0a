import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';

const MAX_DUMP_BYTES = 1024 ** 3;
const TOO_LARGE = 'it holds over 1 GB of XML. Export only the deities and their lists';
/** By their first bytes, in hex. */
const OTHER_ARCHIVES: Record<string, string> = { '425a68': 'bzip2', '504b03': 'zip', '377abc': '7z', fd377a: 'xz' };

/** Its message goes on from "Cannot read the dump:". */
export class DumpFault extends Error {}

/** The text of a plain or gzipped file, in pieces. */
export async function* dumpText(path: string): AsyncGenerator<string> {
  const file = (await isGzip(path))
    ? pipeline(createReadStream(path), createGunzip(), () => undefined)
    : createReadStream(path);
  let decoder: TextDecoder | undefined;
  let bytes = 0;
  for await (const chunk of file as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    if (bytes > MAX_DUMP_BYTES) throw new DumpFault(TOO_LARGE);
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    yield decoder.decode(chunk, { stream: true });
  }
}

/** Also refuses what can be told from the file's size and first bytes. */
async function isGzip(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const stats = await file.stat();
    if (!stats.isFile()) throw new DumpFault('it is not a file. Give the path of an XML export');
    if (stats.size > MAX_DUMP_BYTES) throw new DumpFault(TOO_LARGE);
    const start = (await file.read(Buffer.alloc(3), 0, 3, 0)).buffer.toString('hex');
    const archive = OTHER_ARCHIVES[start];
    if (archive) throw new DumpFault(`it is a ${archive} archive. Unpack it first: plain XML and gzip are read`);
    return start.startsWith('1f8b');
  } finally {
    await file.close();
  }
}

function encodingOf(start: Buffer): string {
  const mark = start.toString('hex', 0, 2);
  if (mark === 'fffe' || mark === '3c00') return 'utf-16le';
  if (mark === 'feff' || mark === '003c') return 'utf-16be';
  const declared = start.toString('latin1', 0, 200).match(/^<\?xml[^>]*encoding=["']([\w-]+)/)?.[1];
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  return declared && !/^utf-?16/i.test(declared) ? declared : 'utf-8';
}
