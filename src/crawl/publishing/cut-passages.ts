import { hash } from 'node:crypto';
import type { PageToRelate } from '../relating/relate.js';
import type { Memory } from '../state/memory.js';
import { lackOfArticle } from '../state/page-spool.js';
import type { Spool } from '../state/spool.js';
import { EXTRACTOR_VERSION, type Run } from '../survey/run.js';
import { batchesOf } from '../wiki/batches.js';
import { spoolPassages } from './edition.js';

/** Spools the passages of each page that `known` does not have as it is now, and gives the ids of the others. */
export async function cutChangedPassages(
  run: Run,
  pages: PageToRelate[],
  scratch: Spool,
  known: Memory['passages'],
): Promise<Set<string>> {
  const { passages } = run.now;
  passages.clear();
  for (const page of pages) {
    const old = known.get(page.entry.id);
    if (old?.inputs === inputsOf(page)) passages.set(page.entry.id, old);
  }
  const unchanged = new Set(passages.keys());

  for (const batch of batchesOf(pages.filter(({ entry }) => !unchanged.has(entry.id)))) {
    run.onProgress({ stage: 'relating', done: 0, total: 0 });
    const articles = batch.map(async ({ entry: { id, url, title } }) => ({
      entry: { id, url },
      article: (await run.pages.article(title)) ?? lackOfArticle(title),
    }));
    const cut = await run.reader.cutPassages(await Promise.all(articles));
    for (const [at, page] of batch.entries()) {
      const own = cut[at] ?? [];
      spoolPassages(scratch, page.entry.id, own);
      passages.set(page.entry.id, { inputs: inputsOf(page), count: own.length });
    }
  }
  return unchanged;
}

function inputsOf({ entry: { name, url, summary }, textHash }: PageToRelate): string {
  return hash('sha1', JSON.stringify([EXTRACTOR_VERSION, textHash, name, url, summary]), 'base64url');
}
