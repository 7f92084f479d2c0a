import { describeEntry } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import type { Relation } from '../../lore/relation.js';
import { roleLabel } from '../../lore/vocabulary.js';
import type { Answer } from '../../research/answer.js';
import type { Draft } from '../../research/planner.js';
import { Workspace } from '../../research/workspace.js';
import { castOf } from '../../search/graph/cast.js';
import { findMembers } from '../../search/graph/members.js';
import { closeKin, otherTies } from '../../search/graph/relatives.js';
import { similarDeities } from '../../search/graph/similar-deities.js';
import type { Library } from '../../search/library/library.js';
import type { Subject } from '../../search/library/pageless.js';
import { resolveSubject } from '../../search/library/resolve-subject.js';
import { afterSummary, sectionsOf } from '../../search/reading/read-on.js';
import { bold, literal, paragraphs } from '../../text/markdown.js';
import { listOf, someOf } from '../../text/phrasing.js';
import { deityTitle } from '../figure-title.js';
import { attributeLines, groupTies, tellTieLine } from '../kin/card-lines.js';
import { drawingOf } from '../kin/drawing.js';
import { closestKin, isInTree } from '../kin/tell-family.js';
import { tellMembers } from '../kin/tell-members.js';
import { cardAnswer } from './card-answer.js';
import { introduce, noteNamesakes } from './introduce.js';
import { kinLines } from './kin-lines.js';

/** A card should fit a phone's screen, so it shows only the first few of each. */
const SHOWN = { similar: 3, aliases: 5, kin: 4, kindsOfTie: 3, drawnOfATie: 2 };
/** With this many close kin in the picture, it has no room for deeds. */
const FULL_FAMILY = 8;

/** The card of an entry of any type, or of someone with no page. */
export async function entryCard(library: Library, name: string): Promise<Answer> {
  return cardOf(library, await resolveSubject(library, name));
}

export async function cardOf(library: Library, entry: Subject): Promise<Answer> {
  const workspace = new Workspace(library);
  const title = entry.namedOn ? entry.name : deityTitle(entry);
  return cardAnswer(workspace, await tellEntry(workspace, entry), { title, focus: [entry.id] });
}

export async function tellEntry(workspace: Workspace, entry: Subject): Promise<Draft> {
  const { library } = workspace;
  await noteNamesakes(entry, workspace);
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
  const equivalentIds = kin
    .filter(({ path }) => path[0]?.link === 'equivalent')
    .flatMap(({ relatives }) => relatives.map(({ id }) => id));
  const doubles = (entry.sameAs ?? [])
    .filter((id) => !equivalentIds.includes(id))
    .flatMap((id) => library.entry(id) ?? []);
  const facts = [
    entry.aliases.length > 0 && `- Also called: ${literal(someOf(readableFirst(entry.aliases), SHOWN.aliases))}`,
    doubles.length > 0 &&
      `- The same figure as: ${listOf(doubles.map((one) => `${bold(one.name)} ${workspace.sources.citeDeity(one)}`))}`,
    entry.roles.length > 0 && `- Roles: ${entry.roles.map(roleLabel).join(', ')}`,
    ...attributeLines(entry, workspace),
    cast.length > 0 &&
      `- Who is in it: ${listOf(cast.map((one) => bold(one.name)))} ${workspace.sources.citeDeity(entry)}`,
    family.text,
    ...ties.map((line) => tellTieLine(line, workspace)),
    entry.type === 'deity' && (await similarLine(entry, [...equivalentIds, ...(entry.sameAs ?? [])], workspace)),
  ];
  const closest = closestKin(kin).map(({ relatives }) => relatives);
  const tiesDrawn =
    closest.flat().length < FULL_FAMILY
      ? ties.map(({ relatives }) => relatives.slice(0, ties.length > 1 ? SHOWN.drawnOfATie : FULL_FAMILY))
      : [];
  return {
    ...(members ?? (cast.length > 0 ? drawingOfCast(cast) : drawingOf([entry.id], [...closest, ...tiesDrawn]))),
    text: paragraphs(await introduce(entry, workspace), members?.text, facts.filter(Boolean).join('\n')),
    more:
      paragraphs(members?.more, family.more, furtherTies.map((line) => tellTieLine(line, workspace)).join('\n')) ||
      undefined,
    image: entry.image,
    readOn: await afterSummary(library, entry),
    sections: await sectionsOf(library, entry.id),
  };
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

async function similarLine(deity: Entry, namedIds: string[], { library, sources }: Workspace): Promise<string | false> {
  const similar = (await similarDeities(library, deity, SHOWN.similar + namedIds.length))
    .filter(({ id }) => !namedIds.includes(id))
    .slice(0, SHOWN.similar)
    .map((other) => `${bold(other.name)} (${describeEntry(other, deity.roles)}) ${sources.citeDeity(other)}`);
  return similar.length > 0 && `- Most similar elsewhere: ${listOf(similar)}`;
}
