import { html } from 'hono/html';
import type { Refusal } from '../refusal.js';
import type { WebContext } from '../site.js';
import { layout } from './layout.js';
import type { Html } from './pieces.js';

const TITLES: Record<number, string> = { 400: 'That cannot be read', 404: 'Not found', 429: 'Slow down a little' };

export function errorPage(c: WebContext, { status, message }: Refusal): Html {
  const title = TITLES[status] ?? 'Not just now';
  const content = html`<div class="column"><p class="eyebrow">Error ${status}</p><h1>${title}</h1>
  <div class="prose"><p>${message}</p><p><a href="./">Go to the front page</a></p></div></div>`;
  return layout(c, { title, content });
}
