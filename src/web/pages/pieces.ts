import { html, raw } from 'hono/html';
import { EXPLORER_MARKUP } from '../../render/explorer/explorer-markup.js';
import { MAX_QUESTION_LENGTH } from '../../research/question.js';
import { entryPath } from '../paths.js';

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
  <input id="question" name="q" value="${question}" placeholder="${label}" aria-label="${label}" maxlength="${MAX_QUESTION_LENGTH}"
    autocomplete="off" enterkeyhint="send" dir="auto" required>
  <button id="send" class="primary">Ask</button>
</form>
<noscript><p class="muted">Asking needs JavaScript. Looking up and browsing work without it.</p></noscript>
<section id="progress" class="progress" aria-label="Progress" hidden>
  <header><p id="status" role="status"></p><button id="stop" type="button">Stop</button></header>
  <div role="log"><ol id="steps" class="steps"></ol></div>
</section>`;
}

export function chainForm(from = '', to = ''): Html {
  return html`<form class="connect" action="chains">
  ${nameBox('from', 'from', 'From this name', from)}<span class="tether" aria-hidden="true"></span>${nameBox('to', 'to', 'To this name', to)}
  <button class="primary">Connect</button>
</form>`;
}

/** The page must name its `graphOf`. */
export const GRAPH_PANEL = html`<section id="graph" class="graph" aria-label="Graph" aria-busy="true">${raw(EXPLORER_MARKUP)}</section>`;

/** `pictureOf` is missing where there is no picture. */
export function shareBar(pictureOf?: string): Html {
  const save = (format: string): Html =>
    html`<a class="save" href="${pictureOf}/picture.${format}" download="promptheon.${format}">Save ${format.toUpperCase()}</a>`;
  return html`<p class="share"><button id="copy-link" type="button" aria-live="polite">Copy link</button>${pictureOf && ['png', 'svg'].map(save)}</p>`;
}

export function notesOf(notes: Iterable<string>): Html {
  return html`${[...notes].map((note) => html`<p class="note">${note}</p>`)}`;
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
