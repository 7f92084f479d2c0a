import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { encodingOf } from '../text/encoding.js';

const MOST_BYTES = 2 * 1024 ** 3;
const LONGEST_LINE = 8 * 1024 ** 2;
const MOST_BLANK_CHARACTERS = 64 * 1024;
/** An export packs to about a third. Far beyond that is a file made to fill the disk, which is refused early. */
const MOST_INFLATION = 100;
const HARMLESS_BYTES = 32 * 1024 ** 2;
const TOO_LARGE = 'it holds more than 2 GB';

/** The file is not what it should be. The message completes "… cannot be imported: ". */
export class BadFileError extends Error {}

/** The lines that are not blank, from a plain or gzipped file in UTF-8 or UTF-16. */
export async function* readLines(path: string): AsyncGenerator<{ number: number; text: string }, void> {
  if ((await stat(path)).size > MOST_BYTES) throw new BadFileError(TOO_LARGE);
  let number = 0;
  let rest = '';
  let blankCharacters = 0;
  for await (const chunk of decoded(unzipped(createReadStream(path)))) {
    const lines = chunk.split('\n');
    lines[0] = rest + (lines[0] ?? '');
    if (lines[0].length > LONGEST_LINE) throw new BadFileError(`line ${number + 1} is longer than 8 MB`);
    rest = lines.pop() ?? '';
    for (const line of lines) {
      number++;
      const text = line.trim();
      blankCharacters = text ? 0 : blankCharacters + line.length + 1;
      if (blankCharacters > MOST_BLANK_CHARACTERS) throw new BadFileError(`it is only blanks around line ${number}`);
      if (text) yield { number, text };
    }
  }
  if (rest.trim()) yield { number: number + 1, text: rest.trim() };
}

async function* unzipped(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const [first, whole] = await peek(chunks);
  const isGzip = first[0] === 0x1f && first[1] === 0x8b;
  yield* isGzip ? inflated(whole) : whole;
}

async function* inflated(packed: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const gunzip = createGunzip({ chunkSize: 64 * 1024 });
  let bytes = 0;
  for await (const chunk of pipeline(packed, gunzip, () => undefined)) {
    bytes += chunk.length;
    if (bytes > HARMLESS_BYTES && bytes > gunzip.bytesWritten * MOST_INFLATION) {
      throw new BadFileError(`it unpacks to more than ${MOST_INFLATION} times its size`);
    }
    yield chunk;
  }
}

async function* decoded(chunks: AsyncIterable<Buffer>): AsyncIterable<string> {
  const [first, whole] = await peek(chunks);
  const decoder = new TextDecoder(encodingOf(first), { fatal: true });
  let bytes = 0;
  for await (const chunk of whole) {
    bytes += chunk.length;
    if (bytes > MOST_BYTES) throw new BadFileError(TOO_LARGE);
    yield decoder.decode(chunk, { stream: true });
  }
}

async function peek(chunks: AsyncIterable<Buffer>): Promise<[first: Buffer, whole: AsyncIterable<Buffer>]> {
  const iterator = chunks[Symbol.asyncIterator]();
  const first: Buffer = (await iterator.next()).value ?? Buffer.alloc(0);
  async function* whole(): AsyncIterable<Buffer> {
    try {
      yield first;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [first, whole()];
}
