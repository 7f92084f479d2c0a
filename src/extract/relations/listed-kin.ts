import type { LinkedText, Section } from '../article/article.js';
import { claimsOfTie, type Quoted } from './claim.js';
import { tiesOf } from './language/ties.js';
import { nameListsIn } from './lists.js';
import type { Cast } from './naming/cast.js';
import { readParagraph } from './prose.js';

/** Made up, so that the grammar can be asked what a sentence says of the names that follow it. */
const STAND_INS = ['Qxa', 'Qxb'] as const;

/** Kin in a bulleted list, under a sentence such as "Their children were:" or a heading such as "Children". */
export function readListedKin(section: Section, cast: Cast): Quoted[] {
  return nameListsIn(section, cast).flatMap(({ intro, column, items }) => {
    const listed = items.flatMap(({ names, quote }) => names.map((name) => ({ person: cast.identify(name), quote })));
    if (column) return [];
    if (intro.text === '') {
      const ties = tiesOf(section.heading.toLowerCase()).filter(({ isPlural }) => isPlural);
      return listed.flatMap(({ person, quote }) =>
        ties.flatMap((tie) => claimsOfTie(tie, [person], [cast.self])).map((claim) => ({ claim, quote })),
      );
    }
    if (!intro.text.endsWith(':')) return [];
    const completed = withPlainNouns({ ...intro, text: `${intro.text} ${STAND_INS.join(' and ')}.` });
    return readParagraph(completed, cast, 'body').flatMap(({ claim }) => {
      const end = (['source', 'target'] as const).find((one) => claim[one].id.endsWith(STAND_INS[0]));
      if (!end || !claim[end].isSure) return [];
      return listed.map(({ person, quote }) => {
        const gender = person.gender === 'unknown' ? claim[end].gender : person.gender;
        return { claim: { ...claim, [end]: { ...person, gender } }, quote };
      });
    });
  });
}

/** Such a list often has a title: "the Nine Daughters of A". */
function withPlainNouns({ text, links }: LinkedText): LinkedText {
  const plain = text.replace(/(?:\p{Lu}\p{Ll}+ )?(\p{Lu}\p{Ll}+)(?= of )/gu, (title, noun: string) =>
    tiesOf(noun.toLowerCase()).some(({ isPlural }) => isPlural) ? title.toLowerCase() : title,
  );
  return { text: plain, links: links.filter(({ start, end }) => plain.slice(start, end) === text.slice(start, end)) };
}
