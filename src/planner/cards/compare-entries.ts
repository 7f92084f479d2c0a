import type { AttributeKind } from '../../lore/attribute.js';
import type { Entry } from '../../lore/entry.js';
import type { Evidence } from '../../lore/evidence.js';
import type { Relation } from '../../lore/relation.js';
import { cultureLabel, pantheonOf, roleLabel } from '../../lore/vocabulary.js';
import { isRival } from '../../search/graph/accounts.js';
import { findMembers } from '../../search/graph/members.js';
import type { Relative } from '../../search/graph/relative.js';
import { closeKin } from '../../search/graph/relatives.js';
import type { Library } from '../../search/library/library.js';
import { foldName } from '../../text/names.js';
import { groupKin, type KinGroup } from './group-kin.js';
import { type SentenceOnBoth, sentencesOnBoth } from './sentences-on-both.js';

/** One thing said of one of the two: a role, a parent, a symbol. */
export interface Trait {
  text: string;
  /** Of the relative or the entry that it names, if any. */
  id?: string;
  /** Unset for a tag, which the entry's page as a whole gives. */
  evidence?: Evidence;
  /** The other one has it too. */
  isShared: boolean;
}

export interface ComparisonRow {
  /** "Culture", "Roles", "Parents". */
  heading: string;
  /** The shared traits come first. One side may be empty. */
  sides: [Trait[], Trait[]];
}

export interface Comparison {
  entries: [Entry, Entry];
  rows: ComparisonRow[];
  /** What joins the two directly, the usual account first. */
  ties: Relation[];
  /** Sentences of either page that speak of the other, those that contrast them first. */
  sentences: SentenceOnBoth[];
}

/** Two traits are the same if they have a key in common. */
type Keyed = Omit<Trait, 'isShared'> & { keys: string[] };

const ASPECTS: Record<string, (entry: Entry, kin: KinGroup[], members: Relative[]) => Keyed[]> = {
  Culture: ({ cultures }) =>
    cultures.slice(0, 1).map((tag) => ({ text: cultureLabel(tag), keys: [pantheonOf(cultures)] })),
  Roles: ({ roles, roleEvidence }) =>
    roles.map((role) => ({ text: roleLabel(role), evidence: roleEvidence?.[role], keys: [role] })),
  Members: (_entry, _kin, members) => members.map(traitOf),
  Parents: (_, kin) => relativesIn(kin, ['parents']),
  Consorts: (_, kin) => relativesIn(kin, ['spouses', 'lovers']),
  Symbols: (entry) => attributesOf(entry, ['symbol', 'weapon', 'animal']),
  Mount: (entry) => attributesOf(entry, ['mount']),
  Home: (entry) => attributesOf(entry, ['abode']),
};

/** Either may be the stand-in of someone with no page. */
export async function compareEntries(library: Library, first: Entry, second: Entry): Promise<Comparison> {
  const [firstTraits, secondTraits, relations, sentences] = await Promise.all([
    traitsOf(library, first),
    traitsOf(library, second),
    library.store.relations([first.id, second.id]),
    sentencesOnBoth(library, first, second),
  ]);
  const rows = Object.keys(ASPECTS).flatMap((heading, at): ComparisonRow[] => {
    const [a, b] = [firstTraits[at] ?? [], secondTraits[at] ?? []];
    const shared = a.flatMap(({ keys }) => keys).filter((key) => b.some(({ keys }) => keys.includes(key)));
    return a.length + b.length > 0 ? [{ heading, sides: [sharedFirst(a, shared), sharedFirst(b, shared)] }] : [];
  });
  const ids = [first.id, second.id];
  const ties = relations
    .filter((tie) => ids.includes(tie.source) && ids.includes(tie.target))
    .sort((a, b) => Number(isRival(library, a, relations)) - Number(isRival(library, b, relations)));
  return { entries: [first, second], rows, ties, sentences };
}

/** For each aspect in turn. */
async function traitsOf(library: Library, entry: Entry): Promise<Keyed[][]> {
  const [kin, { members }] = await Promise.all([closeKin(library, entry.id), findMembers(library, entry.id)]);
  const groups = groupKin(kin);
  return Object.values(ASPECTS).map((aspect) => aspect(entry, groups, members));
}

/** The shared come first, in the order of `shared`, so that both sides show the same ones. */
function sharedFirst(traits: Keyed[], shared: string[]): Trait[] {
  const placeOf = ({ keys }: Keyed): number => shared.findIndex((key) => keys.includes(key));
  const common = traits.filter((one) => placeOf(one) >= 0).sort((a, b) => placeOf(a) - placeOf(b));
  return [...common, ...traits.filter((one) => placeOf(one) < 0)].map(({ keys: _, ...trait }, at) => ({
    ...trait,
    isShared: at < common.length,
  }));
}

/** Of the usual account. Lovers stand in only for one who has no spouse, or they would bury the spouse. */
function relativesIn(kin: KinGroup[], sorts: KinGroup['sort'][]): Keyed[] {
  return kin.find(({ sort }) => sorts.includes(sort))?.usual.map(traitOf) ?? [];
}

function traitOf({ id, name, deity, chain }: Relative): Keyed {
  return { text: name, id, evidence: chain.at(-1)?.evidence[0], keys: [id, ...(deity?.sameAs ?? [])] };
}

function attributesOf({ attributes }: Entry, kinds: AttributeKind[]): Keyed[] {
  const traits = attributes
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ value, entryId, evidence: [best] }) => ({
      text: value,
      id: entryId,
      evidence: best,
      keys: [entryId ?? foldName(value).replace(/^(?:the|an?) |s$/g, '')],
    }));
  return traits.filter(({ keys }, at) => traits.findIndex((other) => other.keys[0] === keys[0]) === at);
}
