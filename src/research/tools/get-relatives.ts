import { z } from 'zod';
import { type Hop, isOneOfAKind, KIN_WORDS, MOST_HOPS, nameOfPath } from '../../lore/kinship.js';
import { pagelessName, type Relation } from '../../lore/relation.js';
import { closeKin, findRelatives, type Kin, nameOf, otherTies } from '../../search/graph/relatives.js';
import { counted } from '../../text/counted.js';
import { foldName } from '../../text/names.js';
import { listOf } from '../../text/phrasing.js';
import type { Workspace } from '../workspace.js';
import { wordList } from './filter-arguments.js';
import { defineLookup } from './lookup.js';
import { namesOf, relationLine, shownNames } from './reports.js';

const MOST_LISTED = 40;
const MOST_QUOTED = 4;

const kinPath = wordList
  .refine((words) => words.every((word) => KIN_WORDS.has(foldName(word))), {
    error: 'Use words such as mother, son, consort, sibling, cousin or equivalent.',
  })
  .refine((words) => hopsOf(words).length <= MOST_HOPS, { error: `Take at most ${MOST_HOPS} steps.` });

export const getRelatives = defineLookup({
  name: 'get_relatives',
  description: 'A deity’s family and equivalents, or those along a path of English kin words, as in [wife, uncle].',
  schema: z.object({ deity: z.string(), path: kinPath.optional() }),

  describe({ deity, path }, workspace) {
    const kin = path?.length ? nameOfPath(hopsOf(path), !isOneOfAKind(hopsOf(path))) : 'family and equivalents';
    return `Looking up the ${kin} of ${shownNames([deity], workspace)}`;
  },

  async find({ deity, path }, workspace): Promise<{ ownerId: string; kin: Kin[]; ties: Relation[] }> {
    const { library } = workspace;
    const ownerId = await idOf(deity, workspace);
    if (!path?.length)
      return { ownerId, kin: await closeKin(library, ownerId), ties: await otherTies(library, ownerId) };
    const hops = hopsOf(path);
    return { ownerId, kin: [{ path: hops, relatives: await findRelatives(library, ownerId, hops) }], ties: [] };
  },

  report({ ownerId, kin, ties }, workspace) {
    const filled = kin.filter(({ relatives }) => relatives.length > 0);
    const links = [...filled.flatMap(({ relatives }) => relatives.flatMap(({ chain }) => chain)), ...ties];
    workspace.add([ownerId, ...links.flatMap(({ source, target }) => [source, target])]);
    if (links.length === 0) {
      const text = `The sources name none for ${nameOf(workspace.library, ownerId)}.`;
      return { text: `${text} search_passages may find more.`, display: text };
    }
    const lines = filled.flatMap(({ path, relatives }) => [
      `${nameOfPath(path, true)} (${relatives.length}, best attested first):`,
      ...relatives.slice(0, MOST_LISTED).map(({ chain }, rank) => {
        return chain.map((link) => relationLine(link, workspace, rank < MOST_QUOTED / filled.length)).join('; ');
      }),
    ]);
    const counts = filled.map(({ path, relatives }) => `${relatives.length} ${nameOfPath(path, relatives.length > 1)}`);
    if (ties.length > 0) {
      lines.push('other ties:', ...ties.slice(0, MOST_LISTED).map((tie) => relationLine(tie, workspace, false)));
      counts.push(counted(ties.length, 'other tie'));
    }
    const [only] = kin;
    return {
      text: lines.join('\n'),
      display: `Found ${only && kin.length === 1 ? namesOf(only.relatives) : listOf(counts)}.`,
    };
  },
});

function hopsOf(words: readonly string[]): Hop[] {
  return words.flatMap((word) => KIN_WORDS.get(foldName(word)) ?? []);
}

/** A hero or a giant has no page, but may well have relatives who do. */
async function idOf(name: string, workspace: Workspace): Promise<string> {
  if (pagelessName(name)) return name;
  const { names, pagelessIds } = workspace.library.catalog;
  const isDeity = workspace.library.entry(name) || names.exact(foldName(name)).length > 0;
  return (isDeity ? undefined : (await pagelessIds()).get(foldName(name))) ?? workspace.deity(name).id;
}
