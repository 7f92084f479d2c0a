import { createBreather } from '../../base/breather.js';
import { UserError } from '../../base/errors.js';
import type { Article } from '../../extract/article/article.js';
import type { IndexRecord, Store } from '../../store/store.js';
import { type Packed, pack } from './packing.js';
import type { Spool } from './spool.js';

type Kind = 'article' | 'claims';

/**
 * Entries' articles, and the claims made of them, in a scratch file: those of this crawl over those of the index. The
 * index's own are copied in only once one is wanted, which a crawl that finds no change never does.
 */
export interface PageSpool {
  article(title: string): Promise<Packed<Article> | undefined>;
  setArticle(title: string, article: Packed<Article>): void;
  /** Lets another thread read the file and add claims to it. Nothing else may use it meanwhile. */
  lend<Result>(work: (path: string) => Promise<Result>): Promise<Result>;
  /** As they are stored. */
  records(kind: Kind, keys: Iterable<string>): Iterable<IndexRecord>;
}

export function spoolKey(kind: Kind, key: string): string {
  return `${kind}:${key}`;
}

export function articleIn(spool: Spool, title: string): Packed<Article> {
  return spool.get(spoolKey('article', title)) ?? lackOfArticle(title);
}

export function lackOfArticle(title: string): never {
  throw new UserError(`The index lacks the text of "${title}". Run a full crawl to read it again.`);
}

export function openPageSpool(store: Store, spool: Spool, { keepsClaims }: { keepsClaims: boolean }): PageSpool {
  const copies: Partial<Record<Kind, Promise<void>>> = {};

  async function copyFromIndex(kind: Kind): Promise<void> {
    const breathe = createBreather();
    for await (const { key, data } of store.read(kind)) {
      // Formats 1 and 2 hold articles unpacked.
      if (!spool.has(spoolKey(kind, key)))
        spool.set(spoolKey(kind, key), typeof data === 'string' ? Buffer.from(data, 'base64') : pack(data));
      await breathe();
    }
  }

  function withIndex(kind: Kind): Promise<void> {
    copies[kind] ??= copyFromIndex(kind);
    return copies[kind];
  }

  return {
    async article(title): Promise<Packed<Article> | undefined> {
      if (!spool.has(spoolKey('article', title))) await withIndex('article');
      return spool.get(spoolKey('article', title));
    },
    setArticle: (title, article) => spool.set(spoolKey('article', title), article),
    async lend(work): ReturnType<typeof work> {
      await withIndex('article');
      if (keepsClaims) await withIndex('claims');
      const result = await work(spool.path);
      await spool.catchUp();
      return result;
    },
    *records(kind, keys): Iterable<IndexRecord> {
      for (const key of keys) {
        const packed = spool.get(spoolKey(kind, key));
        if (packed) yield { kind, key, data: packed.toString('base64') };
      }
    },
  };
}
