import type { Cast } from '../../../extract/relations/naming/cast.js';
import { NOBODY, type Person, pagelessPerson, personOf } from '../../../extract/relations/naming/person.js';
import type { Entry } from '../../../lore/entry.js';
import { areSameFigure } from '../../../lore/same-figure.js';
import { nameOf } from '../../../search/graph/relative.js';
import { namingsIn } from '../../../search/library/entries-named-in.js';
import type { Library } from '../../../search/library/library.js';
import { foldName } from '../../../text/names.js';
import { isEnglishWord } from '../../../text/spelling.js';
import { soundKey } from '../../../text/transliteration.js';

/** Stands for the subject of a text that is no page, so that no pronoun is taken for it. */
const NO_SUBJECT: Person = { ...NOBODY, type: 'story' };

/** Lets the crawl's grammar read a text that has no links. `page` is the entry whose page it is from. */
export function castWithoutLinks(library: Library, page?: Entry): Cast {
  const entryCalled = (name: string): Entry | undefined =>
    namingsIn(library, name, page).find(({ end }) => end === name.length)?.deity;
  const identify = ({ text }: { text: string }): Person => {
    const entry = entryCalled(text);
    if (entry) return personOf(entry);
    // It may have its capital only from opening the sentence.
    const person = pagelessPerson(text);
    return { ...person, isSure: person.isSure && !isEnglishWord(foldName(text)) };
  };
  return {
    self: page ? personOf(page) : NO_SUBJECT,
    culture: page?.cultures[0],
    isKnownName: (text) => entryCalled(text) !== undefined,
    isOthersName: (text) => ![undefined, page].includes(entryCalled(text)),
    identify,
    identifyMember: identify,
    groupCalled: () => undefined,
  };
}

/** Whether two ids may be one figure. Namesakes count as one, since a sentence does not say which it means. */
export function mayBeSame(library: Library, a: string, b: string): boolean {
  const [one, other] = [library.entry(a), library.entry(b)];
  if (a === b || (one && other && areSameFigure(one, other))) return true;
  const [first, second] = [soundOf(nameOf(library, a)), soundOf(nameOf(library, b))];
  const isAliasOf = (entry: Entry | undefined, sound: string): boolean =>
    entry?.aliases.some((alias) => soundOf(alias) === sound) ?? false;
  return first === second || (!other && isAliasOf(one, second)) || (!one && isAliasOf(other, first));
}

/** A Greek or Sanskrit name may have its ending or not, and a group its plural. */
function soundOf(name: string): string {
  return soundKey(foldName(name)).replace(/(?<=.{4})(?:sa?|a)$/, '');
}
