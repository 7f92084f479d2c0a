import { decodeHTMLStrict } from 'entities';
import { markLink, withoutMarks } from './marks.js';
import { stripTags } from './strip-tags.js';
import { renderTemplate, type Template, toTemplate } from './templates.js';

/** Wikitext in which templates have become their text, and links are marked. */
export interface Expanded {
  text: string;
  /** Those that stand in the page itself, and infoboxes at any depth. */
  templates: Template[];
  categories: string[];
}

interface Bracket {
  opening: string;
  /** What stands between its bars; `current` is the part being read. */
  parts: string[];
  current: string;
}

const MAX_DEPTH = 24;
const MAX_TITLE_LENGTH = 255;
const TOKEN = /\{\{|\}\}|\[\[(?!\[)|\]\]([a-z]{0,12})|\||\n(?===)/g;
const NOT_SHOWN = /^(?:file|image|media|category|[a-z]{2,3}(?:-[a-z]+)?)\s*:/i;
const NOT_AN_ARTICLE =
  /^(?:file|image|media|category|help|wikipedia|wp|template|portal|special|user|talk|draft|module|wikt|wiktionary|wikisource|wikiquote|commons|doi|[a-z]|[a-z]{2,3}(?=:\S))\s*:/i;

/** One pass with a stack of open brackets, so that time stays in proportion to length however the page nests. */
export function expand(wikitext: string, render = renderTemplate): Expanded {
  const source = stripTags(wikitext);
  const page: Expanded = { text: '', templates: [], categories: [] };
  const outer: Bracket[] = [];
  let top: Bracket = { opening: '', parts: [], current: '' };
  const close = (text: string): void => {
    top = outer.pop() ?? top;
    top.current += text;
  };
  const abandon = (): void => close([...top.parts, top.current].join(' '));

  let from = 0;
  for (const { 0: token, 1: suffix, index } of source.matchAll(TOKEN)) {
    top.current += source.slice(from, index);
    from = index + token.length;
    if (token === '{{' || token === '[[') {
      if (outer.length >= MAX_DEPTH) continue;
      outer.push(top);
      top = { opening: token, parts: [], current: '' };
    } else if (token === '}}') {
      while (top.opening === '[[') abandon();
      if (!top.opening) continue;
      const template = toTemplate([...top.parts, top.current]);
      if (outer.length === 1 || template.name.startsWith('infobox')) page.templates.push(template);
      close(render(template));
    } else if (suffix !== undefined) {
      if (top.opening === '[[') close(renderLink([...top.parts, top.current], suffix, page.categories));
      else top.current += suffix;
    } else if (token === '|' && top.opening) {
      top.parts.push(top.current);
      top.current = '';
    } else {
      // No link runs past a heading: one that was left open must not swallow the page.
      while (token === '\n' && top.opening === '[[') abandon();
      top.current += token;
    }
  }
  top.current += source.slice(from);
  while (outer.length > 0) abandon();
  return { ...page, text: top.current };
}

/** As MediaWiki stores it; empty for a link that leads to no article. */
export function normalizeTitle(linked: string): string {
  const spaced = decodeHTMLStrict(linked).replace(/[\s_]+/g, ' ');
  const title = (spaced.split('#')[0] ?? '').replace(/^ ?:/, '').trim().normalize('NFC');
  if (title.length > MAX_TITLE_LENGTH || NOT_AN_ARTICLE.test(title) || /[<>[\]{}|]/.test(title)) return '';
  return title.replace(/^[^ß]/u, (letter) => letter.toUpperCase());
}

function renderLink([first = '', ...rest]: string[], suffix: string, categories: string[]): string {
  const linked = withoutMarks(first).trim();
  const category = /^category\s*:(.*)/i.exec(linked)?.[1];
  if (category) categories.push(normalizeTitle(category));
  const title = normalizeTitle(linked);
  const isLabelledInterwiki = rest.length > 0 && !/^(?:file|image|category)/i.test(linked);
  if (!title && NOT_SHOWN.test(linked) && !isLabelledInterwiki) return suffix;
  if (/^help:(?:ipa|pronunciation)/i.test(linked)) return '';
  const label = rest.join(' ') || linked.replace(/^:/, '');
  const [, before = '', shown = ''] = /^(\s*)(.*)$/s.exec(label + suffix) ?? [];
  const trimmed = shown.trimEnd().replaceAll('\n', ' ');
  return before + (title ? markLink(title, trimmed) : trimmed) + shown.slice(trimmed.length);
}
