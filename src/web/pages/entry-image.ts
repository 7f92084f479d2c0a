import { html } from 'hono/html';
import type { Entry } from '../../lore/entry.js';
import { type Html, outsideLink } from './pieces.js';

/** `path` is where the image is served. Without one, only its page is linked. */
export function entryImage({ name, image }: Entry, path: string | undefined): Html {
  if (!image) return html``;
  if (!path) return html`<p class="byline">${outsideLink(image.pageUrl, `See a picture of ${name}`)}</p>`;
  return html`<figure class="likeness"><img src="${path}" alt="A picture of ${name}">
  <figcaption>${outsideLink(image.pageUrl, 'Image: its maker and licence')}<span class="in-print">${image.pageUrl}</span></figcaption></figure>`;
}
