import { html, raw } from 'hono/html';
import { EXPLORER_MARKUP } from '../../render/explorer/explorer-markup.js';
import { MAX_QUESTION_LENGTH } from '../../research/question.js';
import { foldName } from '../../text/names.js';
import { notesForVisitors } from '../for-visitors.js';
import { entryPath } from '../paths.js';

const LONGEST_FILE_NAME = 60;

/** Markup in which every value has been escaped. */
export type Html = ReturnType<typeof html>;

/** Anything but a web address is shown as plain text. */
export function outsideLink(url: string, text: string): Html {
  return /^https?:\/\//i.test(url) ? html`<a href="${url}" rel="noreferrer">${text}</a>` : html`${text}`;
}

export function entryLink({ id, name }: { id: string; name: string }): Html {
  return html`<a class="name" href="${entryPath(id)}">${name}</a>`;
}

/** A field for a name, which the script gives suggestions. */
export function nameBox(id: string, field: string, label: string, value = ''): Html {
  return html`<span class="name-box"><input id="${id}" name="${field}" value="${value}" placeholder="${label}" aria-label="${label}"
  role="combobox" aria-expanded="false" aria-autocomplete="list" aria-controls="${id}-options" autocomplete="off" spellcheck="false" required>
  <span id="${id}-options" role="listbox" aria-label="Suggestions" hidden></span></span>`;
}

/** The question box, and the place where its steps appear. */
export function askBox(label: string, { follows = '', about = '', question = '' } = {}): Html {
  return html`<form id="ask" class="ask" action="./" data-follows="${follows}" data-about="${about}">
  <input id="question" name="q" value="${question}" placeholder="${label}" aria-label="${label}" data-longest="${MAX_QUESTION_LENGTH}" aria-describedby="too-long"
    autocomplete="off" enterkeyhint="send" dir="auto" required>
  <button id="send" class="primary">Ask</button>
</form>
<p id="too-long" class="note" role="alert" hidden></p>
<noscript><p class="muted">Asking needs JavaScript. Looking up and browsing work without it.</p></noscript>
<section id="progress" class="progress" aria-label="Progress" hidden>
  <header><p id="status" role="status"></p><button id="stop" type="button">Stop</button></header>
  <div role="log"><ol id="steps" class="steps"></ol></div>
</section>`;
}

/** The page must name its `graphOf`. */
export const GRAPH_PANEL = html`<section id="graph" class="graph" aria-label="Graph" aria-busy="true">${raw(EXPLORER_MARKUP)}</section>`;

export interface PictureToSave {
  /** Under which the server draws it. */
  path: string;
  title: string;
  /** It is the page's graph, which the script saves as it is on the screen. */
  isGraph?: boolean;
}

export function saveLinks({ path, title, isGraph }: PictureToSave): Html[] {
  const name = [...foldName(title).replaceAll(' ', '-')].slice(0, LONGEST_FILE_NAME).join('') || 'promptheon';
  return ['png', 'svg'].map(
    (format) =>
      html`<a class="save" href="${path}/picture.${format}" download="${name}.${format}" ${isGraph && 'data-graph'}>Save ${format.toUpperCase()}</a>`,
  );
}

export function shareBar(picture?: PictureToSave, more?: Html): Html {
  return html`<p class="share"><button type="button" data-copy aria-live="polite">Copy link</button>${picture && saveLinks(picture)}${more}</p>`;
}

/** A picture that keeps its names legible on a phone, where it scrolls sideways. `theme` is the one chosen, if any. */
export function widePicture(path: string, alt: string, theme: string | undefined): Html {
  return html`<p class="hint swipe on-screen">Swipe sideways to see all of it.</p>
<div class="tree on-screen" role="group" aria-label="Picture" tabindex="0"><picture>${!theme && html`<source media="(prefers-color-scheme: light)" srcset="${path}/picture.svg?theme=light">`}
  <img src="${path}/picture.svg?theme=${theme ?? 'dark'}" loading="lazy" alt="${alt}"></picture></div>`;
}

export function notesOf(notes: Iterable<string>): Html {
  return html`${notesForVisitors(notes).map((note) => html`<p class="note">${note}</p>`)}`;
}

/** Items side by side, or one a line. */
export type Flow = 'run-in' | 'stacked';

/** The first few at once, and the rest behind a press. */
export function foldedList(items: Html[], shown: number, flow: Flow = 'run-in'): Html {
  const list = (some: Html[]): Html => html`<ul class="${flow}">${some.map((item) => html`<li>${item}</li>`)}</ul>`;
  // A fold that hides only one or two is more trouble than they are.
  if (items.length <= shown + 2) return list(items);
  return html`${list(items.slice(0, shown))}<details class="fold"><summary>${items.length - shown} more</summary>${list(items.slice(shown))}</details>`;
}
