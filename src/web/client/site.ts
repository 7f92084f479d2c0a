import { byId } from '../../render/explorer/client/elements.js';
import { currentTheme, onThemeChange } from '../../render/explorer/client/theme.js';
import { addAsking } from './ask.js';
import { addSuggestions } from './suggest.js';

// The script of every page.

const YEAR_S = 365 * 24 * 3600;
const CONFIRMATION_MS = 2500;
/** With less, a page's contents start folded, or they would fill the first screen. */
const ROOM_FOR_CONTENTS = '(min-width: 1040px)';

if (document.getElementById('ask')) addAsking();
for (const input of document.querySelectorAll<HTMLInputElement>('.name-box input')) addSuggestions(input);
for (const button of document.querySelectorAll<HTMLElement>('[data-copy]')) addCopying(button);
for (const image of document.querySelectorAll<HTMLImageElement>('.likeness img')) dropIfBroken(image);
for (const tree of document.querySelectorAll('.tree')) tree.scrollLeft = (tree.scrollWidth - tree.clientWidth) / 2;
if (!matchMedia(ROOM_FOR_CONTENTS).matches) document.querySelector('.contents details')?.removeAttribute('open');
document.getElementById('print')?.addEventListener('click', printHandout);
byId('skip').addEventListener('click', skipToContent);
byId('theme').addEventListener('click', switchTheme);
onThemeChange(matchPictures);
matchPictures();

/** The server reads the cookie, so that the next page does not flash in the other theme. */
function switchTheme(): void {
  const theme = currentTheme() === 'dark' ? 'light' : 'dark';
  document.documentElement.dataset.theme = theme;
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing on plain HTTP.
  document.cookie = `theme=${theme}; path=${new URL(document.baseURI).pathname}; max-age=${YEAR_S}; samesite=lax`;
  for (const source of document.querySelectorAll('.tree source')) source.remove();
}

function matchPictures(): void {
  const inTheme = (url: string): string => `${url.split('?')[0]}?theme=${currentTheme()}`;
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a.save')) link.href = inTheme(link.href);
  for (const tree of document.querySelectorAll<HTMLImageElement>('.tree img')) tree.src = inTheme(tree.src);
}

/** Following the link would replace the part of the address that holds the graph's state. */
function skipToContent(event: Event): void {
  event.preventDefault();
  byId('content').focus();
}

/** Its credit stays, as a link to the image's own page. */
function dropIfBroken(image: HTMLImageElement): void {
  image.decode().catch(() => image.remove());
}

async function printHandout(): Promise<void> {
  const images = [...document.querySelectorAll<HTMLImageElement>('img.in-print')];
  await Promise.allSettled(images.map((image) => Object.assign(image, { loading: 'eager' }).decode()));
  print();
}

/** It copies its `data-copy`, or else the page's address. */
function addCopying(button: HTMLElement): void {
  const label = button.textContent ?? '';
  button.addEventListener('click', async () => {
    const text = button.dataset.copy || location.href;
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = 'Copied';
      setTimeout(() => button.replaceChildren(label), CONFIRMATION_MS);
    } catch {
      // Browsers keep the clipboard from pages on plain HTTP.
      prompt('Copy this:', text);
    }
  });
}
