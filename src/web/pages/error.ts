import { html } from 'hono/html';
import type { Refusal } from '../refusal.js';
import type { WebContext } from '../site.js';
import { layout } from './layout.js';
import { withOfferLinks } from './name-links.js';
import type { Html } from './pieces.js';

const TITLES: Record<number, string> = { 400: 'That cannot be read', 404: 'Not found', 429: 'Slow down a little' };

export async function errorPage(c: WebContext, { status, message }: Refusal): Promise<Html> {
  const library = status === 404 ? await c.var.site.openLibrary().catch(() => undefined) : undefined;
  const title = TITLES[status] ?? 'Not just now';
  const content = html`<div class="column"><p class="eyebrow">Error ${status}</p><h1>${title}</h1>
  <div class="prose"><p>${library ? withOfferLinks(library, message) : message}</p><p><a href="./">Go to the front page</a></p></div></div>`;
  return layout(c, { title, content }, library?.info);
}
