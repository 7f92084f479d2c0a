import { WikiRequestError } from './errors.js';
import { BATCH_SIZE } from './page-source.js';

/** Half of what MediaWiki puts in one reply. */
const BATCH_BYTES = 4_000_000;

export function* batchesOf<Item>(items: Item[], bytesOf: (item: Item) => number = () => 0): Generator<Item[]> {
  let batch: Item[] = [];
  let bytes = 0;
  for (const item of items) {
    if (batch.length === BATCH_SIZE || (batch.length > 0 && bytes + bytesOf(item) > BATCH_BYTES)) {
      yield batch;
      batch = [];
      bytes = 0;
    }
    batch.push(item);
    bytes += bytesOf(item);
  }
  if (batch.length > 0) yield batch;
}

/** Halves a batch that fails, so that one bad page doesn't take the others with it. */
export async function askInHalves<Value>(
  titles: string[],
  ask: (titles: string[]) => Promise<Map<string, Value>>,
): Promise<{ found: Map<string, Value>; failed: Map<string, string> }> {
  try {
    return { found: titles.length > 0 ? await ask(titles) : new Map(), failed: new Map() };
  } catch (error) {
    if (!(error instanceof WikiRequestError)) throw error;
    if (titles.length === 1)
      return { found: new Map(), failed: new Map(titles.map((title) => [title, error.message])) };
    const middle = Math.ceil(titles.length / 2);
    const first = await askInHalves(titles.slice(0, middle), ask);
    const second = await askInHalves(titles.slice(middle), ask);
    return { found: new Map([...first.found, ...second.found]), failed: new Map([...first.failed, ...second.failed]) };
  }
}
