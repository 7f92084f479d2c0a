import type { AttributeKind } from '../../lore/attribute.js';
import type { Article } from '../article/article.js';
import type { Finding } from './finding.js';
import { listedValues } from './values.js';

const FIELDS: [key: RegExp, kind: AttributeKind][] = [
  [/^(?:symbols?|attributes?|trees?)$/, 'symbol'],
  [/^weapons?$/, 'weapon'],
  [/^(?:mounts?|vahana)$/, 'mount'],
  [/^(?:sacred_)?animals?$/, 'animal'],
  [/^(?:abodes?|home)$/, 'abode'],
  [/^birth_?place$/, 'birthplace'],
  [/^festivals?$/, 'festival'],
];
const MONTH = '(?:January|February|March|April|May|June|July|August|September|October|November|December)';
const DATE = new RegExp(String.raw`${MONTH} \d\d?(?: (?:&|and) \d\d?)? ?|\d\d? ${MONTH} ?`, 'g');

export function findInInfobox({ infobox }: Article): Finding[] {
  return infobox.flatMap((field) => {
    const kind = FIELDS.find(([key]) => key.test(field.key))?.[1];
    if (!kind) return [];
    const values = listedValues(field.text.slice(field.valueStart).replace(DATE, ''));
    // A birthplace is written as an address: the town, then the land that it lies in.
    const own = kind === 'birthplace' ? values.slice(0, 1) : values;
    return own.map((value) => ({ kind, value, quote: field.text, line: field, heading: '' }));
  });
}
