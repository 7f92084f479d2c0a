import { LRUCache } from 'lru-cache';
import { hourlyAllowance } from './guards/allowance.js';
import { fewAtOnce } from './guards/few-at-once.js';
import type { Packed } from './packed.js';
import type { WebContext } from './site.js';

/** Those made anew for one address. A page takes one or two. */
const DRAWINGS_PER_HOUR = 600;
/** About fifty pictures or a few hundred graphs. */
const RECENT = { maxSize: 8 * 1024 ** 2, ttl: 10 * 60_000 };
/** Room for every pantheon of Wikipedia's, compressed. Kept apart, as they cost the most to make. */
const PANTHEONS = { maxSize: 24 * 1024 ** 2 };

type Lifetime = 'recent' | 'wholeIndex';

export interface DrawingKey {
  /** Of the library, so that a crawl or a correction makes it anew. */
  version: string;
  name: string;
  lifetime: Lifetime;
}

/** Makes one drawing at a time, since Discord's pictures wait for the same thread, and remembers it. */
export class DrawingCache {
  readonly #spend = hourlyAllowance(DRAWINGS_PER_HOUR, 'graphs and pictures');
  readonly #inTurn = fewAtOnce(1);
  readonly #kept: Record<Lifetime, LRUCache<string, Packed>> = {
    recent: new LRUCache({ ...RECENT, sizeCalculation }),
    wholeIndex: new LRUCache({ ...PANTHEONS, sizeCalculation }),
  };

  async drawOnce(c: WebContext, { version, name, lifetime }: DrawingKey, draw: () => Promise<Packed>): Promise<Packed> {
    const { visitor, gone } = c.var;
    const [kept, key] = [this.#kept[lifetime], `${version} ${name}`];
    const known = kept.get(key);
    if (known) return known;
    this.#spend(visitor);
    return this.#inTurn(async () => {
      const drawing = kept.get(key) ?? (await draw());
      kept.set(key, drawing);
      return drawing;
    }, gone);
  }
}

function sizeCalculation({ bytes }: Packed): number {
  return bytes.length;
}
