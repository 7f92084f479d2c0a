import { html } from 'hono/html';
import { citeAncient } from '../../lore/ancient-source.js';
import type { Evidence } from '../../lore/evidence.js';
import { quotesOf, type Source } from '../../research/answer.js';
import type { Library } from '../../search/library/library.js';
import { entryQuoted, headingIn } from '../atlas/reading.js';
import { editionOf, type References } from '../atlas/references.js';
import { quotePath } from '../paths.js';
import { type Html, outsideLink } from './pieces.js';

/** Numbers would run into the hundreds on a page of facts. */
const FACT_MARK = '”';

export const FACT_HINT = html`<p class="hint on-screen">Press <span class="cite fact">${FACT_MARK}</span> after a fact for the words that support it.</p>`;

type PageSource = Source & Pick<Evidence, 'tradition'>;

/** Gathers the sources of a page of facts as it is written. */
export class CitedFacts {
  readonly sources: PageSource[] = [];

  constructor(private readonly library: Library) {}

  cite(evidence: Evidence | undefined): Html {
    if (!evidence) return html``;
    const { page: title, url, quote, tradition, ancientSources } = evidence;
    const known = this.sources.find((source) => source.url === url && source.quote === quote);
    const attributions = ancientSources && [{ quote, ancientSources }];
    const number = this.sources.length + 1;
    const source = known ?? { ...editionOf(this.library, { title, url }), number, quote, tradition, attributions };
    if (!known) this.sources.push(source);
    return citation(source, FACT_MARK);
  }
}

/** Opens the source's card. The browser does that, and handles Escape and the focus, with no script of ours. */
export function citation({ number, title }: Source, mark = String(number)): Html {
  return html`<button class="cite${mark === FACT_MARK && ' fact'}" type="button" popovertarget="source-${number}" aria-label="Source ${number}: ${title}" title="Source: ${title}">${mark}</button>`;
}

export function sourceCards(library: Library, sources: PageSource[]): Html {
  const cards = sources.map((source) => {
    const id = `source-${source.number}`;
    return html`<div id="${id}" class="source-card" popover role="dialog" aria-label="Source ${source.number}">
  ${quotesIn(library, source)}
  <p><span class="muted">From ${outsideLink(source.url, placeOf(source))}</span><button type="button" popovertarget="${id}" popovertargetaction="hide">Close</button></p>
</div>`;
  });
  return html`${cards}`;
}

export function sourceList(library: Library, sources: Source[]): Html {
  const items = sources.map(
    (source) =>
      html`<li value="${source.number}">${outsideLink(source.url, placeOf(source))}${quotesIn(library, source)}</li>`,
  );
  return html`<ol class="sources">${items}</ol>`;
}

export function referenceDrawer(references: References): Html {
  const styles = Object.entries(references).map(
    ([style, lines]) => html`<div class="share"><strong>${style}</strong>
  <button type="button" data-copy="${lines.join('\n')}" aria-live="polite">Copy ${style}</button></div>${lines.map((line) => html`<p>${line}</p>`)}`,
  );
  return html`<details class="drawer references"><summary>References to copy</summary>${styles}</details>`;
}

/** The page, and the section where the address names one. */
export function placeOf({ title, url }: Pick<Source, 'title' | 'url'>): string {
  return [title, headingIn(url)].filter(Boolean).join(' › ');
}

export function passageLink(library: Library, source: Pick<Source, 'title' | 'url'>, quote: string): Html {
  const entry = entryQuoted(library, source);
  return html`${entry && html` <a class="in-place" href="${quotePath(entry.id, headingIn(source.url), quote)}">Read the passage</a>`}`;
}

function quotesIn(library: Library, source: PageSource): Html[] {
  return quotesOf(source).map((quote) => {
    const ancient = source.attributions?.find((each) => each.quote === quote)?.ancientSources ?? [];
    const whose = [
      source.tradition && `According to ${source.tradition}.`,
      ancient.length > 0 && `${library.info.otherWiki ?? 'Wikipedia'} cites ${ancient.map(citeAncient).join('; ')}.`,
    ].filter(Boolean);
    return html`<blockquote dir="auto">${quote}${passageLink(library, source, quote)}${whose.length > 0 && html`<small>${whose.join(' ')}</small>`}</blockquote>`;
  });
}
