import type { Entry } from '../../lore/entry.js';
import { pantheonOf } from '../../lore/vocabulary.js';
import { displayName, foldName } from '../../text/names.js';
import { speaksOfDeities } from '../survey/title-rules.js';
import type { Redirect } from '../wiki/page-source.js';

const MAX_ALIASES = 40;
const SECTION_ON_NAMES = /\b(?:names?|epithets?|etymology|titles)\b/i;
const NAME_SHAPE = /^[\p{L}\p{M}'’ʿʾ.-]+(?: [\p{L}\p{M}'’ʿʾ.-]+){0,4}$/u;
const TOPIC_WORD =
  /\b(?:of|in|and|or|as|on|for|from|with|list|myths?|mythology|cult|worship|temples?|family|children|birth|death|religion|story|legend)\b|['’]s\b|.{3}ism$/i;

/** A redirect into a section leads to another subject, unless the section is about the deity's names. */
export function isSameSubject({ fragment }: Redirect): boolean {
  return !fragment || SECTION_ON_NAMES.test(fragment);
}

/** An epithet that is another deity's name in the same pantheon would make two of them answer to it. */
export function withoutOthersNames(deities: Entry[]): Entry[] {
  const keyOf = ({ cultures }: Entry, name: string): string => `${pantheonOf(cultures)}|${foldName(name)}`;
  const taken = new Set(deities.map((deity) => keyOf(deity, deity.name)));
  return deities.map((deity) => ({
    ...deity,
    aliases: deity.aliases.filter((alias) => !taken.has(keyOf(deity, alias))),
  }));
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
