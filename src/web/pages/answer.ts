import { html } from 'hono/html';
import type { Figure } from '../../lore/graph.js';
import type { Turn } from '../../queue/saved/conversation.js';
import type { Answer } from '../../research/answer.js';
import { attribution } from '../../research/attribution.js';
import { cleanQuestion } from '../../text/clean-question.js';
import { counted } from '../../text/counted.js';
import type { KeptAnswer } from '../kept-answers.js';
import { answerPath, chainPath, entryPath } from '../paths.js';
import { sourceCards, sourceList } from './citations.js';
import type { Page } from './layout.js';
import { askBox, chainForm, GRAPH_PANEL, type Html, notesOf, shareBar } from './pieces.js';
import { openingOf, prose } from './prose.js';

const EYEBROWS = { sure: 'Answer', unsure: 'Not sure of this one', none: 'Nothing found' };

/** `opening` is the conversation's first turn, where the history no longer reaches back to it. */
export function answerPage({ key, question, answer, history, hasLink }: KeptAnswer, opening?: Turn): Page {
  const { shown, hasSpoiler } = cleanQuestion(question);
  const trail = [...(opening ? [opening] : []), ...history.slice(0, -1)].map(earlierTurn);
  const page = readingPage(answerPath(key), shown, answer, {
    above: html`${trail.length > 0 && html`<nav aria-label="Earlier questions"><ol class="trail">${trail}</ol></nav>`}
      <p class="eyebrow">${EYEBROWS[answer.confidence] ?? EYEBROWS.sure}</p>`,
    below: askBox('Ask a follow-up', { follows: key }),
    hasLink,
  });
  return hasSpoiler ? { ...page, description: undefined, pictureOf: undefined } : page;
}

/** A turn with no answer of its own stands for the entry's page on which the conversation began. */
function earlierTurn({ key, question, deityIds: [id = ''] }: Turn): Html {
  return html`<li><a href="${key ? answerPath(key) : entryPath(id)}">${cleanQuestion(question).shown}</a></li>`;
}

export function chainPage(from: { id: string; title: string }, to: typeof from, answer: Answer): Page {
  const around = { above: html`<p class="eyebrow">Connection</p>`, below: chainForm(from.title, to.title) };
  return readingPage(chainPath(from.id, to.id), answer.figure.title, answer, around);
}

/** For an Explore link whose answer stays in Discord. */
export function graphOnlyPage(key: string, { title, credit }: Figure): Page {
  const path = answerPath(key);
  const content = html`<div class="wide">
  <header class="banner"><div><p class="eyebrow">From Discord</p><h1 dir="auto">${title}</h1></div>${shareBar(path)}</header>
  ${GRAPH_PANEL}<p class="byline">${credit}</p>
</div>`;
  return { title, pictureOf: path, graphOf: path, content };
}

function readingPage(
  path: string,
  title: string,
  answer: Answer,
  { above, below, hasLink = true }: { above: Html; below: Html; hasLink?: boolean },
): Page {
  const { text, more, notes, sources, steps, figure } = answer;
  const hasGraph = figure.graph.nodes.length > 0;
  const pictureOf = hasGraph ? path : undefined;
  const stepItems = steps.map(
    (step) => html`<li class="${step.type}">${openingOf(step.text.replace(/\n+/g, ' '))}</li>`,
  );
  const content = html`<div class="${hasGraph ? 'spread' : 'column'}">
  <article class="lead">
    ${above}<h1 dir="auto">${title}</h1>
    <div class="prose" dir="auto">${prose(text, answer)}
      ${more && html`<details class="fold"><summary>Show the rest</summary>${prose(more, answer)}</details>`}</div>
    ${notesOf(notes)}${hasLink && shareBar(pictureOf)}${below}
  </article>
  ${hasGraph && GRAPH_PANEL}
  <div class="rest">
    ${sources.length > 0 && html`<details class="drawer"><summary>${counted(sources.length, 'source')}</summary>${sourceList(sources)}</details>`}
    ${steps.length > 0 && html`<details class="drawer"><summary>How this was found</summary><ol class="steps">${stepItems}</ol></details>`}
    <p class="byline">${attribution(answer)}</p>
  </div>
</div>${sourceCards(sources)}`;
  return { title, description: openingOf(text), pictureOf, graphOf: pictureOf, content };
}
