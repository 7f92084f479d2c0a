import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { relate } from '../../src/crawl/relating/relate.js';
import { pack } from '../../src/crawl/state/packing.js';
import { spoolKey } from '../../src/crawl/state/page-spool.js';
import { openSpool } from '../../src/crawl/state/spool.js';
import { parseArticle } from '../../src/extract/article/parse-article.js';
import * as extraction from '../../src/extract/relations/extract-relations.js';
import { deity } from '../store/sample.js';
import { testFolder } from '../support/test-folder.js';

const TEXTS = {
  Odin: 'Odin is the father of Vidar.',
  Thor: 'Thor is the son of [[Odin]] and Jord, or of Hlodyn and Bor.',
  Freyja: 'Freyja is the daughter of Njord. Freyja married Ottar.',
  Ottar: 'Ottar is a hero.',
};

/** Each call relates these pages over the claims of the calls before, and says whose ties it read. */
function relating() {
  const path = join(testFolder(), 'pages');
  const reading = vi.spyOn(extraction, 'readStatements');
  onTestFinished(() => reading.mockRestore());
  return async (texts) => {
    const spool = await openSpool(path);
    const pages = Object.entries(texts).map(([name, text]) => {
      const article = parseArticle(name, text);
      spool.set(spoolKey('article', name), pack(article));
      const entry = deity(name.toLowerCase(), name, { gender: 'unknown', type: name === 'Ottar' ? 'figure' : 'deity' });
      return { entry, article, textHash: text, listings: [], redirects: [] };
    });
    spool.close();
    const targets = new Map(pages.map(({ entry }) => [entry.title, { entryId: entry.id }]));
    reading.mockClear();
    const { entries, relations } = await relate({ pages, targets, path });
    const read = reading.mock.calls.map(([page]) => page.deity.name);
    const afresh = entries.map((entry, at) => ({ deity: entry, article: pages[at].article }));
    expect(relations).toEqual(extraction.extractRelations(afresh, (title) => targets.get(title)));
    return read;
  };
}

it('reads again only a changed page, and those on which it changes what a name means', async () => {
  const readOf = relating();
  expect(await readOf(TEXTS)).toEqual(Object.keys(TEXTS));
  expect(await readOf(TEXTS)).toEqual([]);
  expect(await readOf({ ...TEXTS, Vidar: 'Vidar is silent.' })).toEqual(['Odin', 'Vidar']);
  // Whether "Ottar" on another page means this hero turns on his page knowing of her.
  expect(await readOf({ ...TEXTS, Ottar: 'Ottar is a hero, dear to Freyja.' })).toEqual(['Odin', 'Freyja', 'Ottar']);
});
