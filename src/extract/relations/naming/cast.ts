import type { Entry } from '../../../lore/entry.js';
import { displayName } from '../../../text/names.js';
import { capitalised } from '../../../text/phrasing.js';
import type { Article } from '../../article/article.js';
import type { Token } from '../language/tokens.js';
import { isSourceName } from '../language/traditions.js';
import { DETERMINERS, NOT_NAMES } from '../language/words.js';
import { type Directory, loreOf, shareCulture, shareLore, textsOf } from './directory.js';
import { otherNamesIn } from './other-names.js';
import { isBeing, NOBODY, type Person, pagelessPerson, personOf } from './person.js';
import { groupKeys, isSlipFor, isWordOfItsOwn, looksAlike, nameKey, spellingKey } from './spelling.js';

export type ResolveLink = (title: string) => { entryId: string } | 'not-a-deity' | undefined;

/** What the words before a name say of it. */
interface Hints {
  culture?: string;
  isMortal?: boolean;
}

/** Whom the names on one page stand for. */
export interface Cast {
  self: Person;
  /** The main culture of the page's entry. */
  culture?: string;
  isKnownName(text: string): boolean;
  /** Of a being who is not the page's own entry. */
  isOthersName(text: string): boolean;
  identify(name: Token, hints?: Hints): Person;
  /** For a name in a roll on a group's page. */
  identifyMember(name: Token): Person;
  /** The group that a word names, or names one of. Any name will do for a group with no page, where one is expected. */
  groupCalled(word: Token, isExpected: boolean): Person | undefined;
}

export const GENERIC_QUALIFIER =
  /\s*\((?:\p{L}+ )?(?:mythology|god|goddess|deity|cosmogony|religion|planet|Hinduism)\)$/u;
/** A title such as "Name (daughter of A)" shows that many bear the name. */
const ONE_OF_MANY = /\(\p{L}+ of .*\)$/u;

export function createCast(page: Entry, article: Article, directory: Directory, resolveLink: ResolveLink): Cast {
  const texts = textsOf(article);
  const wholeText = texts.map(({ text }) => text).join('\n');
  const words = new Set(wholeText.split(' '));
  // A name is linked once and then left plain.
  const linksByName = new Map<string, Set<string>>();
  for (const { text, links } of texts) {
    for (const { target, start, end } of links) {
      const key = nameKey(text.slice(start, end));
      linksByName.set(key, (linksByName.get(key) ?? new Set<string>()).add(target));
    }
  }

  const otherNamesOf = otherNamesIn(wholeText);

  // The grammar tries each name in several readings.
  const known = new Map<string, Person>();
  function identify(name: Token, hints: Hints = {}): Person {
    const key = `${name.text}|${name.link}|${hints.culture}|${hints.isMortal}`;
    const person = known.get(key) ?? withOtherNames(workOut(name, hints), name.text);
    known.set(key, person);
    return person;
  }

  function withOtherNames(person: Person, name: string): Person {
    const otherNames = otherNamesOf(name);
    return otherNames.length > 0 ? { ...person, otherNames } : person;
  }

  function workOut({ text, link }: Token, hints: Hints): Person {
    const person = link ? { ...byLink(text, link, hints), isLinked: true } : byName(text, hints);
    const entry = directory.byId.get(person.id);
    if (/ the (?:Elder|Younger)$/.test(text) && !entry?.aliases.includes(text) && text !== entry?.name)
      return pagelessPerson(text);
    if (!entry || entry === page || text === entry.name) return person;
    const spelledId = pagelessPerson(text).id;
    // A neighbouring culture's name for an entry belongs to that culture's family.
    const isBorrowed =
      spelledId !== '' && shareLore(entry, page) && !shareCulture(entry, page) && !looksAlike(text, entry.name);
    const isRespelt =
      !person.isResolved && ![entry.name, ...entry.aliases].some((one) => nameKey(one) === nameKey(text));
    if (isRespelt && spelledId && isBeing(entry) && isWordOfItsOwn(text)) return pagelessPerson(text);
    return { ...person, spelledId, isRespelt, namesakeId: isBorrowed ? spelledId : person.namesakeId };
  }

  function byName(text: string, hints: Hints): Person {
    const isOwnName = [page.name, page.name.split(' of ')[0] ?? ''].some((name) => nameKey(name) === nameKey(text));
    if (isOwnName && !(hints.isMortal && page.type === 'deity') && !hints.culture) return personOf(page);
    const [first, ...others] = [...(linksByName.get(nameKey(text)) ?? [])].map((title) => byLink(text, title, hints));
    const isElsewhere = hints.culture && !directory.byId.get(first?.id ?? '')?.cultures.includes(hints.culture);
    if (!first || isElsewhere) return bySpelling(text, hints);
    return { ...first, isLinked: true, isSure: first.isSure && others.every((other) => other.id === first.id) };
  }

  function byLink(text: string, title: string, { culture }: Hints): Person {
    const resolved = resolveLink(title);
    const linked = typeof resolved === 'object' ? directory.byId.get(resolved.entryId) : directory.titled(title);
    if (linked)
      return mayBeCalled(linked, text, title) ? { ...personOf(linked), isResolved: true } : pagelessPerson(text);

    // A link to the bare name often lands on a planet or a list of meanings, with the entry's own page beside it.
    const bareTitle = title.replace(GENERIC_QUALIFIER, '');
    const isOwnArticle = resolved === 'not-a-deity' && bareTitle !== title && !title.endsWith('(planet)');
    const candidates = resolved
      ? directory.named(bareTitle)
      : [
          ...directory.spelledLike(bareTitle),
          ...[...directory.named(bareTitle), ...directory.aliased(bareTitle)].filter(({ type }) => type === 'group'),
        ];
    const meant = candidates.find((entry) => (culture ? entry.cultures.includes(culture) : shareLore(entry, page)));
    if (meant && !isOwnArticle && !ONE_OF_MANY.test(meant.title)) return personOf(meant);
    const isTitledSo = nameKey(displayName(title)).split(' of ')[0] === nameKey(text);
    return { ...pagelessPerson(isTitledSo ? bareTitle : text), linkedTitle: title };
  }

  function bySpelling(text: string, { culture, isMortal }: Hints): Person {
    const isWord = words.has(text.toLowerCase()) && !DETERMINERS.has(text.toLowerCase());
    const stranger = isWord ? NOBODY : pagelessPerson(text);
    if (isSourceName(text)) return stranger;
    const named = directory.named(text).filter((entry) => entry === page || !ONE_OF_MANY.test(entry.title));
    if (isMortal) {
      const mortal = named.find((entry) => entry.type === 'figure' && shareLore(entry, page));
      return mortal ? { ...personOf(mortal), spelledId: stranger.id } : stranger;
    }
    const aliased = stranger.id ? directory.aliased(text).filter((entry) => isAliasMeant(text, entry)) : [];
    const respelled = stranger.id ? directory.spelledLike(text).filter(({ title }) => !ONE_OF_MANY.test(title)) : [];
    const isNative = (entry: Entry): boolean =>
      culture ? entry.cultures.includes(culture) : shareCulture(entry, page);
    const isNeighbour = (entry: Entry): boolean => shareLore(entry, page);
    const [entry, rival] =
      [
        named.filter(isNative),
        named.filter(isNeighbour),
        aliased.filter((other) => other === page && isNative(other)),
        aliased.filter(isNative),
        aliased.filter(isNeighbour),
        respelled.filter((other) => isNative(other) && isAliasMeant(text, other)),
        named,
        aliased,
      ].find((found) => found.length > 0) ?? [];
    if (!entry) return { ...stranger, isSure: stranger.isSure && !isEpithet(text) && !isSlipFor(text, page.name) };
    const namesakeId = isNeighbour(entry) ? undefined : stranger.id;
    // Classical writers gave other peoples' gods their own gods' names, so such a name is no namesake's.
    const isEquated = namesakeId !== undefined && loreOf(entry) === 'greek';
    return { ...personOf(entry), isSure: !rival || entry === page, namesakeId: isEquated ? '' : namesakeId };
  }

  /** Gods share epithets, as groups do not, so another god's alias needs some sign that its owner is the one meant. */
  function isAliasMeant(alias: string, entry: Entry): boolean {
    const resolved = resolveLink(alias);
    if (typeof resolved === 'object') return resolved.entryId === entry.id;
    return (
      entry === page ||
      entry.type === 'group' ||
      looksAlike(alias, entry.name) ||
      timesNamed(entry.name) >= timesNamed(alias)
    );
  }

  function timesNamed(name: string): number {
    return wholeText.split(name).length - 1;
  }

  /** An entry's name with a by-name is not a further person. */
  function isEpithet(text: string): boolean {
    return /[ -]/.test(text) && text.split(/[ -]/).some((word) => directory.named(word).length > 0);
  }

  /** Long rolls reuse famous names, so a plain one means an entry only if that entry's page knows of the group. */
  function identifyMember(name: Token): Person {
    const person = identify(name);
    const stems = groupKeys(page).map((key) => capitalised(key));
    const entry = directory.byId.get(person.id);
    if (!entry) return person.id ? person : pagelessPerson(name.text);
    // The daughters of a river are linked to their father's page.
    const isCalledSo = entry !== page && (person.isGroup || !/ides$/.test(name.text) || name.text === entry.name);
    const isKnown = person.isLinked || stems.some((stem) => directory.mentions(person.id, stem));
    return isKnown && isCalledSo ? person : pagelessPerson(name.text);
  }

  function groupCalled(word: Token, isExpected: boolean): Person | undefined {
    if (!/^\p{Lu}/u.test(word.text)) return undefined;
    // Read as a link, the word is not taken for some deity's by-name.
    const named = word.isName ? identify({ ...word, link: word.link ?? word.text }) : undefined;
    if (named?.type === 'group' && word.link) return named;
    const group = directory.groupsCalled(word.text).find((one) => shareLore(one, page));
    if (group) return personOf(group);
    return isExpected && named && !named.type ? { ...named, isGroup: true } : undefined;
  }

  return {
    isOthersName: (text) => text !== page.name && directory.named(text).some(isBeing),
    identifyMember,
    groupCalled,
    self: personOf(page),
    culture: page.cultures[0],
    isKnownName: (text) =>
      directory.named(text).length > 0 || (directory.aliased(text).length > 0 && !NOT_NAMES.has(text.toLowerCase())),
    identify,
  };
}

/** A link may hide an entry's page behind somebody else's name, because that page is where they are told of. */
function mayBeCalled({ name, aliases, type }: Entry, text: string, title: string): boolean {
  return (
    NOT_NAMES.has(text.toLowerCase()) ||
    spellingKey(text).split(' ').includes(spellingKey(name)) ||
    [name, ...(type === 'group' && !name.includes(' and ') ? [] : [displayName(title)]), ...aliases].some((known) =>
      looksAlike(known, text),
    )
  );
}
