import { describeEntry } from '../../lore/describe.js';
import { byProminence, type Entry } from '../../lore/entry.js';
import { pagelessName, type Relation, relationKey } from '../../lore/relation.js';
import { bondOf } from '../../lore/relation-kinds.js';
import type { Store } from '../../store/store.js';
import { displayName } from '../../text/names.js';
import type { CrawlReport, FactChange } from '../crawler.js';
import type { Graph } from '../relating/relate.js';

/** A report waits in Redis and is sent as a file, and an upgrade can change a large part of the graph. */
const MOST_LISTED = 5000;

type ChangeOfEntry = Omit<FactChange, 'entry'> & { entry: Entry };

/** The ties and roles that the new graph adds to the store's index and takes from it. `old` are that index's entries. */
export async function compareFacts(
  store: Store,
  old: Entry[],
  { entries, relations }: Graph,
): Promise<Pick<CrawlReport, 'facts' | 'notes'>> {
  const byId = (some: Entry[]): Map<string, Entry> => new Map(some.map((entry) => [entry.id, entry]));
  const [before, now] = [byId(old), byId(entries)];
  const added = new Map(relations.map((relation) => [tieKey(relation), relation]));
  // Both halves of a change go under one entry, as prominence now has it.
  const ever = new Map([...before, ...now]);
  const found: ChangeOfEntry[] = rolesLacking(old, now, 'removed');
  for await (const { relation } of store.read('relation'))
    if (!added.delete(tieKey(relation))) found.push(...tieChange(relation, ever, 'removed'));
  for (const relation of added.values()) found.push(...tieChange(relation, now, 'added'));

  const latest = (entry: Entry): Entry => now.get(entry.id) ?? entry;
  const facts = [...found, ...rolesLacking(entries, before, 'added')]
    .sort((a, b) => (a.entry.id === b.entry.id ? 0 : byProminence(latest(a.entry), latest(b.entry))))
    .map((fact) => ({ ...fact, entry: latest(fact.entry).title }));
  const unlisted = `${facts.length.toLocaleString('en')} ties and roles changed. Only the ${MOST_LISTED.toLocaleString('en')} of the best-known entries are listed.`;
  return { facts: facts.slice(0, MOST_LISTED), notes: facts.length > MOST_LISTED ? [unlisted] : [] };
}

/** A spouse who is left as a mere fellow parent has changed too. */
function tieKey(relation: Relation): string {
  return `${relationKey(relation)}|${bondOf(relation)}`;
}

function tieChange(
  { source, target, label, evidence: [evidence] }: Relation,
  entries: Map<string, Entry>,
  change: FactChange['change'],
): ChangeOfEntry[] {
  const [entry] = [source, target].flatMap((id) => entries.get(id) ?? []).sort(byProminence);
  const nameOf = (id: string): string => entries.get(id)?.name ?? displayName(pagelessName(id) ?? id);
  if (!entry || !evidence) return [];
  const { quote, url, page } = evidence;
  const text = `${nameOf(source)}, ${label} ${nameOf(target)}`;
  return [{ change, kind: 'tie', entry, text, evidence: { quote, url, page } }];
}

/** The roles that these entries have, and do not have in the other index. */
function rolesLacking(entries: Entry[], others: Map<string, Entry>, change: FactChange['change']): ChangeOfEntry[] {
  return entries.flatMap((entry) =>
    entry.roles
      .filter((role) => !others.get(entry.id)?.roles.includes(role))
      .map((role) => ({
        change,
        kind: 'role',
        entry,
        text: `${entry.name}: ${describeEntry({ ...entry, type: 'deity', cultures: [], roles: [role] })}`,
        evidence: entry.roleEvidence?.[role] ?? { quote: entry.summary, url: entry.url, page: entry.title },
      })),
  );
}
