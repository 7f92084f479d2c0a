import { describeEntry, describeGroup } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import type { Relation } from '../../lore/relation.js';
import type { Draft } from '../../research/planner.js';
import { findPathTool } from '../../research/tools/find-path.js';
import { relateDeities } from '../../research/tools/relate-deities.js';
import { blockQuote, bold, paragraphs } from '../../text/markdown.js';
import { listOf, withArticle } from '../../text/phrasing.js';
import { splitSentences } from '../../text/sentences.js';
import { tellComparison } from '../cards/compare-card.js';
import { sentencesOnBoth } from '../cards/sentences-on-both.js';
import { consult, consultOnce, type PlanContext } from '../plan.js';
import { keeping } from './drawing.js';
import { tellChain, tellLink } from './tell-chain.js';
import { tellConnection } from './tell-connection.js';

const MOST_ENTRIES = 6;
const MOST_LINKS_TOLD = 6;

export async function planConnection(all: Entry[], context: PlanContext): Promise<Draft> {
  const { workspace } = context;
  const entries = all.slice(0, MOST_ENTRIES);
  const calls = entries.slice(1).map(({ id }, at) => ({ from: entries[at]?.id ?? id, to: id }));
  const findings = await consult(
    context,
    'I look for the shortest chain of sourced relations between them.',
    findPathTool,
    calls,
  );
  const chains = findings.flatMap(({ chain }) => chain ?? []);
  if (chains.length === 0) {
    const comparison = await planComparison(entries, context);
    const lead = `My sources give no chain of relations between ${listOf(entries.map(({ name }) => bold(name)))}.`;
    return {
      ...comparison,
      confidence: 'unsure',
      text: paragraphs(lead, comparison.text),
    };
  }
  const [chain] = chains;
  if (!chain || findings.length > 1) {
    const ids = [...new Set([...chains.flatMap(({ ids }) => ids), ...entries.map(({ id }) => id)])];
    return { text: paragraphs(...chains.map((each) => tellChain(each, workspace))), ids };
  }
  const told = await tellConnection(chain, workspace);
  if (chain.relations.length !== 1) return told;

  const { edges } = await consultOnce(context, 'They may be related in more ways than one.', relateDeities, {
    deities: chain.ids,
  });
  const isTold = told.sketch?.keep ?? keeping(chain.relations);
  const others = edges.filter((edge) => edge.type !== 'role' && !isTold(edge));
  const isOther = keeping(others);
  return {
    ...told,
    text: paragraphs(told.text, others.length > 0 && `Also: ${tellLinks(others, chain.ids[0] ?? '', context)}`),
    sketch: { shape: 'network', keep: (relation) => isTold(relation) || isOther(relation) },
  };
}

export async function planComparison(all: Entry[], context: PlanContext): Promise<Draft> {
  const { workspace } = context;
  const entries = all.slice(0, MOST_ENTRIES);
  const ids = entries.map(({ id }) => id);
  const { edges } = await consultOnce(
    context,
    'I set their cultures, roles and relations side by side.',
    relateDeities,
    { deities: ids },
  );
  const [first, second, third] = entries;
  if (first && second && !third) return tellComparison(workspace, first, second);

  const known = edges.filter(({ type }) => type !== 'role');
  const shared = entries[0]?.roles.filter((role) => entries.every(({ roles }) => roles.includes(role))) ?? [];
  const contrast = listOf(
    entries.map(
      (entry) =>
        `${bold(entry.name)} is ${withArticle(describeEntry(entry, [], 4))} ${workspace.sources.citeDeity(entry)}`,
    ),
  );
  const likeness =
    shared.length > 0
      ? ` All are ${describeGroup({ roles: shared }, true, 'and')}.`
      : ' My sources give them no role in common.';
  const text = paragraphs(
    `${contrast}.${entries.every(({ type }) => type === 'deity') ? likeness : ''}`,
    known.length > 0 && tellLinks(known, ids[0] ?? '', context),
    ...entries.map((entry) =>
      blockQuote(splitSentences(entry.summary)[0] ?? entry.summary, workspace.sources.citeDeity(entry)),
    ),
  );
  return { text, ids };
}

/** A sentence that names both, where no relation joins them. */
export async function sentenceOnBoth(
  [first, second]: Entry[],
  { workspace }: PlanContext,
): Promise<string | undefined> {
  const [found] = first && second ? await sentencesOnBoth(workspace.library, first, second) : [];
  if (!found) return undefined;
  const { entry, passage, sentence } = found;
  return `They do say:\n${blockQuote(sentence, workspace.sources.citePassage(entry.title, passage, sentence))}`;
}

function tellLinks(relations: Relation[], subject: string, { workspace }: PlanContext): string {
  const sentences = relations.slice(0, MOST_LINKS_TOLD).map((relation) => {
    const about = relation.target === subject ? subject : relation.source;
    return `${tellLink(relation, about, workspace)} ${workspace.sources.citeRelation(relation)}.`;
  });
  return sentences.join(' ');
}
