import { unpack } from '../../src/crawl/state/packing.js';
import { textsOf } from '../../src/extract/relations/naming/directory.js';

/** The cleaned text of each indexed page, by title. Formats 1 and 2 hold articles unpacked. */
export async function pageTexts(store) {
  const texts = new Map();
  for await (const { key, data } of store.read('article')) {
    const article = typeof data === 'string' ? unpack(Buffer.from(data, 'base64')) : data;
    texts.set(
      key,
      textsOf(article)
        .map(({ text }) => text)
        .join('\n'),
    );
  }
  return texts;
}
