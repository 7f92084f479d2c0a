import { normalizeTitle } from './expand.js';
import { LINK_START, markLink, withoutMarks } from './marks.js';
import { renderTemplate } from './render-template.js';
import { isInfobox, type Template } from './template.js';

const POINTER = /^(?:main(?: articles?| list)?|see ?also|further(?: information)?|details|excerpt)$/;
export const POINTING_NOTE = /^(?:main (?:article|list)|see also|further information|for (?:a|the) (?:\w+ )?list)/i;
/** Their links lead to sources and to other subjects, never to what the page lists. */
const ASIDE =
  /^(?:cit|sfn|harv|efn|ref|note|r$|rp$|about|for\b|redirect|distinguish|other ?uses|dablink|quote|nav|side)|image/;
const GALLERY = /<gallery[^<>]{0,500}>((?:(?!<\/?gallery)[\s\S]){0,200000})<\/gallery>/gi;

/** An article hides its pointers, charts and galleries; on a portal they may be all there is. */
export function renderOnPortal(template: Template): string {
  const { name, positional, named } = template;
  const [note = ''] = positional;
  if (name === 'hatnote') return POINTING_NOTE.test(note) ? `\n\n${note}\n\n` : '';
  if (POINTER.test(name)) {
    const titles = (name === 'excerpt' ? [note] : positional).map((linked) =>
      normalizeTitle(withoutMarks(linked).split('|')[0] ?? ''),
    );
    return asItems(titles.filter(Boolean).map((target) => markLink(target, target)));
  }
  const shown = renderTemplate(template);
  if (shown || ASIDE.test(name) || isInfobox(template)) return shown;
  return asItems([...positional, ...named.values()].filter((value) => value.includes(LINK_START)));
}

/** Turns the captions of each gallery into a list. */
export function withGalleriesListed(wikitext: string): string {
  return wikitext.replace(GALLERY, (_, pictures: string) =>
    asItems(pictures.split('\n').flatMap((line) => /^[^|]*\|(?:(?:alt|link)=[^|]*\|)*(.+)/.exec(line)?.[1] ?? [])),
  );
}

function asItems(values: string[]): string {
  const lines = values.map((value) => (/^(?:[*#;=]|\{\|)/.test(value) ? value : `* ${value}`));
  return lines.length > 0 ? `\n${lines.join('\n')}\n` : '';
}
