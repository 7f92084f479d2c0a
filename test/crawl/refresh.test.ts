import { expect, it } from 'vitest';
import { createDice } from '../../bench/chaos/dice.js';
import { forThisTest } from '../support/test-folder.js';
import { crawlingOf } from '../support/wiki/crawling-of.js';
import { deityPage, listPage, mythPage } from '../support/wiki/small-pages.js';
import { smallCrawling, starterOf } from './crawling.js';
import { exported } from './on-either-store.js';

/** More of each with REFRESH_ROUNDS and REFRESH_SEED. */
const ROUNDS = Number(process.env.REFRESH_ROUNDS ?? 5);
const SEED = Number(process.env.REFRESH_SEED ?? 1);
const CHANGES_A_ROUND = 6;
/** Few, and some alike, so that what a name means on one page keeps turning on another. */
const NAMES = 'Klytios Clytius Doris Melia Ianthe Phorkys Phorcys Thaumas Aglaia Kreon Idas Leuke'.split(' ');
const GROUP = 'Nereids';

function createVandal(wiki, { pick }) {
  const titles = new Set();
  const named = () => pick([pick(NAMES), pick(NAMES), `[[${pick(NAMES)}]]`, '[[Zeus]]']);
  const tale = (name) =>
    pick([
      `${name} is the ${pick(['son', 'daughter'])} of ${named()} and ${named()}.`,
      `${named()} married ${named()}.`,
      `${named()} was the ${pick(['father', 'mother', 'sister'])} of ${named()}.`,
      `${name} is one of the ${GROUP}, and dwells in ${named()}.`,
      `Sailors sang of ${named()} and ${named()}. `.repeat(pick([1, 60])),
    ]);
  function page(name) {
    const story = [tale(name), tale(name), tale(name)].join(' ');
    const [culture, kind] = [pick(['Greek', 'Greek', 'Norse']), pick(['god', 'goddess'])];
    const fields = { [pick(['parents', 'consort', 'abode', 'other_names'])]: named() };
    const hero = `${mythPage(name, 'a hero', 'Heroes in Greek mythology').replace('Norse', 'Greek')}\n== Myths ==\n${story}`;
    return pick([hero, deityPage({ name, culture, kind, of: pick(['war', 'the sea']), fields, story })]);
  }
  function write(title, text) {
    wiki.edit(title, text);
    titles.add(title);
  }
  const create = (name = pick(NAMES)) => write(name, page(name));
  const onSome = (change) => () => (titles.size > 0 ? change(pick([...titles])) : create());
  const changes = [
    create,
    onSome((title) => wiki.append(title, `\n\n${tale(title.replace(/ \(.*/, ''))}`)),
    onSome((title) =>
      wiki.edit(title, (text) => text.replaceAll(pick(NAMES.filter((name) => !title.includes(name))), 'Nobody')),
    ),
    onSome((title) => {
      const to = title.includes('(') ? pick(NAMES) : `${title} (mythology)`;
      if (titles.has(to)) return;
      wiki.move(title, to);
      titles.add(to).delete(title);
    }),
    onSome((title) => titles.delete(title) && wiki.remove(title)),
    () => wiki.edit(`Old ${pick(NAMES)}`, `#REDIRECT [[${pick(NAMES)}]]`),
    () => wiki.edit('List of war deities', listPage('Greek', [pick(NAMES), pick(NAMES), 'Ares'])),
  ];

  wiki.append('List of Greek deities', listPage('Others', [...NAMES, GROUP]));
  wiki.edit(
    GROUP,
    `In [[Greek mythology]], the '''${GROUP}''' are a group of sea goddesses. Their names are ${NAMES.slice(0, 6).join(', ')} and Leuke.\n\n[[Category:Greek goddesses]]`,
  );
  for (const name of NAMES.slice(1, -2)) create(name);
  return () => pick(changes)();
}

async function everything(store) {
  const [, ...records] = await exported(store);
  const ranked = ['sailors sang', 'goddess of the sea', ...NAMES].map((keywords) =>
    store.search({ by: { keywords }, limit: 99 }),
  );
  return { records, ranked: await Promise.all(ranked), counts: (await store.info()).counts };
}

it('gives after random edits, moves and deletions the very index that a full crawl gives', {
  timeout: ROUNDS * 60_000,
}, async () => {
  const refreshed = await smallCrawling();
  const full = await forThisTest(crawlingOf(refreshed.wiki, { starter: starterOf() }));
  const change = createVandal(refreshed.wiki, createDice(SEED, 'edits'));
  let tiesChanged = 0;
  for (let round = 0; round <= ROUNDS; round++) {
    const [{ facts }] = await Promise.all([refreshed.crawl({ force: true }), full.crawl({ force: true, full: true })]);
    expect(await everything(refreshed.store), `round ${round}`).toEqual(await everything(full.store));
    tiesChanged += facts.length;
    for (let done = 0; done < CHANGES_A_ROUND; done++) change();
  }
  expect(tiesChanged).toBeGreaterThan(ROUNDS);
});
