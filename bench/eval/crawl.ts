import { sharedPath } from '../../test/support/shared.js';
import { crawlingOf } from '../../test/support/wiki/crawling-of.js';
import { startTestWiki } from '../../test/support/wiki/test-wiki.js';

/** Deities of the test wiki that no list links to. */
const UNLISTED = ['Vishvakarma', 'Brihaspati', 'Clitumnus'];

/** Counts work, not time, so it crawls a wiki of its own with the instant embedder. */
export default async () => {
  const wiki = await startTestWiki();
  return measureCrawls(wiki, sharedPath('wiki/deities.xml.gz'), UNLISTED).finally(wiki.stop);
};

export async function measureCrawls(wiki, dump, unlisted) {
  const [fromApi, fromDump] = [crawlingOf(wiki), crawlingOf(wiki)];
  try {
    const first = await fromApi.crawl();
    const dumped = await fromDump.crawl({ dump });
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
      reached('the API', first, unlisted),
      reached('a dump', dumped, unlisted),
      work('re-crawl with no change', again, 0),
      work('re-crawl after a sentence was added to one page', edited, 1),
      {
        measure: "a dump's entries and relations",
        value: isSame ? 'the same' : 'different',
        target: "the API's",
        met: isSame,
      },
    ];
  } finally {
    await Promise.all([fromApi.close(), fromDump.close()]);
  }
}

function reached(source, { added }, unlisted) {
  const misses = unlisted.filter((title) => !added.includes(title));
  return {
    measure: `deities that no list links to, reached from ${source}`,
    value: `${unlisted.length - misses.length} of ${unlisted.length}`,
    target: 'all',
    met: misses.length === 0,
    misses,
  };
}

const work = (crawl, { outcome, pagesRead, passagesEmbedded }, expected) => ({
  measure: `pages fetched and passages embedded, ${crawl}`,
  value: `${pagesRead} and ${passagesEmbedded}`,
  target: `${expected} and ${expected}`,
  met: outcome !== 'failed' && pagesRead === expected && passagesEmbedded === expected,
});
