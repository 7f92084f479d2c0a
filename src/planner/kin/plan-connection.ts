import { describeEntry, describeGroup } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import type { Relation } from '../../lore/relation.js';
import type { Draft } from '../../research/planner.js';
import { findPathTool } from '../../research/tools/find-path.js';
import { relateDeities } from '../../research/tools/relate-deities.js';
import { blockQuote, bold, paragraphs } from '../../text/markdown.js';
import { listOf, withArticle } from '../../text/phrasing.js';
import { splitSentences } from '../../text/sentences.js';
import { consult, consultOnce, type PlanContext } from '../plan.js';
import { sentenceOnBoth } from '../plan-fact.js';
import { keeping } from './drawing.js';
import { isTelling, tellChain, tellLink } from './tell-chain.js';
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
      text: paragraphs(lead, await sentenceOnBoth(entries, context), comparison.text),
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
  const known = edges.filter(({ type }) => type !== 'role');
  const [from, to] = ids;
  const needsChain = known.length === 0 && ids.length === 2 && from && to;
  const { chain } = needsChain
    ? await consultOnce(context, 'Nothing joins them directly; perhaps a third does.', findPathTool, {
        from,
        to,
      })
    : {};
  const near = chain && isTelling(chain, workspace) ? chain : undefined;

  const shared = entries[0]?.roles.filter((role) => entries.every(({ roles }) => roles.includes(role))) ?? [];
  const everyone = entries.length === 2 ? 'Both' : 'All';
  const contrast = listOf(
    entries.map(
      (entry) =>
        `${bold(entry.name)} is ${withArticle(describeEntry(entry, [], 4))} ${workspace.sources.citeDeity(entry)}`,
    ),
  );
  const likeness =
    shared.length > 0
      ? ` ${everyone} are ${describeGroup({ roles: shared }, true, 'and')}.`
      : ' My sources give them no role in common.';
  const text = paragraphs(
    `${contrast}.${entries.every(({ type }) => type === 'deity') ? likeness : ''}`,
    known.length > 0 && tellLinks(known, ids[0] ?? '', context),
    near && tellChain(near, workspace),
    ...entries.map((entry) =>
      blockQuote(splitSentences(entry.summary)[0] ?? entry.summary, workspace.sources.citeDeity(entry)),
    ),
  );
  return { text, ids: [...ids, ...(near?.ids ?? [])] };
}

function tellLinks(relations: Relation[], subject: string, { workspace }: PlanContext): string {
  const sentences = relations.slice(0, MOST_LINKS_TOLD).map((relation) => {
    const about = relation.target === subject ? subject : relation.source;
    return `${tellLink(relation, about, workspace)} ${workspace.sources.citeRelation(relation)}.`;
  });
  return sentences.join(' ');
}
