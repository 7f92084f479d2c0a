import { html } from 'hono/html';
import type { Relation } from '../../lore/relation.js';
import { areSameFigure } from '../../lore/same-figure.js';
import type { Comparison, Trait } from '../../planner/cards/compare-entries.js';
import { tellLink } from '../../planner/kin/tell-chain.js';
import { Workspace } from '../../research/workspace.js';
import type { Library } from '../../search/library/library.js';
import type { Subject } from '../../search/library/pageless.js';
import { capitalised } from '../../text/phrasing.js';
import { cardOf } from '../atlas/entries.js';
import { editionOf, referencesTo } from '../atlas/references.js';
import { chainPath, comparePath } from '../paths.js';
import { CitedFacts, FACT_HINT, passageLink, referenceDrawer, sourceCards } from './citations.js';
import type { Page } from './layout.js';
import { linkedNotes } from './name-links.js';
import { entryLink, foldedList, type Html, shareBar } from './pieces.js';
import { openingOf } from './prose.js';

const SHOWN = { traits: 6, sentences: 4 };

/** `form` asks for another pair. */
export function comparePage(library: Library, { entries, rows, ties, sentences }: Comparison, form: Html): Page {
  const [first, second] = entries;
  const [path, title] = [comparePath(first.id, second.id), `${first.name} and ${second.name} compared`];
  const cited = new CitedFacts(library);

  const traitItem = ({ text, id, evidence, isShared }: Trait): Html => {
    const words = id && library.entry(id) ? entryLink({ id, name: text }) : capitalised(text);
    return html`${isShared ? html`<mark>${words}<span class="unseen"> (shared)</span></mark>` : words}${cited.cite(evidence)}`;
  };
  const cell = (traits: Trait[]): Html =>
    html`<td>${traits.length > 0 ? foldedList(traits.map(traitItem), SHOWN.traits) : html`<span class="muted">None given</span>`}</td>`;
  const tieItem = (tie: Relation): Html => {
    const words = openingOf(tellLink(tie, tie.target === first.id ? first.id : tie.source, new Workspace(library)));
    return html`<li>${words}${cited.cite(tie.evidence[0])}</li>`;
  };

  const body = rows.map(({ heading, sides }) => html`<tr><th scope="row">${heading}</th>${sides.map(cell)}</tr>`);
  const links = [
    ...(areSameFigure(first, second) ? [html`<li>They are one figure, under two names.</li>`] : []),
    ...ties.map(tieItem),
  ];
  const quotes = sentences.slice(0, SHOWN.sentences).map(({ entry, passage: { url }, sentence }) => {
    const link = passageLink(library, { title: entry.title, url }, sentence);
    return html`<blockquote>${sentence} <span class="muted">(${entry.title})</span>${link}</blockquote>`;
  });
  const pages = entries.filter((entry: Subject) => !entry.namedOn).map((entry) => editionOf(library, entry));
  const isAnyShared = rows.some(({ sides: [traits] }) => traits.some(({ isShared }) => isShared));

  const content = html`<div class="column comparison">
  <p class="eyebrow">Comparison</p><h1>${first.name} and ${second.name}</h1>${linkedNotes(library, library.notes)}
  <table><thead><tr><td></td>${entries.map((entry) => html`<th scope="col">${entryLink(entry)}<small>${cardOf(entry).description}</small></th>`)}</tr></thead>
  <tbody>${body}</tbody></table>
  ${isAnyShared && html`<p class="hint">What they share is <mark>marked</mark>.</p>`}${cited.sources.length > 0 && FACT_HINT}
  <h2>Between them</h2>
  <div class="prose">${links.length > 0 ? html`<ul>${links}</ul>` : html`<p>The sources state no direct tie. <a href="${chainPath(first.id, second.id)}">Look for a chain</a></p>`}${quotes}</div>
  ${shareBar({ path, title })}${form}${referenceDrawer(referencesTo([...pages, ...cited.sources]))}
  <p class="byline">${library.credit}</p>
</div>${sourceCards(library, cited.sources)}`;
  return { title, description: `${first.name} and ${second.name}, side by side.`, pictureOf: path, content };
}
