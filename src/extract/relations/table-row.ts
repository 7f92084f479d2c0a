import { SOME_ACCOUNTS } from '../../lore/evidence.js';
import type { LinkedText } from '../article/article.js';
import { type Claim, claimsOfBirth, fits, type Member } from './claim.js';
import { readListed } from './infobox.js';
import type { Cast } from './naming/cast.js';
import { sliceText } from './prose.js';

/** A table's row, as an article gives it: "Mother: A; Children: B, C". */
const TABLE_ROW = /^[^:;.]{1,30}: [^;]*; [^:;.]{1,30}: /;
const BROOD_ROW = /^(?:(?:Mother|Father|Consort|Lover|Children|Offspring)s?: [^;]+(?:; |$)){2}$/;
const BROOD_SECTION = /children|offspring|consorts|lovers/i;

export function isTableRow({ text }: LinkedText): boolean {
  return TABLE_ROW.test(text);
}

/** Reads a row of the table of someone's children by their other parents. Any other table says nothing that we can read. */
export function readTableRow(row: LinkedText, heading: string, cast: Cast): Claim[] {
  if (!BROOD_SECTION.test(heading) || !BROOD_ROW.test(row.text)) return [];
  const cell = (label: RegExp): Member[] => {
    const found = label.exec(row.text);
    const start = found ? found.index + found[0].length : row.text.length;
    // Cells are loosely worded, so only a link is trusted to be a name.
    return readListed(sliceText(row, start, `${row.text};`.indexOf(';', start)), cast).filter((one) => one.isLinked);
  };
  const children = cell(/(?:Children|Offspring): /);
  const partnerGender = row.text.includes('Mother: ') ? 'female' : row.text.includes('Father: ') ? 'male' : 'unknown';
  if (partnerGender !== 'unknown' && partnerGender === cast.self.gender) return [];
  const partners = cell(/(?:Mother|Father|Consort|Lover)s?: /).filter((one) => fits(one, partnerGender));
  if (partners.length === 1) return claimsOfBirth([cast.self], children, partners);
  if (partners.length === 0) return claimsOfBirth([cast.self], children);
  return partners.flatMap((one) => claimsOfBirth([cast.self], children, [{ ...one, tradition: SOME_ACCOUNTS }]));
}
