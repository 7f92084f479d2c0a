import { describeEntry } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import type { Relation } from '../../lore/relation.js';
import { roleLabel } from '../../lore/vocabulary.js';
import type { Answer } from '../../research/answer.js';
import type { Draft } from '../../research/planner.js';
import { Workspace } from '../../research/workspace.js';
import { castOf } from '../../search/graph/cast.js';
import { findMembers } from '../../search/graph/members.js';
import { closeKin, type Kin, otherTies } from '../../search/graph/relatives.js';
import { similarDeities } from '../../search/graph/similar-deities.js';
import type { Library } from '../../search/library/library.js';
import { resolveEntry } from '../../search/library/resolve-entry.js';
import { bold, literal, paragraphs } from '../../text/markdown.js';
import { listOf, someOf } from '../../text/phrasing.js';
import { deityTitle } from '../figure-title.js';
import { attributeLines, groupTies, tellTieLine } from '../kin/card-lines.js';
import { drawingOf } from '../kin/drawing.js';
import { closestKin, isInTree, kinLines } from '../kin/tell-family.js';
import { tellMembers } from '../kin/tell-members.js';
import { portrait } from '../plan-description.js';

import { cardAnswer } from './card-answer.js';

/** A card should fit a phone's screen, so it shows only the first few of each. */
const SHOWN = { similar: 3, aliases: 5, kin: 4, kindsOfTie: 3, drawnOfATie: 2 };
/** With this many close kin in the picture, it has no room for deeds. */
const FULL_FAMILY = 8;

/** The card of an entry of any type. */
export async function entryCard(library: Library, name: string): Promise<Answer> {
  const workspace = new Workspace(library);
  const entry = resolveEntry(library, name);
  const [kin, roster, allTies] = await Promise.all([
    closeKin(library, entry.id),
    findMembers(library, entry.id),
    otherTies(library, entry.id),
  ]);
  const ties = groupTies(library, entry, allTies);
  const furtherTies = ties.splice(SHOWN.kindsOfTie);
  const family = kinLines(kin, workspace, SHOWN.kin);
  const members = roster.members.length + roster.rivals.length > 0 ? tellMembers(entry, roster, workspace) : undefined;
  const cast = entry.type === 'story' ? await castOf(library, entry) : [];
  const facts = [
    entry.aliases.length > 0 && `- Also called: ${literal(someOf(readableFirst(entry.aliases), SHOWN.aliases))}`,
    entry.roles.length > 0 && `- Roles: ${entry.roles.map(roleLabel).join(', ')}`,
    ...attributeLines(entry, workspace),
    cast.length > 0 &&
      `- Who is in it: ${listOf(cast.map((one) => bold(one.name)))} ${workspace.sources.citeDeity(entry)}`,
    family.text,
    ...ties.map((line) => tellTieLine(line, workspace)),
    entry.type === 'deity' && (await similarLine(entry, kin, workspace)),
  ];
  const closest = closestKin(kin).map(({ relatives }) => relatives);
  const tiesDrawn =
    closest.flat().length < FULL_FAMILY
      ? ties.map(({ relatives }) => relatives.slice(0, ties.length > 1 ? SHOWN.drawnOfATie : FULL_FAMILY))
      : [];
  const draft = {
    ...(members ?? (cast.length > 0 ? drawingOfCast(cast) : drawingOf([entry.id], [...closest, ...tiesDrawn]))),
    text: paragraphs(portrait(entry, workspace), members?.text, facts.filter(Boolean).join('\n')),
    more:
      paragraphs(members?.more, family.more, furtherTies.map((line) => tellTieLine(line, workspace)).join('\n')) ||
      undefined,
  };
  const answer = await cardAnswer(workspace, draft, { title: deityTitle(entry), shape: 'network', focus: [entry.id] });
  return { ...answer, image: entry.image };
}

/** A name in another script means little to most readers, so it comes last. */
function readableFirst(names: string[]): string[] {
  const isLatin = (name: string): boolean => /^\p{Script=Latin}/u.test(name);
  return [...names.filter(isLatin), ...names.filter((name) => !isLatin(name))];
}

/** A story is drawn as its people, with their kinship and their deeds. */
function drawingOfCast(cast: Entry[]): Pick<Draft, 'ids' | 'sketch'> {
  const keep = (relation: Relation): boolean => relation.type === 'other' || isInTree(relation);
  return { ids: cast.map(({ id }) => id), sketch: { keep } };
}

async function similarLine(deity: Entry, kin: Kin[], { library, sources }: Workspace): Promise<string | false> {
  const equivalents = kin.filter(({ path }) => path[0]?.link === 'equivalent').flatMap(({ relatives }) => relatives);
  const similar = (await similarDeities(library, deity, SHOWN.similar + equivalents.length))
    .filter(({ id }) => !equivalents.some((equivalent) => equivalent.id === id))
    .slice(0, SHOWN.similar)
    .map((other) => `${bold(other.name)} (${describeEntry(other, deity.roles)}) ${sources.citeDeity(other)}`);
  return similar.length > 0 && `- Most similar elsewhere: ${listOf(similar)}`;
}
