import { html } from 'hono/html';
import type { Entry } from '../../lore/entry.js';
import { shortened } from '../../text/phrasing.js';
import { cardOf } from '../atlas/entries.js';
import type { Page } from './layout.js';
import { askBox, chainForm, entryLink, notesOf } from './pieces.js';

const LONGEST_SUMMARY = 180;

export function searchPage(text: string, matches: Entry[]): Page {
  const outcome = matches.length > 0 ? `Names like “${text}”` : `No name is like “${text}”`;
  const title = text ? outcome : 'The best known';
  const items = matches.map(
    (entry) => html`<li><h2>${entryLink({ id: entry.id, name: entry.title })}</h2>
  <p class="epithet">${cardOf(entry).description}</p><p class="muted">${shortened(entry.summary, LONGEST_SUMMARY)}</p></li>`,
  );
  const content = html`<div class="column"><p class="eyebrow">Look up</p><h1 dir="auto">${title}</h1>
  ${items.length > 0 && html`<ul class="results">${items}</ul>`}
  <p class="muted">You can also ask it as a question.</p>${askBox('Ask about any god, hero or myth', { question: text })}</div>`;
  return { title, content };
}

/** `problem` says why the names given lead nowhere. */
export function connectPage(from: string, to: string, problem?: string): Page {
  const content = html`<div class="column"><p class="eyebrow">Connection</p><h1>Connect any two</h1>
  <p class="muted">Find the shortest chain of sourced ties between two names, even across pantheons.</p>
  ${chainForm(from, to)}${notesOf(problem ? [problem] : [])}</div>`;
  return { title: 'Connect any two', content };
}
