import { sharedPath } from '../../test/support/shared.js';
import { crawlingOf } from '../../test/support/wiki/crawling-of.js';
import { startTestWiki } from '../../test/support/wiki/test-wiki.js';

/** Counts work, not time, so it crawls a wiki of its own with the instant embedder. */
export default async () => {
  const wiki = await startTestWiki();
  const [fromApi, fromDump] = [crawlingOf(wiki), crawlingOf(wiki)];
  try {
    const first = await fromApi.crawl();
    await fromDump.crawl({ dump: sharedPath('wiki/deities.xml.gz') });
    const isSame = JSON.stringify(await fromApi.contents()) === JSON.stringify(await fromDump.contents());
    const again = await fromApi.crawl();
    await wiki.append(
      first.added[0],
      '\n== A later tale ==\nFishermen told a new story about a storm and a lost boat.',
    );
    const edited = await fromApi.crawl();
    return [
      {
        measure: 'pages read for each request, first crawl',
        value: `${(first.pagesRead / first.requests).toFixed(1)} (${first.pagesRead} in ${first.requests})`,
        target: 'at least 5',
        met: first.pagesRead >= first.requests * 5,
      },
      work('re-crawl with no change', again, 0),
      work('re-crawl after a sentence was added to one page', edited, 1),
      {
        measure: "a dump's deities and relations",
        value: isSame ? 'the same' : 'different',
        target: "the API's",
        met: isSame,
      },
    ];
  } finally {
    await Promise.all([wiki.stop(), fromApi.close(), fromDump.close()]);
  }
};

const work = (crawl, { pagesRead, passagesEmbedded }, expected) => ({
  measure: `pages fetched and passages embedded, ${crawl}`,
  value: `${pagesRead} and ${passagesEmbedded}`,
  target: `${expected} and ${expected}`,
  met: pagesRead === expected && passagesEmbedded === expected,
});
