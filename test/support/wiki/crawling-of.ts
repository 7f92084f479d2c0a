import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCrawler } from '../../../src/crawl/create-crawler.js';
import { openEmbeddedStore } from '../../../src/store/embedded/embedded-store.js';
import { hashEmbedder } from '../hash-embedder.js';
import { scratchFolder } from '../scratch.js';

/** A crawler with an empty store of its own. `crawl` takes the options, then any parts to swap. */
export function crawlingOf(wiki, { openStore = openEmbeddedStore, starter = undefined } = {}) {
  const folder = scratchFolder();
  const store = openStore(folder.path);
  const embedder = hashEmbedder();
  const crawler = (parts = {}) =>
    createCrawler({ store, embedder, wiki: { apiUrl: wiki.apiUrl }, dataDir: folder.path, starter, ...parts });
  return {
    wiki,
    store,
    embedder,
    crawler,
    dataDir: folder.path,
    /** Afterwards the wiki's and the embedder's records hold this crawl alone. */
    crawl(options = {}, parts = {}) {
      wiki.requests.length = 0;
      embedder.embedded.length = 0;
      return crawler(parts).crawl(options);
    },
    titles: async () => (await store.entries()).map(({ title }) => title).sort(),
    entry: async (title) => (await store.entries()).find((entry) => entry.title === title),
    /** Without addresses and revision numbers, which differ from one wiki to the next. */
    async contents() {
      const entries = await store.entries();
      const relations = await store.relations(entries.map(({ id }) => id));
      return JSON.parse(
        JSON.stringify({ entries, relations }, (key, value) => (['url', 'revision'].includes(key) ? undefined : value)),
      );
    },
    save(name, content) {
      writeFileSync(join(folder.path, name), content);
      return join(folder.path, name);
    },
    async close() {
      await store.close();
      folder.remove();
    },
  };
}
