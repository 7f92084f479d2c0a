import { html } from 'hono/html';
import type { Bookmark } from '../../lore/bookmark.js';
import type { Figure } from '../../lore/graph.js';
import type { Turn } from '../../queue/saved/conversation.js';
import type { Answer } from '../../research/answer.js';
import { attribution } from '../../research/attribution.js';
import type { Library } from '../../search/library/library.js';
import { cleanQuestion } from '../../text/clean-question.js';
import { counted } from '../../text/counted.js';
import { figureToday } from '../atlas/earlier-figure.js';
import { referencesTo } from '../atlas/references.js';
import type { KeptAnswer } from '../kept-answers.js';
import { answerPath, bookmarkPath, comparePath, entryPath } from '../paths.js';
import { referenceDrawer, sourceCards, sourceList } from './citations.js';
import type { Page } from './layout.js';
import { linkedNotes, withOfferLinks } from './name-links.js';
import { askBox, entryLink, foldedList, GRAPH_PANEL, type Html, shareBar } from './pieces.js';
import { openingOf, prose } from './prose.js';

const EYEBROWS = { sure: 'Answer', unsure: 'Not sure of this one', none: 'Nothing found' };
/** In characters. A longer question is set small, and one longer still shows its two ends, where people ask. */
const HEADING = { long: 70, longest: 160, start: 50 };
const MOST_SUBJECTS = 2;
const SECTIONS_SHOWN = 6;

interface Surround {
  path: string;
  title: string;
  above: Html;
  below: Html;
  hasLink?: boolean;
}

/** `opening` is the conversation's first turn, where the history no longer reaches back to it. */
export function answerPage(library: Library, kept: KeptAnswer, opening?: Turn): Page {
  const { key, question, history, hasLink } = kept;
  const answer = { ...kept.answer, figure: figureToday(library, kept.answer.figure) };
  const { shown, hasSpoiler } = cleanQuestion(question);
  const trail = [...(opening ? [opening] : []), ...history.slice(0, -1)].map(earlierTurn);
  const subjects = trail.length > 0 ? answer.figure.focus.flatMap((id) => library.entry(id) ?? []) : [];
  const about = subjects.length <= MOST_SUBJECTS && subjects.map((subject) => html` · ${entryLink(subject)}`);
  const page = toldPage(library, answer, {
    path: answerPath(key),
    title: shown,
    above: html`${trail.length > 0 && html`<nav aria-label="Earlier questions"><ol class="trail">${trail}</ol></nav>`}
      <p class="eyebrow">${answer.isSmallTalk ? 'Promptheon' : (EYEBROWS[answer.confidence] ?? EYEBROWS.sure)}${about}</p>`,
    below: askBox(answer.isSmallTalk ? 'Ask about any god, hero or myth' : 'Ask a follow-up', { follows: key }),
    hasLink,
  });
  return hasSpoiler ? { ...page, description: undefined, pictureOf: undefined } : page;
}

/** A turn with no answer of its own stands for the entry's page on which the conversation began. */
function earlierTurn({ key, question, deityIds: [id = ''] }: Turn): Html {
  return html`<li><a href="${key ? answerPath(key) : entryPath(id)}">${bothEnds(cleanQuestion(question).shown)}</a></li>`;
}

/** `form` asks for another pair. */
export function chainPage(library: Library, path: string, answer: Answer, form: Html): Page {
  return toldPage(library, answer, {
    path,
    title: answer.figure.title,
    above: html`<p class="eyebrow">Connection</p>`,
    below: form,
  });
}

/** For an Explore link whose answer stays in Discord. */
export function graphOnlyPage(key: string, { title, credit }: Figure): Page {
  const path = answerPath(key);
  const content = html`<div class="wide">
  <header class="banner"><div><p class="eyebrow">From Discord</p><h1 dir="auto">${title}</h1></div>${shareBar({ path, title, isGraph: true })}</header>
  ${GRAPH_PANEL}<p class="byline">${credit}</p>
</div>`;
  return { title, pictureOf: path, graphOf: path, content };
}

function toldPage(library: Library, answer: Answer, { path, title, above, below, hasLink = true }: Surround): Page {
  const { text, more, notes, sources, steps, figure } = answer;
  const hasGraph = figure.graph.nodes.length > 0;
  const pictureOf = hasGraph ? path : undefined;
  const stepItems = steps.map(
    (step) => html`<li class="${step.type}">${openingOf(step.text.replace(/\n+/g, ' '))}</li>`,
  );
  const plain = answer.confidence === 'none' ? (words: string): Html => withOfferLinks(library, words) : undefined;
  const shown = bothEnds(title);
  const content = html`<div class="${hasGraph ? 'spread' : 'column'}">
  <article class="lead">
    ${above}<h1 dir="auto" class="${title.length > HEADING.long && 'lengthy'}">${shown}</h1>
    <div class="prose" dir="auto">${prose(text, answer, plain)}
      ${more && html`<details class="fold"><summary>Show the rest</summary>${prose(more, answer)}</details>`}</div>
    ${furtherReading(library, answer)}${linkedNotes(library, notes)}
    ${hasLink && shareBar(hasGraph ? { path, title: figure.title, isGraph: true } : undefined)}${below}
  </article>
  ${hasGraph && GRAPH_PANEL}
  <div class="rest">
    ${shown !== title && html`<details class="drawer"><summary>The whole question</summary><p dir="auto">${title}</p></details>`}
    ${sources.length > 0 && html`<details class="drawer"><summary>${counted(sources.length, 'source')}</summary>${sourceList(library, sources)}</details>`}
    ${sources.length > 0 && referenceDrawer(referencesTo(sources))}
    ${steps.length > 0 && html`<details class="drawer"><summary>How this was found</summary><ol class="steps">${stepItems}</ol></details>`}
    <p class="byline">${attribution(answer)}</p>
  </div>
</div>${sourceCards(library, sources)}`;
  return { title: shown, description: openingOf(text), pictureOf, graphOf: pictureOf, content };
}

function furtherReading(library: Library, { readOn, sections = [], figure }: Answer): Html {
  const linkTo = (bookmark: Bookmark): Html[] => {
    const entry = library.entry(bookmark.entryId);
    const place = [entry?.name, bookmark.section].filter(Boolean).join(' › ');
    return entry ? [html`<a href="${bookmarkPath(bookmark)}">${place}</a>`] : [];
  };
  const links = sections.flatMap(linkTo);
  const [first, second] = figure.shape === 'comparison' ? figure.focus : [];
  return html`${first && second && html`<p class="read-on"><a href="${comparePath(first, second)}">See them side by side</a></p>`}
    ${readOn && library.entry(readOn.entryId) && html`<p class="read-on"><a href="${bookmarkPath(readOn)}">Read on</a></p>`}
    ${links.length > 0 && html`<nav class="sections" aria-label="Sections to read">${foldedList(links, SECTIONS_SHOWN)}</nav>`}`;
}

function bothEnds(question: string): string {
  const letters = [...question];
  if (letters.length <= HEADING.longest) return question;
  const [start, end] = [letters.slice(0, HEADING.start), letters.slice(HEADING.start - HEADING.longest)];
  return `${start.join('').replace(/ \S*$/, '')} … ${end.join('').replace(/^\S* /, '')}`;
}
