import type { Source } from '../../research/answer.js';
import { REFERENCE_STYLES, type ReferenceStyle, referenceOf } from '../../research/grounding/reference.js';
import type { Library } from '../../search/library/library.js';
import { entryQuoted } from './reading.js';

export type References = Record<ReferenceStyle, string[]>;
type Cited = Parameters<typeof referenceOf>[0];

/** One for each page, in each style. */
export function referencesTo(sources: Cited[]): References {
  const inStyle = (style: ReferenceStyle): string[] => [
    ...new Set(sources.map((source) => referenceOf(source, style))),
  ];
  return Object.fromEntries(REFERENCE_STYLES.map((style) => [style, inStyle(style)])) as References;
}

/** A page as the index has it today. */
export function editionOf(library: Library, { title, url }: Pick<Source, 'title' | 'url'>): Cited {
  const revision = entryQuoted(library, { title, url })?.revision || undefined;
  const { otherWiki, checkedAt } = library.info;
  return { title, url, revision, otherWiki, accessed: checkedAt.slice(0, 'yyyy-mm-dd'.length) };
}
