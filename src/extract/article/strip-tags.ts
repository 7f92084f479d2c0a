import { ANY_MARK, ITEM_BREAK } from './marks.js';

const HIDDEN =
  /<!--|<(ref|references|gallery|math|chem|score|timeline|imagemap|syntaxhighlight|source|hiero|mapframe|graph|templatedata|includeonly|style|script)(?=[\s/>])[^<>]{0,500}>/gi;
const FORMATTING =
  /<\/?(?:abbr|b|bd[io]|big|blockquote|center|cite|code|d[dlt]|del|div|em|font|h[1-6r]|i|ins|kbd|mark|noinclude|nowiki|ol|onlyinclude|p|poem|pre|q|r[bpt]|ref|ruby|s|section|small|span|strike|strong|su[bp]|table|tbody|t[dhrt]|templatestyles|u|ul|var|wbr)(?=[\s/>])[^<>]{0,500}>/gi;

/** A footnote, with the visible wikitext that leads up to its mark. */
export interface Note {
  wikitext: string;
  before: string;
}

const NOTE_NAME = /\bname\s*=\s*["']?([^"'>]*?)["']?\s*(?:\/?>|group)/i;
const BEFORE_NOTE = 400;

/** Drops comments, references and other hidden content, and the HTML tags around visible text. */
export function stripTags(wikitext: string): { text: string; notes: Note[] } {
  const source = wikitext
    .normalize('NFC')
    .replace(ANY_MARK, '')
    .replace(/[^\P{Cc}\n\t]|[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060-\u2069\uFEFF]/gu, '');
  const { visible, notes } = withoutHidden(source);
  const text = visible
    .replace(/<\/?(?:br|li)\b[^<>]{0,50}>/gi, ITEM_BREAK)
    .replace(/<sup>([a-zḫ]{1,6})<\/sup>(?=\p{L}|\[\[)/giu, '')
    .replace(FORMATTING, '')
    .replace(/__[A-Z]{3,20}__/g, '');
  return { text, notes };
}

function withoutHidden(source: string): { visible: string; notes: Note[] } {
  const marks: { at: number; name: string }[] = [];
  const texts = new Map<string, string>();
  const neverClosed = new Set<string>();
  let visible = '';
  let from = 0;
  for (const { 0: opening, 1: name, index } of source.matchAll(HIDDEN)) {
    if (index < from) continue;
    visible += source.slice(from, index);
    from = index + opening.length;
    const closing = name ? `</${name.toLowerCase()}\\s{0,9}>` : '-->';
    // A named footnote is written once, and may be used anywhere.
    const note = name?.toLowerCase() === 'ref' ? (NOTE_NAME.exec(opening)?.[1] ?? `#${index}`) : undefined;
    if (note) marks.push({ at: visible.length, name: note });
    if (opening.endsWith('/>') || neverClosed.has(closing)) continue;
    const search = new RegExp(closing, 'gi');
    search.lastIndex = from;
    const closed = search.exec(source);
    if (closed && note && closed.index > from) texts.set(note, source.slice(from, closed.index));
    if (closed) from = search.lastIndex;
    else neverClosed.add(closing);
  }
  visible += source.slice(from);
  const notes = marks.map(({ at, name }) => ({
    wikitext: texts.get(name) ?? '',
    before:
      visible
        .slice(Math.max(0, at - BEFORE_NOTE), at)
        .split('\n')
        .at(-1) ?? '',
  }));
  return { visible, notes };
}
