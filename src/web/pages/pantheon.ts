import { html, raw } from 'hono/html';
import { groupBy } from '../../base/group-by.js';
import { describeWithinCulture } from '../../lore/describe.js';
import type { Entry, EntryType } from '../../lore/entry.js';
import { roleLabel } from '../../lore/vocabulary.js';
import { pantheonColour } from '../../render/colouring.js';
import { THEMES } from '../../render/theme.js';
import { counted } from '../../text/counted.js';
import { capitalised } from '../../text/phrasing.js';
import { MOST_DRAWN, type Pantheon } from '../atlas/pantheons.js';
import { entryPath, pantheonPath } from '../paths.js';
import type { Page } from './layout.js';
import { constellation } from './ornaments.js';
import { entryLink, foldedList, GRAPH_PANEL, type Html, notesOf, shareBar } from './pieces.js';

const NAMED_ON_A_TILE = 3;
/** A tile's constellation gains a star each time the pantheon doubles. */
const STARS = { least: 2, most: 9 };
const SHOWN_IN_A_GROUP = 12;
const BEST_KNOWN = 12;
const MOST_ROLES = 16;
/** A role with fewer holders than this gets no heading of its own. */
const LEAST_IN_A_GROUP = 2;
const TYPE_HEADINGS: Record<EntryType, string> = {
  deity: 'All deities',
  figure: 'Heroes and other figures',
  creature: 'Creatures',
  group: 'Groups',
  place: 'Places',
  object: 'Objects',
  story: 'Stories',
};

export function pantheonTiles(pantheons: Pantheon[]): Html {
  const tiles = pantheons.map(({ culture, name, deities }) => {
    const stars = Math.min(STARS.most, STARS.least + Math.ceil(Math.log2(deities.length + 1)));
    const best = deities.slice(0, NAMED_ON_A_TILE).map((deity) => deity.name);
    const hue = THEMES.dark.pantheons.indexOf(pantheonColour(name, THEMES.dark));
    return html`<li><a class="tile ${hue >= 0 && `hue-${hue}`}" href="${pantheonPath(culture)}">${raw(constellation(culture, stars))}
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
  <header class="banner"><div><p class="eyebrow"><a href="pantheons">Pantheons</a> · ${size}</p><h1>${title}</h1></div>${shareBar({ path, title, isGraph: true })}</header>
  ${notesOf([...cut, ...notes])}${GRAPH_PANEL}
  <h2>The best known</h2><ul class="portraits">${deities.slice(0, BEST_KNOWN).map(portrait)}</ul>
  ${directory('By role', byRole(deities))}
  ${directory('Everyone and everything', [...groupBy([...deities, ...others], ({ type }) => TYPE_HEADINGS[type])])}
</div>`;
  return { title, description: `${size} and how they are related.`, pictureOf: path, graphOf: path, content };
}

function portrait(deity: Entry): Html {
  return html`<li><a href="${entryPath(deity.id)}"><strong>${deity.name}</strong>
  <span class="muted">${capitalised(describeWithinCulture(deity, []))}</span></a></li>`;
}

function directory(title: string, groups: [heading: string, entries: Entry[]][]): Html {
  const sections = groups.map(
    ([heading, entries]) =>
      html`<section><h3>${heading} <span class="muted">${entries.length}</span></h3>${foldedList(entries.map(entryLink), SHOWN_IN_A_GROUP)}</section>`,
  );
  return html`${groups.length > 0 && html`<h2>${title}</h2><div class="directory">${sections}</div>`}`;
}

/** The commonest roles, each with all who hold it. */
function byRole(deities: Entry[]): [string, Entry[]][] {
  return [...new Set(deities.flatMap(({ roles }) => roles))]
    .map((role): [string, Entry[]] => [
      capitalised(roleLabel(role)),
      deities.filter(({ roles }) => roles.includes(role)),
    ])
    .filter(([, holders]) => holders.length >= LEAST_IN_A_GROUP)
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_ROLES);
}
