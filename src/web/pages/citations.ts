import { html } from 'hono/html';
import { quotesOf, type Source } from '../../research/answer.js';
import { type Html, outsideLink } from './pieces.js';

/** Opens the source's card. The browser does that, and handles Escape and the focus, with no script of ours. */
export function citation({ number, title }: Source, mark = String(number)): Html {
  return html`<button class="cite" type="button" popovertarget="source-${number}" aria-label="Source ${number}: ${title}">${mark}</button>`;
}

export function sourceCards(sources: Source[]): Html {
  return html`${sources.map(
    (
      source,
    ) => html`<div id="source-${source.number}" class="source-card" popover role="dialog" aria-label="Source ${source.number}">
  ${quotesIn(source)}
  <p><span class="muted">From ${outsideLink(source.url, placeOf(source))}</span><button type="button" popovertarget="source-${source.number}" popovertargetaction="hide">Close</button></p>
</div>`,
  )}`;
}

export function sourceList(sources: Source[]): Html {
  const items = sources.map(
    (source) => html`<li value="${source.number}">${outsideLink(source.url, placeOf(source))}${quotesIn(source)}</li>`,
  );
  return html`<ol class="sources">${items}</ol>`;
}

/** The page, and the section where the address names one. */
export function placeOf({ title, url }: Pick<Source, 'title' | 'url'>): string {
  const [, anchor] = url.split('#');
  const section = anchor && new URLSearchParams(`s=${anchor.replace(/[&+]/g, encodeURIComponent)}`).get('s');
  return section ? `${title} › ${section.replaceAll('_', ' ')}` : title;
}

function quotesIn(source: Source): Html[] {
  return quotesOf(source).map((quote) => html`<blockquote dir="auto">${quote}</blockquote>`);
}
