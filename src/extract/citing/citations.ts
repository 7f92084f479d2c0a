import type { AncientSource } from '../../lore/ancient-source.js';
import { AUTHORS, GENRES, WORKS } from './ancient-texts.js';

/** `text.slice(start, end)` names an ancient author, a work, or both. */
export interface Citation {
  start: number;
  end: number;
  source: AncientSource;
}

const SOURCES = new Map<string, AncientSource>([
  ...AUTHORS.flatMap((names) => names.map((name) => [name, { author: names[0] }] as const)),
  ...Object.entries(WORKS).flatMap(([author, works]) =>
    works.flatMap((names) => names.map((name) => [name, { ...(author && { author }), work: names[0] }] as const)),
  ),
]);

const WORD = String.raw`\p{Lu}[\p{L}\p{M}]+`;
const NOT_A_TITLE = '(?:The|In|An|Both|According|Hindu|Sanskrit|Vedic|Tamil|Jain|Norse|Icelandic|Each|This|One)';
const LISTED = [...SOURCES.keys()].sort((a, b) => b.length - a.length).map((name) => name.replaceAll('.', '\\.'));
const OF_A_GENRE = `(?:(?!${NOT_A_TITLE} )${WORD}[ -]){1,2}(?:${GENRES.join('|')})`;
const HYMN = `(?:Homeric|Orphic) Hymn(?: to (?:${WORD} )?${WORD}(?<! The))?`;
const NAME = new RegExp(
  String.raw`(?=\p{Lu}|pseudo)(?<![\p{L}-])(?:${[HYMN, OF_A_GENRE, ...LISTED].join('|')})(?![\p{L}-])`,
  'gu',
);
/** Ovid's Fasti; Ovid, Fasti; Ovid, in his poem Fasti */
const AUTHOR_TO_WORK = /^(?:['’]s?|[,.:]|,? in (?:his|her|the))? (?:(?:epic |lost )?(?:poem|epic|work|play) )?$/;
const WORK_TO_AUTHOR = /^,? (?:of|by) $/;
/** A capitalised neighbour makes it part of another name: "Winslow Homer", "Servius Tullius", "Orphic Theogony". */
const NAME_BEFORE = /(?<=\p{L} )(?!(?:Greek|Roman|Latin|Sanskrit|Hindu|Norse|Edda|Egyptian) )\p{Lu}\p{L}+ $/u;
const NAME_AFTER = /^ (?:of )?\p{Lu}\p{Ll}/u;
const NUMBER = String.raw`(?:\d{1,4}[a-e]?|[IVXL]{1,7}|[ivxl]{1,7}(?=\. ?\d))(?=ff?\b|[^\p{L}\d]|$)`;
const PLACE = new RegExp(String.raw`^[,.]{0,2} ?\(?((?:E\.)?${NUMBER}(?:(?:[.:–-]|[.,]? )${NUMBER}){0,4})`, 'u');
const DATE_AFTER = /^\.?[ –-]*(?:BC|AD|CE|B\.C|A\.D|centur|years?|ed\b|[–-] ?c)/;

export function isAncientName(text: string): boolean {
  return text.match(NAME)?.[0] === text;
}

/** Every naming of an ancient text, whether or not it is named as the source of anything. */
export function citationsIn(text: string): Citation[] {
  const found: Citation[] = [];
  for (const { 0: name, index: start } of text.matchAll(NAME)) {
    const [source, end, last] = [SOURCES.get(name) ?? { work: name }, start + name.length, found.at(-1)];
    const joined = last && joinedSource(last.source, text.slice(last.end, start), source);
    if (last && joined) Object.assign(last, { end, source: joined });
    else if (!NAME_BEFORE.test(text.slice(Math.max(0, start - 30), start))) found.push({ start, end, source });
  }
  return found;
}

/** Whether an author's name runs on into a longer one, which is somebody else's. */
export function runsOn(text: string, { end, source }: Citation): boolean {
  return !source.work && NAME_AFTER.test(text.slice(end, end + 8));
}

/** The book, chapter or line that opens the text, and how many characters it takes. */
export function placeOpening(text: string): { place: string; length: number } | undefined {
  const [whole = '', place] = PLACE.exec(text) ?? [];
  if (!place || DATE_AFTER.test(text.slice(whole.length))) return undefined;
  // After a full place, a comma leads to a second one.
  return { place: place.replace(/^(\S+\.\S+), .*/, '$1'), length: whole.length };
}

function joinedSource(first: AncientSource, between: string, second: AncientSource): AncientSource | undefined {
  const [writer, text] = first.work ? [second, first] : [first, second];
  if (writer.work || !text.work || !(first.work ? WORK_TO_AUTHOR : AUTHOR_TO_WORK).test(between)) return undefined;
  // A commentator is cited by the title of what he comments on.
  const isOwn = text.author === undefined || text.author === writer.author;
  return isOwn ? { author: writer.author, work: text.work } : undefined;
}
