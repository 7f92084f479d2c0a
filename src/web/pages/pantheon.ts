import { html, raw } from 'hono/html';
import type { Entry, EntryType } from '../../lore/entry.js';
import { roleLabel } from '../../lore/vocabulary.js';
import { groupBy } from '../../render/collections.js';
import { THEMES } from '../../render/theme.js';
import { counted } from '../../text/counted.js';
import { capitalised } from '../../text/phrasing.js';
import { MOST_DRAWN, type Pantheon } from '../atlas/pantheons.js';
import { pantheonPath } from '../paths.js';
import type { Page } from './layout.js';
import { constellation } from './ornaments.js';
import { entryLink, foldedList, graphPanel, type Html, notesOf, shareBar } from './pieces.js';

const NAMED_ON_A_TILE = 3;
const SHOWN_IN_A_GROUP = 12;
/** A role with fewer holders than this gets no heading of its own. */
const LEAST_IN_A_GROUP = 2;
const TYPE_HEADINGS: Record<EntryType, string> = {
  deity: 'Other deities',
  figure: 'Heroes and other figures',
  creature: 'Creatures',
  group: 'Groups',
  place: 'Places',
  object: 'Objects',
  story: 'Stories',
};

export function pantheonTiles(pantheons: Pantheon[]): Html {
  const tiles = pantheons.map(({ culture, name, deities }, index) => {
    const stars = Math.min(9, 2 + Math.ceil(Math.log2(deities.length + 1)));
    const best = deities.slice(0, NAMED_ON_A_TILE).map((deity) => deity.name);
    return html`<li><a class="tile hue-${index % THEMES.dark.pantheons.length}" href="${pantheonPath(culture)}">${raw(constellation(culture, stars))}
  <strong>${name}</strong><span>${counted(deities.length, 'deity', 'deities')}</span><span class="muted">${best.join(', ')}</span></a></li>`;
  });
  return html`<ul class="tiles">${tiles}</ul>`;
}

export function pantheonsPage(pantheons: Pantheon[]): Page {
  const content = html`<div class="shelf"><p class="eyebrow">The index</p><h1>Pantheons</h1>${pantheonTiles(pantheons)}</div>`;
  return { title: 'Pantheons', content };
}

export function pantheonPage({ culture, name, deities, others }: Pantheon, notes: Iterable<string>): Page {
  const [path, title] = [pantheonPath(culture), `The ${name} pantheon`];
  const size = counted(deities.length, 'deity', 'deities');
  const cut = deities.length > MOST_DRAWN ? [`The graph holds the ${MOST_DRAWN} best known.`] : [];
  const content = html`<div class="wide">
  <header class="banner"><div><p class="eyebrow"><a href="pantheons">Pantheons</a> · ${size}</p><h1>${title}</h1></div>${shareBar(path)}</header>
  ${notesOf([...cut, ...notes])}${graphPanel(path)}
  <div class="directory">${groupsOf(deities, others).map(
    ([heading, entries]) =>
      html`<section><h2>${heading}</h2>${foldedList(entries.map(entryLink), SHOWN_IN_A_GROUP)}</section>`,
  )}</div>
</div>`;
  return { title, description: `${size} and how they are related.`, pictureOf: path, hasGraph: true, content };
}

/** Deities by their chief role, the commonest first; then the other entries by type. */
function groupsOf(deities: Entry[], others: Entry[]): [string, Entry[]][] {
  const byRole = [...groupBy(deities, ({ roles: [role = ''] }) => role)].sort(([, a], [, b]) => b.length - a.length);
  const headed = byRole.filter(([role, holders]) => role && holders.length >= LEAST_IN_A_GROUP);
  const placed = new Set(headed.flatMap(([, holders]) => holders));
  const rest = [...deities.filter((deity) => !placed.has(deity)), ...others];
  return [
    ...headed.map(([role, holders]): [string, Entry[]] => [capitalised(roleLabel(role)), holders]),
    ...groupBy(rest, ({ type }) => TYPE_HEADINGS[type]),
  ];
}
