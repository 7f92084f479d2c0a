import { decodeHTMLStrict } from 'entities';
import { markLink, withoutMarks } from './marks.js';
import { renderTemplate } from './render-template.js';
import { type Note, stripTags } from './strip-tags.js';
import { isInfobox, type Template, toTemplate } from './template.js';

/** Wikitext in which templates have become their text, and links are marked. */
export interface Expanded {
  text: string;
  /** Those that stand in the page itself, and infoboxes at any depth. */
  templates: Template[];
  categories: string[];
  notes: Note[];
  /** Which limit the page passed, if any, in words for the crawl's report. */
  cut?: string;
}

interface Bracket {
  opening: string;
  /** What stands between its bars; `current` is the part being read. */
  parts: string[];
  current: string;
  /** The last character of `current`: reading it from there would copy the whole string each time. */
  last?: string;
  /** The last thing read was a template that shows nothing. */
  hasGap?: boolean;
}

/** Wikipedia's own limit on a page. */
const MAX_LENGTH = 2 * 1024 * 1024;
/** Real pages nest six deep at most. */
const MAX_DEPTH = 24;
const MAX_TITLE_LENGTH = 255;
const TOKEN = /\{\{|\}\}|\[\[(?!\[)|\]\]([a-z]{0,12})|\||\n(?===)/g;
const WORD_END = /[\p{L}\p{M}\p{N}\uE002',;:.)]/u;
const WORD_START = /^(?:'')?[\p{L}\p{N}\uE000]/u;
const NOT_SHOWN = /^(?:file|image|media|category|simple|[a-z]{2,3}(?:-[a-z]+)*)\s*:/i;
const NOT_AN_ARTICLE =
  /^(?:file|image|media|category|help|wikipedia|wp|template|portal|special|user|talk|draft|module|wikt|wiktionary|wikisource|wikiquote|commons|doi|simple(?=:\S)|[a-z]|[a-z]{2,3}(?:-[a-z]+)*(?=:\S))\s*:/i;

/** One pass with a stack of open brackets, so that time stays in proportion to length however the page nests. */
export function expand(wikitext: string, render = renderTemplate): Expanded {
  const { text: source, notes } = stripTags(wikitext.slice(0, MAX_LENGTH));
  const page: Expanded = { text: '', templates: [], categories: [], notes };
  if (wikitext.length > MAX_LENGTH) page.cut = 'only its first 2 MB were read';
  const outer: Bracket[] = [];
  let top: Bracket = { opening: '', parts: [], current: '' };
  const close = (text: string): void => {
    top = outer.pop() ?? top;
    append(top, text);
  };
  const abandon = (): void => close([...top.parts, top.current].join(' '));

  let from = 0;
  for (const { 0: token, 1: suffix, index } of source.matchAll(TOKEN)) {
    append(top, source.slice(from, index));
    from = index + token.length;
    if (token === '{{' || token === '[[') {
      if (outer.length >= MAX_DEPTH) page.cut ??= `templates nested more than ${MAX_DEPTH} deep were not read`;
      else {
        outer.push(top);
        top = { opening: token, parts: [], current: '' };
      }
    } else if (token === '}}') {
      while (top.opening === '[[') abandon();
      if (!top.opening) continue;
      const template = toTemplate([...top.parts, top.current]);
      if (outer.length === 1 || isInfobox(template)) page.templates.push(template);
      const shown = render(template);
      close(shown);
      top.hasGap = !shown;
    } else if (suffix !== undefined) {
      if (top.opening === '[[') close(renderLink([...top.parts, top.current], suffix, page.categories));
      else append(top, suffix);
    } else if (token === '|' && top.opening) {
      top.parts.push(top.current);
      top = { opening: top.opening, parts: top.parts, current: '' };
    } else {
      // No link runs past a heading: one that was left open must not swallow the page.
      while (token === '\n' && top.opening === '[[') abandon();
      append(top, token);
    }
  }
  append(top, source.slice(from));
  while (outer.length > 0) abandon();
  return { ...page, text: top.current };
}

/** A template that we do not know may have shown a dash or a space, so the words on its two sides stay apart. */
function append(bracket: Bracket, text: string): void {
  if (!text) return;
  const wouldJoin = bracket.hasGap && WORD_END.test(bracket.last ?? '') && WORD_START.test(text);
  bracket.current += wouldJoin ? ` ${text}` : text;
  bracket.last = text.at(-1);
  bracket.hasGap = false;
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
