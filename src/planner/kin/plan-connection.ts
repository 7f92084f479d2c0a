import { describeEntry, describeGroup } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import { type Relation, relationKey } from '../../lore/relation.js';
import { findPathTool } from '../../research/tools/find-path.js';
import { relateDeities } from '../../research/tools/relate-deities.js';
import { blockQuote, bold, paragraphs } from '../../text/markdown.js';
import { listOf } from '../../text/phrasing.js';
import { splitSentences } from '../../text/sentences.js';
import { consult, consultOnce, type Plan, type PlanContext } from '../plan.js';
import { sentenceOnBoth } from '../plan-fact.js';
import { isTelling, tellChain, tellLink } from './tell-chain.js';

const MOST_DEITIES = 6;
const MOST_LINKS_TOLD = 6;

export async function* planConnection(all: Entry[], context: PlanContext): Plan {
  const { workspace } = context;
  const deities = all.slice(0, MOST_DEITIES);
  const calls = deities.slice(1).map(({ id }, at) => ({ from: deities[at]?.id ?? id, to: id }));
  const findings = yield* consult(
    context,
    'I look for the shortest chain of sourced relations between them.',
    findPathTool,
    calls,
  );
  const chains = findings.flatMap(({ chain }) => chain ?? []);
  if (chains.length === 0) {
    const comparison = yield* planComparison(deities, context);
    const lead = `My sources give no chain of relations between ${listOf(deities.map(({ name }) => bold(name)))}.`;
    return { ...comparison, text: paragraphs(lead, yield* sentenceOnBoth(deities, context), comparison.text) };
  }
  const ids = [...new Set([...chains.flatMap((chain) => chain.ids), ...deities.map(({ id }) => id)])];
  const links = chains.flatMap(({ relations }) => relations);
  const text = paragraphs(...chains.map((chain) => tellChain(chain, workspace)));
  if (links.length === 1 && ids.length === 2) {
    const { edges } = yield* consultOnce(context, 'Two deities can be related in more ways than one.', relateDeities, {
      deities: ids,
    });
    const others = edges.filter(
      (edge) => edge.type !== 'role' && !links.some((link) => relationKey(link) === relationKey(edge)),
    );
    return { text: paragraphs(text, others.length > 0 && `Also: ${tellLinks(others, ids[0] ?? '', context)}`), ids };
  }
  const keep = (relation: Relation): boolean => links.some((link) => relationKey(link) === relationKey(relation));
  return { text, ids, sketch: findings.length === 1 ? { shape: 'chain', keep } : undefined };
}

export async function* planComparison(all: Entry[], context: PlanContext): Plan {
  const { workspace } = context;
  const deities = all.slice(0, MOST_DEITIES);
  const ids = deities.map(({ id }) => id);
  const { edges } = yield* consultOnce(
    context,
    'I set their cultures, roles and relations side by side.',
    relateDeities,
    { deities: ids },
  );
  const known = edges.filter(({ type }) => type !== 'role');
  const [from, to] = ids;
  const needsChain = known.length === 0 && ids.length === 2 && from && to;
  const { chain } = needsChain
    ? yield* consultOnce(context, 'Nothing joins them directly; perhaps a third deity does.', findPathTool, {
        from,
        to,
      })
    : {};
  const near = chain && isTelling(chain, workspace) ? chain : undefined;

  const shared = deities[0]?.roles.filter((role) => deities.every(({ roles }) => roles.includes(role))) ?? [];
  const everyone = deities.length === 2 ? 'Both' : 'All';
  const contrast = listOf(
    deities.map(
      (deity) => `${bold(deity.name)} is the ${describeEntry(deity, [], 4)} ${workspace.sources.citeDeity(deity)}`,
    ),
  );
  const text = paragraphs(
    `${contrast}. ${shared.length > 0 ? `${everyone} are ${describeGroup({ roles: shared }, true, 'and')}.` : 'My sources give them no role in common.'}`,
    known.length > 0 && tellLinks(known, ids[0] ?? '', context),
    near && tellChain(near, workspace),
    ...deities.map((deity) =>
      blockQuote(splitSentences(deity.summary)[0] ?? deity.summary, workspace.sources.citeDeity(deity)),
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
