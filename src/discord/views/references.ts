import { plainText } from '../../operations/plain-text.js';
import type { Answer } from '../../research/answer.js';
import { REFERENCE_STYLES, type ReferenceStyle, referenceOf } from '../../research/grounding/reference.js';
import type { Say } from '../locale/catalogue.js';
import type { ControlRow } from '../message.js';
import { oneLine } from '../text/clip.js';
import { citedPages } from './citations.js';
import { customId, menuRow } from './controls.js';

export function styleMenu({ sources }: Answer, key: string, say: Say, picked?: ReferenceStyle): ControlRow[] {
  const options = REFERENCE_STYLES.map((style) => ({ label: style, value: style, default: style === picked }));
  return sources.length > 0 ? [menuRow(customId('cite', key), say('citeAs'), options)] : [];
}

/** One for each cited page, as code: a phone copies that with one tap, and nothing in it is read as markup. */
export function referenceParagraphs({ sources }: Answer, style: ReferenceStyle, say: Say): string[] {
  const references = citedPages(sources).flatMap(({ number, sources: [source] }) =>
    source ? `**[${number}]** \`${oneLine(plainText(referenceOf(source, style))).replaceAll('`', '%60')}\`` : [],
  );
  return [`### ${say('referencesIn', { style })}\n-# ${say('referencesHint')}`, ...references];
}
