import { byId } from '../../render/explorer/client/elements.js';
import { currentTheme, onThemeChange } from '../../render/explorer/client/theme.js';
import { addAsking } from './ask.js';
import { addSuggestions } from './suggest.js';

// The script of every page.

const YEAR_S = 365 * 24 * 3600;
const CONFIRMATION_MS = 2500;

if (document.getElementById('ask')) addAsking();
for (const input of document.querySelectorAll<HTMLInputElement>('.name-box input')) addSuggestions(input);
document.getElementById('copy-link')?.addEventListener('click', copyLink);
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
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a.save, a.tree')) link.href = inTheme(link.href);
  for (const tree of document.querySelectorAll<HTMLImageElement>('.tree img')) tree.src = inTheme(tree.src);
}

async function copyLink(): Promise<void> {
  const button = byId('copy-link');
  try {
    await navigator.clipboard.writeText(location.href);
    button.textContent = 'Copied';
    setTimeout(() => button.replaceChildren('Copy link'), CONFIRMATION_MS);
  } catch {
    // Browsers keep the clipboard from pages on plain HTTP.
    prompt('Copy this link:', location.href);
  }
}
