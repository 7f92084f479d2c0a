import type { AttributeKind } from '../../lore/attribute.js';
import type { Article } from '../article/article.js';
import type { Finding } from './finding.js';
import { listedValues, MONTH } from './values.js';

const FIELDS: [key: RegExp, kind: AttributeKind][] = [
  [/^(?:symbols?|attributes?|trees?)$/, 'symbol'],
  [/^weapons?$/, 'weapon'],
  [/^(?:mounts?|vahana)$/, 'mount'],
  [/^(?:sacred_)?animals?$/, 'animal'],
  [/^(?:abodes?|home)$/, 'abode'],
  [/^birth_?place$/, 'birthplace'],
  [/^festivals?$/, 'festival'],
];
const DATE = new RegExp(String.raw`${MONTH} \d\d?(?: (?:&|and) \d\d?)? ?|\d\d? ${MONTH} ?`, 'g');
/** The field is the quote, and a longer one could not be shown. */
const MAX_FIELD_LENGTH = 1500;
/** Editors put a god's rank where his home belongs now and then. */
const TITLE = /^(?:king|queen|lord|lady|ruler) of /i;

export function findInInfobox({ infobox }: Article): Finding[] {
  return infobox.flatMap((field) => {
    const kind = FIELDS.find(([key]) => key.test(field.key))?.[1];
    if (!kind || field.text.length > MAX_FIELD_LENGTH) return [];
    const values = listedValues(field.text.slice(field.valueStart).replace(DATE, ''));
    // A birthplace is written as an address: the town, then the land that it lies in.
    const own = kind === 'birthplace' ? values.slice(0, 1) : values;
    return own
      .filter((value) => kind !== 'abode' || !TITLE.test(value))
      .map((value) => ({ kind, value, quote: field.text, line: field, heading: '' }));
  });
}
