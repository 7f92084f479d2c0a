import { groupBy } from '../../base/group-by.js';
import type { Attribute } from '../../lore/attribute.js';
import type { Entry, Gender } from '../../lore/entry.js';
import { attributeFact } from '../../lore/fact.js';
import { type Relation, relationKey } from '../../lore/relation.js';
import { RELATION_KINDS, rowOf } from '../../lore/relation-kinds.js';
import type { Store } from '../../store/store.js';
import type { Catalog } from './catalog.js';
import { type HiddenTie, matcherOf, type TieEnds } from './hidden-tie.js';
import { nextAccount } from './next-account.js';

/** The reads that answer a question. */
export type IndexReads = Pick<Store, 'entries' | 'vectors' | 'relations' | 'passages' | 'search'>;

/** One version of the index with one set of corrections laid over it. Nothing else applies a correction. */
export interface CorrectedIndex {
  version: string;
  store: IndexReads;
  catalog: Catalog;
  hides(tie: TieEnds): boolean;
  /** Those that were read before the corrections were made, as they would be read now. */
  correct<Tie extends Relation>(relations: Tie[]): Tie[];
  /** The corrections that hide nothing in this index. */
  unmatched: HiddenTie[];
}

export async function correctIndex(
  { version, store, catalog }: Pick<CorrectedIndex, 'version' | 'store' | 'catalog'>,
  hidden: HiddenTie[],
): Promise<CorrectedIndex> {
  if (hidden.length === 0) return { version, store, catalog, hides: () => false, correct: (all) => all, unmatched: [] };
  const matchers = hidden.map((row) => ({ kind: row.kind, ...matcherOf(row, catalog) }));
  const byKind = groupBy(matchers, ({ kind }) => kind);
  const hides = (tie: TieEnds): boolean => byKind.get(tie.kind)?.some(({ matches }) => matches(tie)) ?? false;

  const ids = [...new Set(matchers.flatMap((matcher) => matcher.ids))];
  const struck = (await store.relations(ids)).filter(hides);
  const ranks = await ranksWithout(struck, store, catalog, hides);
  const correct = <Tie extends Relation>(relations: Tie[]): Tie[] =>
    relations.flatMap((relation) => {
      if (hides(relation)) return [];
      const accounts = relation.accounts && ranks.get(relationKey(relation));
      return accounts ? { ...relation, accounts } : relation;
    });

  const owners = ids.flatMap((id) => catalog.byId.get(id) ?? []);
  const statedTies = owners.flatMap(({ id, attributes }) => attributes.flatMap((one) => tiesStatedBy(id, one)));
  const changed = new Map(owners.flatMap((entry) => withoutHiddenAttributes(entry, hides)));
  const found = [...struck, ...statedTies.filter(hides)];
  return {
    version,
    store: {
      entries: async (filter, limit) => (await store.entries(filter, limit)).map((one) => changed.get(one.id) ?? one),
      relations: async (entryIds) => correct(await store.relations(entryIds)),
      vectors: (entryIds) => store.vectors(entryIds),
      passages: (entryId) => store.passages(entryId),
      search: (query) => store.search(query),
    },
    catalog:
      changed.size === 0
        ? catalog
        : { ...catalog, byId: new Map([...catalog.byId, ...changed]), names: catalog.names.replacing(changed) },
    hides,
    correct,
    unmatched: hidden.filter((_, at) => !found.some((tie) => matchers[at]?.matches(tie))),
  };
}

/** By `relationKey`, the ranks of the remaining parents of each child who lost a usual one. */
async function ranksWithout(
  struck: Relation[],
  store: IndexReads,
  catalog: Catalog,
  hides: CorrectedIndex['hides'],
): Promise<Map<string, number[]>> {
  const isUsualBirth = ({ type, accounts }: Relation): boolean => type === 'parent' && accounts?.includes(0) === true;
  const children = new Set(struck.filter(isUsualBirth).map(({ target }) => target));
  if (children.size === 0) return new Map();
  const shown = async (ids: string[]): Promise<Relation[]> => (await store.relations(ids)).filter((one) => !hides(one));
  const births = (await shown([...children])).filter(({ type, target }) => type === 'parent' && children.has(target));
  const parentIds = births.map(({ source }) => source);
  const marriages = parentIds.length > 0 ? (await shown(parentIds)).filter(({ type }) => type === 'consort') : [];
  const genderOf = ({ source, sourceGender }: Relation): Gender =>
    sourceGender === 'unknown' ? (catalog.byId.get(source)?.gender ?? 'unknown') : sourceGender;
  return new Map(
    [...groupBy(births, ({ target }) => target).values()]
      .flatMap((parents) => [...nextAccount(parents, marriages, genderOf)])
      .map(([birth, accounts]) => [relationKey(birth), accounts]),
  );
}

/** A weapon, a mount or a home is both a tie and an attribute, and a picture draws any attribute as a line. */
function tiesStatedBy(ownerId: string, attribute: Attribute): TieEnds[] {
  const drawn = attributeFact(ownerId, attribute);
  const stored = RELATION_KINDS.flatMap((kind): TieEnds[] => {
    const [stated, ownersEnd] = rowOf(kind).attribute ?? [];
    if (stated !== attribute.kind) return [];
    return [ownersEnd === 'source' ? { ...drawn, kind } : { source: drawn.target, kind, target: ownerId }];
  });
  return [drawn, ...stored];
}

function withoutHiddenAttributes(entry: Entry, hides: CorrectedIndex['hides']): [string, Entry][] {
  const attributes = entry.attributes.filter((attribute) => !tiesStatedBy(entry.id, attribute).some(hides));
  return attributes.length < entry.attributes.length ? [[entry.id, { ...entry, attributes }]] : [];
}
