import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { createBreather } from '../../base/breather.js';
import type { Article } from '../../extract/article/article.js';
import type { Store } from '../../store/store.js';

/** A deflated article: thousands of them fit in memory, and they cross to a worker cheaply. */
export type PackedArticle = Uint8Array;

export function packArticle(article: Article): PackedArticle {
  // The copy lets go of zlib's larger buffer.
  return new Uint8Array(deflateRawSync(JSON.stringify(article), { level: 1 }));
}

export function unpackArticle(packed: PackedArticle): Article {
  return JSON.parse(inflateRawSync(packed).toString()) as Article;
}

/** Entries' articles by title: those read in this crawl, over those of the index. */
export interface Articles {
  get(title: string): Promise<PackedArticle | undefined>;
  set(title: string, article: PackedArticle): void;
}

/** The index's own are loaded only once one is wanted, which a crawl that finds no change never does. */
export function openArticles(store: Store): Articles {
  const fresh = new Map<string, PackedArticle>();
  let stored: Promise<Map<string, PackedArticle>> | undefined;
  return {
    async get(title): Promise<PackedArticle | undefined> {
      if (fresh.has(title)) return fresh.get(title);
      stored ??= readArticles(store);
      return (await stored).get(title);
    },
    set: (title, article) => fresh.set(title, article),
  };
}

async function readArticles(store: Store): Promise<Map<string, PackedArticle>> {
  const articles = new Map<string, PackedArticle>();
  const breathe = createBreather();
  for await (const { key, data } of store.read('article')) {
    articles.set(key, packArticle(data as Article));
    await breathe();
  }
  return articles;
}
