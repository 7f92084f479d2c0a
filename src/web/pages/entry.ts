import { html } from 'hono/html';
import { pantheonOf } from '../../lore/vocabulary.js';
import type { Library } from '../../search/library/library.js';
import type { Subject } from '../../search/library/pageless.js';
import type { Mention } from '../../search/library/resolve-subject.js';
import { someOf } from '../../text/phrasing.js';
import { cardOf } from '../atlas/entries.js';
import { pantheonsOf } from '../atlas/pantheons.js';
import { editionOf, referencesTo } from '../atlas/references.js';
import { entryPath, pantheonPath, readPath } from '../paths.js';
import { CitedFacts, placeOf, referenceDrawer, sourceCards } from './citations.js';
import { entryImage } from './entry-image.js';
import type { Page } from './layout.js';
import { linkedNotes } from './name-links.js';
import { type Facts, particulars } from './particulars.js';
import { askBox, foldedList, GRAPH_PANEL, type Html, outsideLink, saveLinks, shareBar, widePicture } from './pieces.js';

const SOURCES_SHOWN = 14;
const PAGES_ON_PAPER = 20;
const MENTIONS_SHOWN = 3;

interface EntryDetails extends Facts {
  /** Of someone with no page: the sentences that name them. */
  mentions: Mention[];
  /** The one that the visitor chose, if any. */
  theme?: string;
  /** Where the image is served. */
  image?: string;
}

export function entryPage(library: Library, entry: Subject, details: EntryDetails): Page {
  const { kin, ties, mentions, theme, image } = details;
  const [path, cited] = [entryPath(entry.id), new CitedFacts(library)];
  const facts = particulars(library, entry, details, cited);
  const hasFamily = kin.some(({ sort }) => sort !== 'counterparts');
  const graphOf = entry.namedOn && ties.length === 0 ? undefined : path;
  const pantheon = pantheonsOf(library).find(({ culture }) => culture === pantheonOf(entry.cultures));
  const opening = entry.namedOn
    ? mentions
        .slice(0, MENTIONS_SHOWN)
        .map((mention) => html`<blockquote>${mention.quote}${cited.cite(mention)}</blockquote>`)
    : html`<p>${entry.summary}</p>`;
  const actions = html`<button id="print" type="button">Print</button><a href="compare?${new URLSearchParams({ first: entry.title })}">Compare</a>`;

  const content = html`<div class="handout"><div class="${graphOf ? 'spread' : 'column'}">
  <article class="lead">${entryImage(entry, image)}
    <p class="eyebrow">${pantheon && html`<a href="${pantheonPath(pantheon.culture)}">${pantheon.name}</a> · `}${entry.namedOn ? 'No page' : entry.type}</p>
    <h1 class="grand">${entry.name}</h1>
    <p class="epithet">${cardOf(entry).description}</p>${linkedNotes(library, library.notes)}
    <div class="prose">${opening}</div>
    ${!entry.namedOn && html`<p class="read-on"><a href="${readPath(entry.id)}">Read the whole page</a></p>`}
    ${shareBar(graphOf ? { path, title: `Around ${entry.name}`, isGraph: true } : undefined, actions)}
    ${askBox(`Ask about ${entry.name}`, { about: entry.id })}
  </article>
  ${graphOf && GRAPH_PANEL}
  <div class="rest">${facts}</div>
</div>
<div class="appendix">${hasFamily && familyTree(entry, theme)}${sourcesSection(library, entry, cited)}</div>
</div>${sourceCards(library, cited.sources)}`;
  const pictureOf = hasFamily ? `${path}/family` : graphOf;
  return { title: entry.title, description: entry.summary || cardOf(entry).description, pictureOf, graphOf, content };
}

function familyTree({ id, name }: Subject, theme: string | undefined): Html {
  const path = `${entryPath(id)}/family`;
  const alt = `The family tree of ${name}, whose relatives are listed above.`;
  return html`<section class="family">
<header class="banner on-screen"><h2>Family tree</h2><p class="share">${saveLinks({ path, title: `The family of ${name}` })}</p></header>
${widePicture(path, alt, theme)}<img class="in-print" src="${path}/picture.svg?theme=light" loading="lazy" alt=""></section>`;
}

function sourcesSection(library: Library, entry: Subject, { sources }: CitedFacts): Html {
  const all = entry.namedOn ? sources : [editionOf(library, entry), ...sources];
  const places = new Map(all.map((each) => [each.url, outsideLink(each.url, placeOf(each))]));
  const references = referencesTo(entry.namedOn ? all : all.slice(0, 1));
  const others = [...new Set(all.map(({ title }) => title))].slice(1);
  return html`<section><h2>Sources</h2>
  <div class="on-screen">${foldedList([...places.values()], SOURCES_SHOWN, 'stacked')}${referenceDrawer(references)}</div>
  <p class="in-print">${references.MLA[0]}${others.length > 0 && ` Also the pages on ${someOf(others, PAGES_ON_PAPER)}.`}</p>
  <p class="byline">${library.credit}</p>
</section>`;
}
