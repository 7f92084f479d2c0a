import { hash } from 'node:crypto';
import { z } from 'zod';
import { groupBy } from '../../base/group-by.js';
import { FIRM } from '../../extract/relations/merging/support.js';
import { isTableRow } from '../../extract/relations/table-row.js';
import { byProminence, type Entry } from '../../lore/entry.js';
import { byEitherEnd, pagelessName, type Relation, relationKey } from '../../lore/relation.js';
import type { Store } from '../../store/store.js';
import type { Adviser } from './adviser.js';
import { CHECK_TIES } from './prompts/check-ties.js';

/** How many of the most prominent entries have their ties checked. */
const BEST_KNOWN = 100;

const verdictSchema = z.object({ isMisread: z.boolean() });

/** Whether a model found a tie misread, by a key that changes with its quotes. */
export type TieVerdicts = Map<string, boolean>;

interface Graph {
  entries: Entry[];
  relations: Relation[];
}

/**
 * Shows a model the weak ties of the best-known entries that it has not seen, and gives the relations less those that
 * it has ever struck out. It can add and change nothing. The verdicts returned are those on ties that are still read.
 */
export async function checkTies(
  graph: Graph,
  before: TieVerdicts,
  adviser: Adviser,
): Promise<{ relations: Relation[]; verdicts: TieVerdicts }> {
  const weak = new Map(graph.relations.filter(isWeak).map((relation) => [relation, verdictKey(relation)]));
  const keys = new Set(weak.values());
  const verdicts: TieVerdicts = new Map([...before].filter(([key]) => keys.has(key)));
  const open = adviser.mayAsk ? uncheckedTies(graph, verdicts) : [];
  const names = new Map(graph.entries.map(({ id, title }) => [id, title]));
  const nameOf = (id: string): string => names.get(id) ?? pagelessName(id) ?? id;
  const pages = open.map(({ source, label, target, evidence }) => ({
    title: `${nameOf(source)}: ${label} ${nameOf(target)}`,
    page: [...new Set(evidence.map(({ page }) => page))].join('; '),
    quotes: evidence.map(({ quote }) => quote),
  }));
  const opinions = await adviser.consult({ topic: 'tie', system: CHECK_TIES, schema: verdictSchema, pages, share: 1 });
  for (const [at, relation] of open.entries()) {
    const opinion = opinions.get(pages[at]?.title ?? '');
    if (opinion) verdicts.set(verdictKey(relation), opinion.isMisread);
  }
  const kept = graph.relations.filter((relation) => !verdicts.get(weak.get(relation) ?? ''));
  return { relations: kept.length === graph.relations.length ? kept : withUsualParents(kept), verdicts };
}

/** Whether a crawl that finds no change on the wiki has work for a model all the same. */
export async function hasTiesToCheck(store: Store, verdicts: TieVerdicts, adviser: Adviser): Promise<boolean> {
  if (!adviser.mayAsk) return false;
  const entries = (await store.entries()).toSorted(byProminence).slice(0, BEST_KNOWN);
  return uncheckedTies({ entries, relations: await store.relations(entries.map(({ id }) => id)) }, verdicts).length > 0;
}

/** Each entry's weakest tie before anyone's second, so that one large family does not spend the whole budget. */
function uncheckedTies({ entries, relations }: Graph, verdicts: TieVerdicts): Relation[] {
  const byEnd = byEitherEnd(relations.filter(isWeak));
  const turns = entries
    .toSorted(byProminence)
    .slice(0, BEST_KNOWN)
    .flatMap(({ id }) =>
      (byEnd.get(id) ?? []).sort((a, b) => (a.support ?? 0) - (b.support ?? 0)).map((tie, turn) => ({ tie, turn })),
    );
  const ordered = new Set(turns.sort((a, b) => a.turn - b.turn).map(({ tie }) => tie));
  return [...ordered].filter((tie) => !verdicts.has(verdictKey(tie)));
}

/** No infobox or opening states it. A table's row or a roll leaves no room for misreading. */
function isWeak({ support = FIRM, kind, evidence }: Relation): boolean {
  return support < FIRM && kind !== 'member' && !evidence.some(({ quote }) => isTableRow({ text: quote, links: [] }));
}

function verdictKey(relation: Relation): string {
  const quotes = relation.evidence.map(({ quote }) => quote);
  return hash('sha1', [relationKey(relation), ...quotes].join('\n'), 'base64url').slice(0, 16);
}

/** Where the whole usual account of a child's parents is struck out, the next takes its place. */
function withUsualParents(relations: Relation[]): Relation[] {
  const parents = groupBy(
    relations.filter(({ type }) => type === 'parent'),
    ({ target }) => target,
  );
  return relations.map((relation) => {
    const { type, target, accounts } = relation;
    if (type !== 'parent' || !accounts) return relation;
    const first = Math.min(...(parents.get(target) ?? []).flatMap((parent) => parent.accounts ?? []));
    return first === 1 ? { ...relation, accounts: accounts.map((rank) => rank - first) } : relation;
  });
}
