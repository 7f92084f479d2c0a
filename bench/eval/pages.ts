import { readFileSync } from 'node:fs';
import { findRoles, kindredRoles } from '../../src/lore/vocabulary.js';
import { displayName, foldName } from '../../src/text/names.js';
import { readSharedRows, sharedPath } from '../../test/support/shared.js';
import { share } from '../support/share.js';

const LEAST = 0.97;
const TRAPS = [
  'El',
  'Sin',
  'Ammon',
  'Mars',
  'Venus',
  'Jupiter',
  'Saturn',
  'Uranus',
  'Derketo (Conan)',
  'Canaanite religion',
];

export default async function evaluatePages({ store }) {
  const entries = await store.entries();
  const deities = entries.filter(({ type }) => type === 'deity');
  return [...scorePages(deities), ...scoreTraps(entries), ...scoreGreekGods(deities)];
}

function scorePages(deities) {
  const byTitle = new Map(deities.map((deity) => [deity.title, deity]));
  const rows = readSharedRows('gold/pages.jsonl');
  const indexed = rows.filter(({ title }) => byTitle.has(title));
  return [
    share('Deity pages: precision', indexed, ({ deity }) => deity, LEAST),
    share(
      'Deity pages: recall',
      rows.filter(({ deity }) => deity),
      ({ title }) => byTitle.has(title),
      LEAST,
    ),
    share(
      'Deity pages: right culture first',
      indexed.filter(({ deity }) => deity),
      ({ title, culture }) => byTitle.get(title).cultures[0] === culture,
      LEAST,
    ),
  ];
}

function scoreTraps(entries) {
  const caught = entries.map(({ title }) => title).filter((title) => TRAPS.includes(title));
  const el = entries.filter(({ name }) => name === 'El').map(({ title, cultures }) => `${title}, ${cultures[0]}`);
  const god = 'El (deity), canaanite';
  return [
    {
      measure: "The test wiki's traps in the index",
      value: caught.length,
      target: '0',
      met: caught.length === 0,
      misses: caught,
    },
    { measure: 'What "El" names', value: el.join('; ') || 'nothing', target: god, met: el.join() === god },
  ];
}

/** The list gives names, not titles, so a page of that name may be a group, a concept or a namesake. */
function scoreGreekGods(deities) {
  const articles = rowsOf('wiki/pages.tsv').filter((line) => !line.endsWith('\tredirect'));
  const pageNames = new Set(articles.map((line) => foldName(displayName(line.split('\t')[0]))));
  // The list counts in the gods that the Greeks took from their neighbours.
  const greek = ['greek', 'anatolian'].flatMap((tag) => deities.filter(({ cultures }) => cultures.includes(tag)));
  const gods = rowsOf('gold/greek-gods.csv')
    .map((line) => /^(?<title>[^,]+),.*?,(?:god|titan|personification),[^,]*,(?<description>.*)/.exec(line)?.groups)
    .filter((row) => row && pageNames.has(foldName(row.title)))
    .map((row) => ({ ...row, deity: greek.find((deity) => isCalled(deity, row.title)) }));
  const roles = gods
    .filter(({ deity }) => deity)
    .flatMap(({ title, description, deity }) =>
      [...new Set(findRoles(description).map(({ tag }) => tag))].map((tag, at) => ({
        title: `${title}: ${tag}`,
        isFirst: at === 0,
        isHeld: kindredRoles(tag).some((role) => deity.roles.includes(role)),
      })),
    );
  return [
    share('Greek gods list: indexed, of the names with a page', gods, ({ deity }) => deity),
    share(
      'Greek gods list: first role found',
      roles.filter(({ isFirst }) => isFirst),
      ({ isHeld }) => isHeld,
    ),
    share('Greek gods list: all roles found', roles, ({ isHeld }) => isHeld),
  ];
}

const rowsOf = (path) => readFileSync(sharedPath(path), 'utf8').trim().split(/\r?\n/).slice(1);

const isCalled = ({ name, aliases }, called) => [name, ...aliases].some((each) => foldName(each) === foldName(called));
