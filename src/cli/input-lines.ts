import { isUtf8 } from 'node:buffer';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { encodingOf } from '../text/encoding.js';

/**
 * Each line as soon as it arrives, so that a program can ask, read the answer and ask again. A line that is neither
 * UTF-16 nor UTF-8 is read as Windows-1252, which is how Excel and older editors save text.
 */
export async function* inputLines(input: AsyncIterable<Buffer>): AsyncIterable<string> {
  let wide: TextDecoder | undefined;
  async function* text(): AsyncIterable<string> {
    let encoding: string | undefined;
    for await (const chunk of input) {
      encoding ??= encodingOf(chunk);
      if (encoding !== 'utf-8') wide ??= new TextDecoder(encoding);
      // Latin-1 keeps every byte, so that each line can be judged whole.
      yield wide ? wide.decode(chunk, { stream: true }) : chunk.toString('latin1');
    }
  }
  for await (const line of createInterface({ input: Readable.from(text()), crlfDelay: Number.POSITIVE_INFINITY })) {
    yield wide ? line : decode(Buffer.from(line, 'latin1'));
  }
}

function decode(bytes: Buffer): string {
  // Without `stream`, some releases of Node take Windows-1252 for Latin-1, and lose its quotation marks.
  return new TextDecoder(isUtf8(bytes) ? 'utf-8' : 'windows-1252').decode(bytes, { stream: true });
}
