import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { encodingOf } from '../text/encoding.js';

/** Each line as soon as it arrives, so that a program can ask, read the answer and ask again. */
export function inputLines(input: AsyncIterable<Buffer>): AsyncIterable<string> {
  async function* decoded(): AsyncIterable<string> {
    let decoder: TextDecoder | undefined;
    for await (const chunk of input) {
      decoder ??= new TextDecoder(encodingOf(chunk));
      yield decoder.decode(chunk, { stream: true });
    }
  }
  return createInterface({ input: Readable.from(decoded()), crlfDelay: Number.POSITIVE_INFINITY });
}
