import type { Deity, Gender } from '../../lore/deity.js';
import { displayName } from '../../lore/names.js';
import { pagelessId } from '../../lore/relation.js';
import type { Article } from '../article/article.js';
import { type Directory, nameKey, shareCulture, shareLore } from './directory.js';
import type { Token } from './tokens.js';
import { isSourceName } from './traditions.js';
import { DESCRIPTORS, NOT_NAMES } from './words.js';

export type ResolveLink = (title: string) => { deityId: string } | 'not-a-deity' | undefined;

/** Someone whom a text speaks of. */
export interface Person {
  /** A deity's id or a `pagelessId`; empty for a capitalised word that is nobody's name. */
  id: string;
  gender: Gender;
  /** False for a guess, which counts only when something else bears it out. */
  isSure: boolean;
  isLinked?: boolean;
  /** Set when only the spelling ties the name to a deity of another culture: who it is if it is a namesake. */
  namesakeId?: string;
}

/** What the words before a name say of it. */
interface Hints {
  culture?: string;
  isMortal?: boolean;
}

/** Whom the names on one page stand for. */
export interface Cast {
  self: Person;
  isKnownName(text: string): boolean;
  identify(name: Token, hints?: Hints): Person;
}

const GENERIC_QUALIFIER = /\s*\((?:\p{L}+ )?(?:mythology|god|goddess|deity|Hinduism)\)$/u;

export function createCast(page: Deity, article: Article, directory: Directory, resolveLink: ResolveLink): Cast {
  const texts = [...article.infobox, ...article.sections.flatMap((section) => section.paragraphs)];
  const wholeText = texts.map(({ text }) => text).join('\n');
  // A name is linked once and then left plain.
  const linksByName = new Map<string, Set<string>>();
  for (const { text, links } of texts) {
    for (const { target, start, end } of links) {
      const key = nameKey(text.slice(start, end));
      linksByName.set(key, (linksByName.get(key) ?? new Set<string>()).add(target));
    }
  }

  function identify({ text, link }: Token, hints: Hints = {}): Person {
    if (link) return byLink(text, link);
    if (nameKey(text) === nameKey(page.name) && !hints.isMortal && !hints.culture) return personOf(page);
    const [first, ...others] = [...(linksByName.get(nameKey(text)) ?? [])].map((target) => byLink(text, target));
    if (!first || (hints.culture && !directory.byId.has(first.id))) return bySpelling(text, hints);
    if (hints.culture && !directory.byId.get(first.id)?.cultures.includes(hints.culture))
      return bySpelling(text, hints);
    return { ...first, isSure: first.isSure && others.every((other) => other.id === first.id) };
  }

  function byLink(text: string, title: string): Person {
    const resolved = resolveLink(title);
    const linked = typeof resolved === 'object' ? directory.byId.get(resolved.deityId) : undefined;
    if (linked) return { ...personOf(linked), isLinked: true };

    // A link to the bare name often lands on a planet or a list of meanings, with the deity's own page beside it.
    const bareTitle = title.replace(GENERIC_QUALIFIER, '');
    const isOwnArticle = resolved === 'not-a-deity' && bareTitle !== title;
    const meant = isOwnArticle ? undefined : directory.named(bareTitle).find((deity) => shareLore(deity, page));
    if (meant) return personOf(meant);
    const isTitledSo = nameKey(displayName(title)).split(' of ')[0] === nameKey(text);
    return { ...pageless(isTitledSo ? bareTitle : text), isLinked: true };
  }

  function bySpelling(text: string, { culture, isMortal }: Hints): Person {
    const stranger = wholeText.includes(` ${text.toLowerCase()} `) ? NOBODY : pageless(text);
    if (isMortal) return stranger;
    const named = directory.named(text);
    const aliased = stranger.id ? directory.aliased(text) : [];
    const isNative = (deity: Deity): boolean =>
      culture ? deity.cultures.includes(culture) : shareCulture(deity, page);
    const isNeighbour = (deity: Deity): boolean => shareLore(deity, page);
    const [deity, rival] =
      [
        named.filter(isNative),
        named.filter(isNeighbour),
        aliased.filter((other) => other === page && isNative(other)),
        aliased.filter(isNative),
        aliased.filter(isNeighbour),
        named,
        aliased,
      ].find((found) => found.length > 0) ?? [];
    if (!deity) return stranger;
    const namesakeId = isNeighbour(deity) ? undefined : stranger.id;
    return { ...personOf(deity), isSure: !rival || deity === page, namesakeId };
  }

  return {
    self: personOf(page),
    isKnownName: (text) =>
      directory.named(text).length > 0 || (directory.aliased(text).length > 0 && !NOT_NAMES.has(text.toLowerCase())),
    identify,
  };
}

const NOBODY: Person = { id: '', gender: 'unknown', isSure: false };

function personOf({ id, gender }: Deity): Person {
  return { id, gender, isSure: true };
}

function pageless(name: string): Person {
  const words = displayName(name).toLowerCase().split(' ');
  const isCommon = words.every((word) => NOT_NAMES.has(word) || (DESCRIPTORS.has(word) && !word.endsWith('s')));
  const isName = !isCommon && !isSourceName(name) && words.length <= 4 && name.length > 1 && !/\d|^List/.test(name);
  return isName ? { id: pagelessId(name), gender: 'unknown', isSure: true } : NOBODY;
}
