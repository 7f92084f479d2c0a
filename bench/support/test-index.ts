import { join, resolve } from 'node:path';
import { UserError } from '../../src/base/errors.js';
import { buildParts } from '../../src/setup/parts.js';
import { startTestWiki } from '../../test/support/wiki/test-wiki.js';

/** Remembers models' quotas and labels for one run, but no answer: each is really worked out. */
export function cacheWithoutAnswers() {
  const entries = new Map();
  return {
    clear: () => entries.clear(),
    get: async (key) => entries.get(key),
    set: async (key, value) => void (key.startsWith('answer:') || entries.set(key, value)),
  };
}

/**
 * The product's parts on a fresh crawl of the test wiki. The index is kept in the cache folder, apart from the
 * operator's own, so that a later run embeds only the text that changed.
 */
export async function openTestIndex(productSettings) {
  const wiki = await startTestWiki();
  const settings = {
    ...productSettings,
    dataDir: join(productSettings.cacheDir, `test-index-${productSettings.embeddings}`),
    qdrant: undefined,
    wiki: { ...productSettings.wiki, apiUrl: wiki.apiUrl },
  };
  const parts = buildParts(settings, { cache: cacheWithoutAnswers() });
  const close = () => Promise.all([parts.close(), wiki.stop()]);
  try {
    console.error('Crawling the test wiki. The first time, embedding it takes some minutes.');
    const { outcome, notes } = await parts.crawler.crawl({ full: true, force: true });
    if (outcome === 'failed') throw new UserError(`The crawl failed: ${notes[0]}`);
  } catch (error) {
    await close();
    throw error;
  }
  return { settings, parts, close };
}

/** An index that was crawled before, with no wiki behind it. */
export function openAsItIs(settings, folder) {
  const own = { ...settings, dataDir: resolve(folder), qdrant: undefined, wiki: { ...settings.wiki, live: false } };
  const parts = buildParts(own, { cache: cacheWithoutAnswers() });
  return { parts, close: parts.close };
}
