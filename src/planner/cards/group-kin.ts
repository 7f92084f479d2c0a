import { groupBy } from '../../base/group-by.js';
import { tellerOf } from '../../lore/ancient-source.js';
import { SOME_ACCOUNTS } from '../../lore/evidence.js';
import { type Hop, nameOfPath } from '../../lore/kinship.js';
import { usualNoun } from '../../lore/nouns.js';
import { type Qualifier, rowOf } from '../../lore/relation-kinds.js';
import type { Relative } from '../../search/graph/relative.js';
import type { Kin } from '../../search/graph/relatives.js';
import { capitalised } from '../../text/phrasing.js';
import { leading, rivalAccounts, splitUsual } from '../kin/usual-relatives.js';

/** One sort of close kin, as a card or a page lists it. */
export interface KinGroup {
  sort: 'parents' | 'spouses' | 'lovers' | 'siblings' | 'children' | 'counterparts';
  /** "Parents", "Spouse", "Lovers". */
  heading: string;
  path: Hop[];
  /** Those of the usual account, the best attested first. Where there is no usual account, the rest stand here. */
  usual: Relative[];
  /** The other versions, those of a named author first. Two parents in one account were stated as a couple. */
  accounts: Account[];
}

export interface Account {
  /** As it reads after "according to". Unset where Wikipedia does not say whose version it is. */
  teller?: string;
  relatives: Relative[];
}

const SORTS = { parent: 'parents', sibling: 'siblings', child: 'children', equivalent: 'counterparts' } as const;

/** What `closeKin` found, less the empty groups. */
export function groupKin(kin: Kin[]): KinGroup[] {
  return kin.flatMap(({ path, relatives }): KinGroup[] => {
    const link = path[0]?.link;
    if (!link || relatives.length === 0) return [];
    if (link === 'consort') return consortGroups(path, relatives);
    const [usual, others] = splitUsual(path, relatives);
    const { usual: shown, accounts } =
      link === 'parent' ? { usual, accounts: parentAccounts(relatives, usual) } : byAccount([...usual, ...others]);
    return [
      { sort: SORTS[link], heading: capitalised(nameOfPath(path, shown.length > 1)), path, usual: shown, accounts },
    ];
  });
}

/** A spouse is a consort whom the sources keep naming, or call married. */
function consortGroups(path: Hop[], relatives: Relative[]): KinGroup[] {
  const wedded = relatives.filter((one) => !is('lover', one) && !is('coparent', one));
  const foremost = wedded.length > 0 ? leading(byAccount(wedded).usual) : [];
  const spouses = [...new Set([...foremost, ...relatives.filter((one) => is('married', one))])];
  const lovers = relatives.filter((one) => !spouses.includes(one));
  const group = (sort: KinGroup['sort'], all: Relative[], qualifier: Qualifier, otherwise: string): KinGroup[] => {
    const { usual, accounts } = byAccount(all);
    const isPlural = usual.length > 1;
    const noun = all.every((one) => is(qualifier, one))
      ? usualNoun(rowOf(qualifier).source ?? [''], 'unknown', isPlural)
      : usualNoun([otherwise], 'unknown', isPlural);
    return all.length > 0 ? [{ sort, heading: capitalised(noun), path, usual, accounts }] : [];
  };
  return [
    ...group('spouses', spouses, 'married', 'consort'),
    ...group('lovers', lovers, 'lover', spouses.length > 0 ? 'other partner' : 'partner'),
  ];
}

function is(qualifier: Qualifier, { chain }: Relative): boolean {
  return chain.at(-1)?.qualifiers.includes(qualifier) ?? false;
}

function byAccount(relatives: Relative[]): Pick<KinGroup, 'usual' | 'accounts'> {
  const usual = relatives.filter(({ isRival }) => !isRival);
  if (usual.length === 0) return { usual: relatives, accounts: [] };
  const rivals = groupBy(
    relatives.filter(({ isRival }) => isRival),
    tellerOfTie,
  );
  return { usual, accounts: namedFirst([...rivals].map(([teller, named]) => ({ teller, relatives: named }))) };
}

function parentAccounts(parents: Relative[], usual: Relative[]): Account[] {
  const accounts = rivalAccounts(parents).flatMap((relatives) => {
    // A quote for a parent who is in several accounts may be that of another one.
    const own = relatives.filter((one) => !usual.includes(one) && (one.chain.at(-1)?.accounts?.length ?? 1) <= 1);
    const [teller, other] = new Set(own.flatMap((one) => tellerOfTie(one) ?? []));
    const isNew = relatives.some((one) => !usual.includes(one));
    return isNew ? { teller: other ? undefined : teller, relatives } : [];
  });
  return namedFirst(accounts);
}

/** Only the quote that is cited counts, and only an author whom its sentence names: a footnote may cover another clause. */
function tellerOfTie({ chain }: Relative): string | undefined {
  const [best] = chain.length === 1 ? (chain[0]?.evidence ?? []) : [];
  if (best?.tradition && best.tradition !== SOME_ACCOUNTS) return best.tradition;
  const [teller, other] = new Set(best?.ancientSources?.filter(({ isFootnote }) => !isFootnote).map(tellerOf));
  return other ? undefined : teller;
}

function namedFirst(accounts: Account[]): Account[] {
  return accounts.toSorted((a, b) => Number(!a.teller) - Number(!b.teller));
}
