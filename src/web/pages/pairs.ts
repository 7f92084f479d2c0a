import { html } from 'hono/html';
import { chainPath, comparePath } from '../paths.js';
import type { Page } from './layout.js';
import { type Html, nameBox } from './pieces.js';

/** A page about two entries, and the form that leads to it. */
export interface PairPage {
  /** Of the form. */
  path: string;
  pathOf(first: string, second: string): string;
  fields: readonly [string, string];
  labels: readonly [string, string];
  action: string;
  about: string;
}

export const CONNECT: PairPage = {
  path: 'chains',
  pathOf: chainPath,
  fields: ['from', 'to'],
  labels: ['From this name', 'To this name'],
  action: 'Connect',
  about: 'Find the shortest chain of sourced ties between two names, even across pantheons.',
};

export const COMPARE: PairPage = {
  path: 'compare',
  pathOf: comparePath,
  fields: ['first', 'second'],
  labels: ['One name', 'Another name'],
  action: 'Compare',
  about: 'See their roles, families and symbols side by side, and what they share.',
};

export function pairForm({ path, fields, labels, action }: PairPage, typed: string[] = []): Html {
  const box = (at: 0 | 1): Html => nameBox(fields[at], fields[at], labels[at], typed[at]);
  return html`<form class="connect" action="${path}">
  ${box(0)}<span class="tether" aria-hidden="true"></span>${box(1)}
  <button class="primary">${action}</button>
</form>`;
}

/** `problem` says why the names given lead nowhere. */
export function pairFormPage(pair: PairPage, typed: string[], problem?: Html): Page {
  const title = `${pair.action} any two`;
  const content = html`<div class="column"><h1>${title}</h1><p class="muted">${pair.about}</p>${pairForm(pair, typed)}${problem}</div>`;
  return { title, content };
}
