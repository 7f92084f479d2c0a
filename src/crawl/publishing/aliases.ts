import type { Entry } from '../../lore/entry.js';
import { pantheonOf } from '../../lore/vocabulary.js';
import { displayName, foldName } from '../../text/names.js';
import { speaksOfDeities } from '../survey/title-rules.js';
import type { Redirect } from '../wiki/page-source.js';

const MAX_ALIASES = 40;
const SECTION_ON_NAMES = /\b(?:names?|epithets?|etymology|titles)\b/i;
const NAME_SHAPE = /^[\p{L}\p{M}'’ʿʾ.-]+(?: [\p{L}\p{M}'’ʿʾ.-]+){0,4}$/u;
const TOPIC_WORD =
  /\b(?:of|in|and|or|as|on|for|from|with|list|myths?|mythology|cult|worship|temples?|family|children|birth|death|religion|story|legend|the (?:younger|elder|lesser))\b|['’]s\b|.{3}ism$/i;

/** A redirect into a section leads to another subject, unless the section is about the subject's names. */
export function isSameSubject({ fragment }: Redirect): boolean {
  return !fragment || SECTION_ON_NAMES.test(fragment);
}

/**
 * An epithet that is another's name in the same pantheon would make two entries answer to it. A deity gives way only
 * to a deity, since many minor figures were named after a god's epithet.
 */
export function withoutOthersNames(entries: Entry[]): Entry[] {
  const keyOf = ({ cultures }: Entry, name: string): string => `${pantheonOf(cultures)}|${foldName(name)}`;
  const namesOf = (some: Entry[]): Set<string> => new Set(some.map((entry) => keyOf(entry, entry.name)));
  const ofAnyone = namesOf(entries);
  const ofDeities = namesOf(entries.filter(({ type }) => type === 'deity'));
  return entries.map((entry) => {
    const taken = entry.type === 'deity' ? ofDeities : ofAnyone;
    return { ...entry, aliases: entry.aliases.filter((alias) => !taken.has(keyOf(entry, alias))) };
  });
}

/** The page's own other names first, then the redirects that read as names. */
export function gatherAliases(name: string, own: string[], redirects: Redirect[]): string[] {
  const redirected = redirects
    .filter(isSameSubject)
    .map(({ title }) => displayName(title))
    .filter((title) => NAME_SHAPE.test(title) && !TOPIC_WORD.test(title) && !speaksOfDeities(title));
  const byFolded = new Map([[foldName(name), name]]);
  for (const alias of [...own, ...redirected]) if (!byFolded.has(foldName(alias))) byFolded.set(foldName(alias), alias);
  return [...byFolded.values()].slice(1, MAX_ALIASES + 1);
}
