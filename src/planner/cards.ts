import { NO_USAGE } from '../agent/usage.js';
import { UsageError } from '../base/errors.js';
import { describeEntry } from '../lore/describe.js';
import type { Figure } from '../lore/graph.js';
import { type Relation, relationKey } from '../lore/relation.js';
import { roleLabel } from '../lore/vocabulary.js';
import type { Answer } from '../research/answer.js';
import { groundAnswer } from '../research/grounding/ground-answer.js';
import { Workspace } from '../research/workspace.js';
import { buildGraph, type GraphOptions } from '../search/graph/build-graph.js';
import { familyMembers } from '../search/graph/family-members.js';
import { findPath } from '../search/graph/find-path.js';
import { closeKin } from '../search/graph/relatives.js';
import { similarDeities } from '../search/graph/similar-deities.js';
import type { Library } from '../search/library/library.js';
import { resolveEntry } from '../search/library/resolve-entry.js';
import { bold, literal, paragraphs } from '../text/markdown.js';
import { listOf, someOf } from '../text/phrasing.js';
import { deityTitle } from './figure-title.js';
import { tellChain } from './kin/tell-chain.js';
import { closestKin, drawingAround, kinLines, portrait, tellFamily } from './plan-description.js';

export const DEEPEST_FAMILY = 4;

const USUAL_DEPTH = 1;
const LARGEST_FAMILY = 150;
const SIMILAR_SHOWN = 3;
const ALIASES_SHOWN = 5;

export async function deityCard(library: Library, name: string): Promise<Answer> {
  const workspace = new Workspace(library);
  const deity = resolveEntry(library, name);
  const kin = await closeKin(library, deity.id);
  const equivalents = kin.filter(({ path }) => path[0]?.link === 'equivalent').flatMap(({ relatives }) => relatives);
  const similar = (await similarDeities(library, deity, SIMILAR_SHOWN + equivalents.length))
    .filter(({ id }) => !equivalents.some((equivalent) => equivalent.id === id))
    .slice(0, SIMILAR_SHOWN)
    .map((other) => `${bold(other.name)} (${describeEntry(other, deity.roles)}) ${workspace.sources.citeDeity(other)}`);
  const facts = [
    deity.aliases.length > 0 && `- Also called: ${literal(someOf(deity.aliases, ALIASES_SHOWN))}`,
    deity.roles.length > 0 && `- Roles: ${deity.roles.map(roleLabel).join(', ')}`,
    kinLines(kin, workspace),
    similar.length > 0 && `- Most similar elsewhere: ${listOf(similar)}`,
  ];
  const { ids, sketch } = drawingAround(deity, closestKin(kin, workspace));
  const text = paragraphs(portrait(deity, workspace), facts.filter(Boolean).join('\n'));
  return toAnswer(workspace, text, ids, { title: deityTitle(deity), shape: 'network', focus: [deity.id] }, sketch);
}

export async function familyCard(library: Library, name: string, depth = USUAL_DEPTH): Promise<Answer> {
  if (!Number.isInteger(depth) || depth < 1 || depth > DEEPEST_FAMILY) {
    throw new UsageError(`The depth must be a whole number of generations from 1 to ${DEEPEST_FAMILY}.`);
  }
  const workspace = new Workspace(library);
  const deity = resolveEntry(library, name);
  const [kin, ids] = await Promise.all([
    closeKin(library, deity.id),
    familyMembers(library, deity.id, depth, LARGEST_FAMILY),
  ]);
  if (ids.length === LARGEST_FAMILY) library.notes.add(`The tree stops at the ${LARGEST_FAMILY} nearest relatives.`);
  const keep = ({ type }: Relation): boolean => type !== 'equivalent' && type !== 'other';
  const frame = { title: `The family of ${deity.name}`, shape: 'family' as const, focus: [deity.id] };
  return toAnswer(workspace, tellFamily(deity, kin, workspace), ids, frame, { keep });
}

export async function connectionCard(library: Library, fromName: string, toName: string): Promise<Answer> {
  const workspace = new Workspace(library);
  const [from, to] = [resolveEntry(library, fromName), resolveEntry(library, toName)];
  const chain = await findPath(library, from.id, to.id);
  const frame = { title: `From ${from.name} to ${to.name}`, focus: [...new Set([from.id, to.id])] };
  if (!chain) {
    const lead = `My sources give no chain of relations between ${bold(from.name)} and ${bold(to.name)}.`;
    const text = paragraphs(lead, portrait(from, workspace), portrait(to, workspace));
    return toAnswer(workspace, text, frame.focus, { ...frame, shape: 'network' }, { roles: [] });
  }
  const links = new Set(chain.relations.map(relationKey));
  const keep = (relation: Relation): boolean => links.has(relationKey(relation));
  return toAnswer(workspace, tellChain(chain, workspace), chain.ids, { ...frame, shape: 'chain' }, { keep });
}

async function toAnswer(
  { library, sources: book }: Workspace,
  draft: string,
  ids: string[],
  frame: Pick<Figure, 'title' | 'shape' | 'focus'>,
  options: GraphOptions,
): Promise<Answer> {
  const { text, sources } = groundAnswer(draft, book);
  const figure = { ...frame, graph: await buildGraph(library, ids, options), credit: library.credit };
  return {
    text,
    confidence: 'sure',
    sources,
    driver: 'rules',
    notes: [...library.notes],
    figure,
    steps: [],
    usage: NO_USAGE,
    cached: false,
  };
}
