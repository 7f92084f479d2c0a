import { html } from 'hono/html';
import type { Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import type { Library } from '../../search/library/library.js';
import { INFOBOX } from '../../search/reading/read-on.js';
import { cardOf } from '../atlas/entries.js';
import { type Section, type Span, sectionsIn } from '../atlas/reading.js';
import { editionOf, referencesTo } from '../atlas/references.js';
import { entryPath, PLACE_ID, readPath } from '../paths.js';
import { referenceDrawer } from './citations.js';
import { entryImage } from './entry-image.js';
import type { Page } from './layout.js';
import { linkedNotes, withNameLinks } from './name-links.js';
import { askBox, type Html, outsideLink, shareBar } from './pieces.js';

const MOVED = 'The page has changed, and no longer has the words that were cited.';

export interface Reading {
  entry: Entry;
  page: Passage[];
  /** Where the image is served. */
  image?: string;
  /** What the visitor came to read: a section, and in it perhaps a span. */
  place?: { section: string; span?: Span; isQuote: boolean };
}

export function readPage(library: Library, { entry, page, image, place }: Reading): Page {
  const all = sectionsIn(page);
  const sections = [
    ...all.filter(({ heading }) => heading !== INFOBOX),
    ...all.filter(({ heading }) => heading === INFOBOX),
  ];
  const fallback = place && !place.span && (sections.find(({ heading }) => heading === place.section) ?? sections[0]);
  const titleOf = ({ heading }: Section): string => (heading === INFOBOX ? 'At a glance' : heading);
  const anchorOf = (section: Section): string => {
    const twins = sections.filter(({ heading }) => heading === section.heading);
    return `${titleOf(section).replaceAll(' ', '_')}-${twins.indexOf(section) + 1}`;
  };

  function sectionHtml(section: Section): Html {
    const done = new Set([entry.id]);
    const linked = (text: string): Html => withNameLinks(library, text, entry, done);
    const paragraphs = section.passages.flatMap((passage) => paragraphsOf(passage, place?.span, linked));
    const landing = html`<p id="${PLACE_ID}" class="${place?.isQuote && 'note'}">${place?.isQuote && MOVED}</p>`;
    return html`<section class="${section.heading === INFOBOX && 'glance'}">
  ${section.heading && html`<h2 id="${anchorOf(section)}">${titleOf(section)}</h2>`}${section === fallback && landing}${paragraphs}</section>`;
  }

  const contents = sections
    .filter(({ heading }) => heading)
    .map(
      (section) =>
        html`<li><a href="${readPath(entry.id)}#${encodeURIComponent(anchorOf(section))}">${titleOf(section)}</a></li>`,
    );
  const content = html`<article class="book">
  <header>
    <p class="eyebrow"><a href="${entryPath(entry.id)}">${entry.name}: family and facts</a></p>
    <h1 class="grand">${entry.name}</h1><p class="epithet">${cardOf(entry).description}</p>${linkedNotes(library, library.notes)}
  </header>
  ${contents.length > 1 && html`<nav class="contents" aria-label="Contents"><details open><summary>Contents</summary><ol>${contents}</ol></details></nav>`}
  <div class="prose">${entryImage(entry, image)}${sections.map(sectionHtml)}</div>
  <footer>
    <p class="byline">${library.credit}. The text is from ${outsideLink(entry.url, entry.title)}, where its authors and footnotes are.</p>
    ${referenceDrawer(referencesTo([editionOf(library, entry)]))}${shareBar()}${askBox(`Ask about ${entry.name}`, { about: entry.id })}
  </footer>
</article>`;
  return {
    title: `${entry.title}: the whole page`,
    description: entry.summary,
    pictureOf: entryPath(entry.id),
    content,
  };
}

function paragraphsOf(passage: Passage, span: Span | undefined, linked: (text: string) => Html): Html[] {
  return [...passage.text.matchAll(/.+/g)].map(({ 0: text, index }) => {
    const [from, to] = span?.passage === passage ? [span.start - index, span.end - index] : [0, 0];
    if (to <= 0 || from >= text.length) return html`<p>${linked(text)}</p>`;
    const [before, marked, after] = [
      text.slice(0, Math.max(0, from)),
      text.slice(Math.max(0, from), to),
      text.slice(to),
    ];
    return html`<p>${linked(before)}<mark ${from >= 0 && html`id="${PLACE_ID}" tabindex="-1"`}>${linked(marked)}</mark>${linked(after)}</p>`;
  });
}
