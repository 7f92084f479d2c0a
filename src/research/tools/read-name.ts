import { describeEntry } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import { pagelessName } from '../../lore/relation.js';
import type { Library } from '../../search/library/library.js';
import { bearersOf } from '../../search/library/resolve-entry.js';
import { foldName } from '../../text/names.js';
import { listOf, shortened } from '../../text/phrasing.js';
import type { Workspace } from '../workspace.js';
import { Misunderstanding } from './misunderstanding.js';

const MOST_SUGGESTED = 3;
const LONGEST_NAME = 60;

/**
 * The entry that a driver means, with a remark wherever that took a choice. Unlike a member, a model makes no typos:
 * a name that is merely close to one of ours is someone else's.
 */
export function readName(library: Library, text: string, found: Set<string>): { entry: Entry; remark?: string } {
  const byId = library.entry(text);
  if (byId) return { entry: byId };
  const folded = foldName(text);
  const exact = bearersOf(library, text);
  const near = exact.length === 0 ? library.catalog.names.near(folded) : undefined;
  const bearers = near?.soundsAlike ? near.deities : exact;
  const owners = bearers.filter((bearer) => isOwnName(bearer, text));
  const likely = owners.length > 0 ? owners : bearers;
  const entry = likely.find(({ id }) => found.has(id)) ?? likely[0];
  if (!entry) throw unknownName(library, text);

  const others = likely.filter((other) => other !== entry).slice(0, MOST_SUGGESTED);
  const remarks = [
    owners.length === 0 && `No page is called “${text}”; I took it as another name of ${withTitle(entry)}.`,
    others.length > 0 &&
      `“${text}” is ${withTitle(entry)} here, but can also be ${listOf(others.map(withTitle), 'or')}.`,
  ];
  return { entry, remark: remarks.find(Boolean) || undefined };
}

/** Also for someone with no page, who may well have relatives with one. Their own name beats another's alias. */
export async function idOf(name: string, workspace: Workspace): Promise<string> {
  const { library } = workspace;
  if (pagelessName(name) || library.entry(name)) return name;
  const hasPage = bearersOf(library, name).some((bearer) => isOwnName(bearer, name));
  return (hasPage ? undefined : (await library.catalog.pagelessIds()).get(foldName(name))) ?? workspace.deity(name).id;
}

/** Those of the names that are known, each once. The model is told of the others. */
export function knownEntries(names: string[], workspace: Workspace, consequence: string): Entry[] {
  const entries = names.flatMap((name) => {
    try {
      return workspace.deity(name);
    } catch (error) {
      if (!(error instanceof Misunderstanding)) throw error;
      workspace.remarks.set(name, `No page is called “${name}”, so ${consequence}.`);
      return [];
    }
  });
  return [...new Set(entries)];
}

function isOwnName({ name, title }: Entry, text: string): boolean {
  const bare = (words: string): string => foldName(words).replace(/^the /, '');
  return [name, title].some((own) => bare(own) === bare(text));
}

function withTitle(entry: Entry): string {
  return `${entry.title} (${describeEntry(entry)})`;
}

function unknownName({ catalog }: Library, text: string): Misunderstanding {
  const similar = foldName(text) ? catalog.names.suggest(text, MOST_SUGGESTED).map(({ title }) => title) : [];
  const hint = similar.length > 0 ? `Pages with similar names, probably about others: ${similar.join(', ')}. ` : '';
  return new Misunderstanding(
    `My sources have no page on “${shortened(text, LONGEST_NAME)}”.`,
    `${hint}Give names in English. search_passages finds what other pages say of a name.`,
  );
}
