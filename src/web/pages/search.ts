import { html } from 'hono/html';
import type { Suggestion } from '../../search/library/suggest-names.js';
import { shortened } from '../../text/phrasing.js';
import { cardOf } from '../atlas/entries.js';
import type { Page } from './layout.js';
import { askBox, entryLink } from './pieces.js';

const LONGEST_SUMMARY = 180;

export function searchPage(text: string, matches: Suggestion[]): Page {
  const outcome = matches.length > 0 ? `Names like “${text}”` : `No name is like “${text}”`;
  const title = text ? outcome : 'The best known';
  const items = matches.map(
    (
      entry,
    ) => html`<li><h2>${entryLink({ id: entry.id, name: entry.title })}</h2>${entry.matchedAlias && html`<p>Also called <strong>${entry.matchedAlias}</strong></p>`}
  <p class="epithet">${cardOf(entry).description}</p><p class="muted">${shortened(entry.summary, LONGEST_SUMMARY)}</p></li>`,
  );
  const content = html`<div class="column"><p class="eyebrow">Look up</p><h1 dir="auto">${title}</h1>
  ${items.length > 0 && html`<ul class="results">${items}</ul>`}
  <p class="muted">You can also ask it as a question.</p>${askBox('Ask about any god, hero or myth', { question: text })}</div>`;
  return { title, content };
}
