import { html, raw } from 'hono/html';
import type { Library } from '../../search/library/library.js';
import { counted } from '../../text/counted.js';
import { type Pantheon, pantheonsOf } from '../atlas/pantheons.js';
import type { Page } from './layout.js';
import { constellation } from './ornaments.js';
import { CONNECT, pairForm } from './pairs.js';
import { pantheonTiles } from './pantheon.js';
import { askBox, notesOf } from './pieces.js';

const TILES = 8;
/** In the two figures beside the heading. */
const STARS = 11;
/** Far enough down a pantheon that their tie to its chief is worth asking about. */
const JUNIOR_RANK = 6;

export function homePage(library: Library, question: string): Page {
  const pantheons = pantheonsOf(library);
  const { deities, relations } = library.info.counts;
  const examples = examplesFrom(pantheons).map((example) => html`<li><button type="button">${example}</button></li>`);
  const content = html`<section class="hero">
  ${['dawn', 'dusk'].map((seed) => raw(constellation(seed, STARS)))}
  <p class="eyebrow">${counted(deities, 'deity', 'deities')} · ${counted(relations, 'sourced tie')}</p>
  <h1>Ask about the gods</h1>
  <p class="pitch">Short answers with the words that support them, and a graph of who is who to wander in.</p>
  ${askBox('Ask about any god, hero or myth', { question })}
  <ul id="examples" class="examples" aria-label="Example questions">${examples}</ul>
  ${notesOf(library.notes)}
</section>
<section class="shelf">
  <header class="banner"><h2>Wander a pantheon</h2>${pantheons.length > TILES && html`<a href="pantheons">All ${pantheons.length} pantheons</a>`}</header>
  ${pantheonTiles(pantheons.slice(0, TILES))}
</section>
<section class="shelf">
  <div class="bridge"><div><h2>Connect any two</h2><p class="muted">The shortest chain of sourced ties, even across pantheons.</p></div>${pairForm(CONNECT)}</div>
</section>`;
  return { content };
}

/** Made from the index, so that they can be answered whatever the host has crawled. */
function examplesFrom(pantheons: Pantheon[]): string[] {
  const [first, second = first, third = second] = pantheons.toSorted((a, b) => fameOf(b) - fameOf(a));
  const [chief, junior] = [first?.deities[0], first?.deities[JUNIOR_RANK]];
  const bearer = first?.deities.slice(1).find(({ attributes }) => attributes.some(({ kind }) => kind === 'symbol'));
  return [
    chief && `Who are the children of ${chief.name}?`,
    second && `Who are the ${second.name} goddesses?`,
    third?.deities[0] && `Who is ${third.deities[0].name}?`,
    bearer && `What are the symbols of ${bearer.name}?`,
    'Who are the gods of the sun?',
    chief && junior && `How is ${junior.name} related to ${chief.name}?`,
  ].filter((example) => example !== undefined);
}

/** The power lets a few famous names outweigh many obscure ones. */
function fameOf({ deities }: Pantheon): number {
  return deities.reduce((fame, { prominence }) => fame + prominence ** 4, 0);
}
