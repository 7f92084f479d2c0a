import { html } from 'hono/html';
import { groupBy } from '../../base/group-by.js';
import type { AttributeKind } from '../../lore/attribute.js';
import type { Entry } from '../../lore/entry.js';
import type { Evidence } from '../../lore/evidence.js';
import { pantheonOf, roleLabel } from '../../lore/vocabulary.js';
import type { Source } from '../../research/answer.js';
import type { Library } from '../../search/library/library.js';
import { capitalised } from '../../text/phrasing.js';
import { cardOf } from '../atlas/entries.js';
import { pantheonsOf } from '../atlas/pantheons.js';
import type { Tie, TieGroup } from '../atlas/ties.js';
import { entryPath, pantheonPath } from '../paths.js';
import { citation, placeOf, sourceCards } from './citations.js';
import type { Page } from './layout.js';
import {
  askBox,
  entryLink,
  type Flow,
  foldedList,
  GRAPH_PANEL,
  type Html,
  notesOf,
  outsideLink,
  shareBar,
} from './pieces.js';

const SHOWN_IN_A_ROW = 10;
const SOURCES_SHOWN = 14;
const FAMILY: TieGroup[] = ['parents', 'consorts', 'siblings', 'children'];
const TIE_HEADINGS: Partial<Record<TieGroup, string>> = { groups: 'Belongs to', others: 'Other ties' };

type Cite = (evidence: Evidence[]) => Html;

export function entryPage(library: Library, entry: Entry, ties: Tie[], theme: string | undefined): Page {
  const sources: Source[] = [];
  const cite: Cite = ([best]) => {
    if (!best) return html``;
    const quote = best.tradition ? `${best.quote} (according to ${best.tradition})` : best.quote;
    const known = sources.find((source) => source.url === best.url && source.quote === quote);
    const source = known ?? { number: sources.length + 1, title: best.page, url: best.url, quote };
    if (!known) sources.push(source);
    // Numbers would run into the hundreds here.
    return citation(source, '”');
  };
  const facts = [...attributeRows(library, entry, cite), ...tieRows(entry, ties, cite)];
  const places = new Map([entry, ...sources].map((each) => [each.url, outsideLink(each.url, placeOf(each))]));
  const path = entryPath(entry.id);
  const hasFamily = ties.some(({ group }) => FAMILY.includes(group));
  const pantheon = pantheonsOf(library).find(({ culture }) => culture === pantheonOf(entry.cultures));

  const content = html`<div class="spread">
  <article class="lead">
    <p class="eyebrow">${pantheon && html`<a href="${pantheonPath(pantheon.culture)}">${pantheon.name}</a> · `}${entry.type}</p>
    <h1 class="grand">${entry.name}</h1>
    <p class="epithet">${cardOf(entry).description}</p>
    <div class="prose"><p>${entry.summary}</p></div>${notesOf(library.notes)}
    ${askBox(`Ask about ${entry.name}`, { about: entry.id })}
  </article>
  ${GRAPH_PANEL}
  <div class="rest">${facts.length > 0 && html`<dl class="particulars">${facts}</dl>`}</div>
</div>
<div class="appendix">
  ${hasFamily && familyTree(entry, theme)}
  <section>
    <h2>Sources</h2>${foldedList([...places.values()], SOURCES_SHOWN, 'stacked')}
    ${entry.image && html`<p>${outsideLink(entry.image.pageUrl, `See a picture of ${entry.name}`)}</p>`}
    <p class="byline">${library.credit}</p>
  </section>
</div>${sourceCards(sources)}`;
  return {
    title: entry.title,
    description: entry.summary,
    pictureOf: hasFamily ? `${path}/family` : path,
    graphOf: path,
    content,
  };
}

function row(heading: string, items: Html[], flow?: Flow): Html[] {
  const list = foldedList(items, SHOWN_IN_A_ROW, flow);
  return items.length > 0 ? [html`<dt>${capitalised(heading)}</dt><dd>${list}</dd>`] : [];
}

function inWords(words: string[]): Html[] {
  return words.map((word, index) => html`<bdi>${word}</bdi>${index < words.length - 1 && ','}`);
}

function attributeRows(library: Library, { aliases, roles, attributes }: Entry, cite: Cite): Html[] {
  const byKind = groupBy(attributes, ({ kind }): AttributeKind => kind);
  return [
    ...row('Also called', inWords(aliases)),
    ...row('Roles', inWords(roles.map(roleLabel))),
    ...[...byKind].flatMap(([kind, values]) =>
      row(
        kind,
        values.map(
          ({ value, entryId = '', evidence }) =>
            html`${library.entry(entryId) ? entryLink({ id: entryId, name: value }) : value}${cite(evidence)}`,
        ),
      ),
    ),
  ];
}

function tieRows({ name }: Entry, ties: Tie[], cite: Cite): Html[] {
  const told = (tie: Tie): Html => {
    const other = tie.hasPage ? entryLink(tie) : tie.name;
    const words = tie.isSource ? html`${other}, ${tie.label} ${name}` : html`${tie.label} ${other}`;
    return html`${tie.group === 'others' ? words : other}${cite(tie.evidence)}`;
  };
  return [...groupBy(ties, ({ group }) => group)].flatMap(([group, peers]) =>
    row(TIE_HEADINGS[group] ?? group, peers.map(told), group === 'others' ? 'stacked' : 'run-in'),
  );
}

function familyTree({ id, name }: Entry, theme: string | undefined): Html {
  const path = `${entryPath(id)}/family`;
  return html`<section class="family"><header class="banner"><h2>Family tree</h2>${shareBar(path)}</header>
<a class="tree" href="${path}/picture.svg"><picture>${!theme && html`<source media="(prefers-color-scheme: light)" srcset="${path}/picture.svg?theme=light">`}
  <img src="${path}/picture.svg?theme=${theme ?? 'dark'}" loading="lazy" alt="The family tree of ${name}, whose relatives are listed above."></picture></a></section>`;
}
