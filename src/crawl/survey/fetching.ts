import { createBreather } from '../../base/breather.js';
import type { CrawlProgress } from '../crawler.js';
import { askInHalves, batchesOf } from '../wiki/batches.js';
import type { PageInfo } from '../wiki/page-source.js';
import type { Run } from './run.js';

type Stage = CrawlProgress['stage'];

/** Fills `run.now.lookups`. A title that cannot be looked up leads where it led last time. `toCome` counts the titles that will follow, for the progress. */
export async function lookUp(run: Run, titles: string[], stage: Stage, toCome = 0): Promise<void> {
  const unknown = [...new Set(titles)].filter((title) => !run.asked.has(title));
  const breathe = createBreather();
  let done = 0;
  for (const batch of batchesOf(unknown)) {
    run.signal.throwIfAborted();
    if (run.asksSource) await askSource(run, batch);
    for (const title of batch) if (!run.confirmed.has(title)) recall(run, title);
    done += batch.length;
    if (run.asksSource) run.onProgress({ stage, done, total: unknown.length + toCome });
    await breathe();
  }
}

async function askSource(run: Run, titles: string[]): Promise<void> {
  const { found, failed } = await askInHalves(titles, run.source.lookUp);
  const confirm = (title: string, page: PageInfo | undefined): void => {
    run.asked.add(title);
    run.confirmed.add(title);
    if (page) run.now.lookups.set(title, page);
  };
  for (const [title, reason] of failed) run.failed.set(title, reason);
  for (const title of titles) if (!failed.has(title)) confirm(title, found.get(title));
  for (const page of found.values()) confirm(page.title, { ...page, fragment: undefined });
}

function recall(run: Run, title: string): void {
  run.asked.add(title);
  const old = run.before.lookups.get(title);
  // The page that an old link led to may have been edited, moved or deleted in the part that was fetched.
  const page = old && run.confirmed.has(old.title) ? run.now.lookups.get(old.title) : old;
  if (!page) return;
  run.now.lookups.set(title, { ...page, fragment: old?.fragment ?? page.fragment });
  run.now.lookups.set(page.title, { ...page, fragment: undefined });
}

/** Gives each page with its wikitext, a batch at a time; without it where that could not be had. */
export async function* withTexts(
  run: Run,
  pages: PageInfo[],
  stage: Stage,
): AsyncGenerator<{ page: PageInfo; wikitext?: string }[]> {
  let done = 0;
  for (const batch of batchesOf(pages, ({ bytes }) => bytes)) {
    run.signal.throwIfAborted();
    run.onProgress({ stage, done, total: pages.length });
    const kept = batch.map((page) => ({ page, wikitext: run.journal?.get(textKey(page))?.toString() }));
    const wanted = kept.filter(({ wikitext }) => wikitext === undefined).map(({ page }) => page);
    const fetched = await fetchTexts(run, wanted);
    yield kept.map(({ page, wikitext }) => ({ page, wikitext: wikitext ?? fetched.get(page.title) }));
    done += batch.length;
  }
  if (done > 0) run.onProgress({ stage, done, total: done });
}

async function fetchTexts(run: Run, pages: PageInfo[]): Promise<Map<string, string>> {
  const titles = pages.map(({ title }) => title).filter((title) => !run.failed.has(title));
  const { found, failed } = await askInHalves(titles, run.source.wikitext);
  for (const title of found.keys()) run.fetched.add(title);
  for (const page of pages) {
    const text = found.get(page.title);
    if (text !== undefined) run.journal?.set(textKey(page), Buffer.from(text));
    else if (!run.failed.has(page.title))
      run.failed.set(page.title, failed.get(page.title) ?? 'the wiki gave no text for it');
  }
  return found;
}

function textKey({ title, pageId, revision, bytes }: PageInfo): string {
  return `text:${pageId}:${revision}:${bytes}:${title}`;
}

/** Fills `run.now.redirects` and `images` for the entries that lack them. No revision shows a change in these. */
export async function fetchExtras(run: Run): Promise<void> {
  const { before, now } = run;
  const titles = [...now.facts]
    .filter(([title, { entry }]) => entry && !now.redirects.has(title))
    .map(([title]) => title);
  for (const title of titles) {
    now.redirects.set(title, before.redirects.get(title) ?? []);
    const image = before.images.get(title);
    if (image) now.images.set(title, image);
  }
  const toAsk = titles.filter((title) => run.confirmed.has(title) && !run.failed.has(title));
  let done = 0;
  for (const batch of batchesOf(toAsk)) {
    const { found, failed } = await askInHalves(batch, run.source.extras);
    for (const [title, reason] of failed) run.failed.set(title, reason);
    for (const [title, { redirects, image }] of found) {
      const tidy = redirects.map((redirect) => ({ title: redirect.title, fragment: redirect.fragment || undefined }));
      now.redirects.set(
        title,
        tidy.sort((a, b) => (a.title < b.title ? -1 : 1)),
      );
      if (image) now.images.set(title, image);
      else if (image === null) now.images.delete(title);
    }
    done += batch.length;
    run.onProgress({ stage: 'checking', done, total: toAsk.length });
  }
}
