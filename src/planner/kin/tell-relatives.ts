import { type Hop, type KinStep, nameOfPath } from '../../lore/kinship.js';
import type { Relation } from '../../lore/relation.js';
import { cultureLabel } from '../../lore/vocabulary.js';
import type { Workspace } from '../../research/workspace.js';
import { nameOf, type Relative } from '../../search/graph/relatives.js';
import { blockQuote, bold, literal } from '../../text/markdown.js';
import { someOf } from '../../text/phrasing.js';

/** The words before and after a kind of relative: "Roman " and " among the deities of war". Either may be empty. */
export interface Restriction {
  culture: string;
  among: string;
}

const LESSER: Record<KinStep, string> = {
  parent: 'Other traditions name',
  child: 'Less well attested:',
  sibling: 'Less well attested:',
  consort: 'My sources also name',
  equivalent: 'My sources also name',
};
const MOST_CITED = 12;
const MOST_NAMED = 60;
const MOST_QUOTES = 2;
const LEADING_SHARE = 0.6;
const MARRIAGE_WEIGHT = 2;
const ONE_MENTION = 1;
const WELL_ATTESTED = 4;
const INFOBOX_LINE = /^[\w ]{3,30}(?:\(s\))?: /;

/** "A's mother is **B** [1].", then rival traditions, then the words of the source. */
export function tellRelatives(
  owner: string,
  path: Hop[],
  all: Relative[],
  workspace: Workspace,
  restriction: Restriction,
): string {
  const { culture, among } = restriction;
  // A spouse who has no page is as much the answer as one who has.
  const isSpouse = path.at(-1)?.link === 'consort';
  const isKnown = ({ gender }: Relative): boolean => gender !== 'unknown';
  const isGenderKnown = isSpouse ? splitBySupport(path, all)[0].every(isKnown) : all.some(isKnown);
  const neutral = path.map((hop, at) => (at < path.length - 1 ? hop : { link: hop.link }));
  if (path.at(-1)?.gender && !isGenderKnown) {
    const [lead, ...quotes] = tellRelatives(owner, neutral, all, workspace, restriction).split('\n');
    const doubt =
      all.length > 1 && !isSpouse ? ` My sources do not say which is the ${nameOfPath(path.slice(-1))}.` : '';
    return [lead + doubt, ...quotes].join('\n');
  }
  const unsure = all.filter((relative) => path.at(-1)?.gender && !isSpouse && !isKnown(relative));
  const relatives = all.filter((relative) => !unsure.includes(relative));
  const isOfParents = path.at(-1)?.link === 'parent';
  const [usual, lesser] = isOfParents ? splitByTradition(path, relatives, workspace) : splitBySupport(path, relatives);

  const isPlural = usual.length > 1;
  // Whoever asks for a spouse wants no roll of every affair.
  const mostLesser = isSpouse ? MOST_CITED : MOST_NAMED;
  const lead =
    usual.length > MOST_CITED
      ? `My sources name ${all.length} ${culture}${nameOfPath(path, true)} of ${literal(owner)}${among}:`
      : `${literal(owner)}’s ${culture}${nameOfPath(path, isPlural)}${among} ${isPlural ? 'are' : 'is'}`;
  const sentences = [
    `${lead} ${named(usual, culture ? [] : path, workspace)}.`,
    lesser.length > 0 &&
      `${LESSER[path.at(-1)?.link ?? 'child']} ${named(lesser, path, workspace, MOST_CITED, mostLesser)}.`,
    unsure.length > 0 &&
      `Other ${nameOfPath(neutral, true)}, whose gender my sources do not give: ${named(unsure, path, workspace, 0)}.`,
  ];
  const quoted = usual.length <= MOST_QUOTES ? usual.flatMap(({ chain }) => chain) : (usual[0]?.chain ?? []);
  return [sentences.filter(Boolean).join(' '), ...quotesOf(quoted, workspace)].join('\n');
}

export function quotesOf(relations: Relation[], { sources }: Workspace, most = MOST_QUOTES): string[] {
  const evidence = relations.flatMap((relation) => relation.evidence.slice(0, 1));
  // A line of an infobox does not say whom it is about.
  const quotes = evidence.map((item) => {
    const page = INFOBOX_LINE.test(item.quote) ? `(on the page “${literal(item.page)}”) ` : '';
    return blockQuote(item.quote, page + sources.citeEvidence(item));
  });
  return [...new Set(quotes)].slice(0, most);
}

/** Names with their citations, and with the way to each where that is not plain. */
export function named(
  relatives: Relative[],
  path: Hop[],
  workspace: Workspace,
  mostCited = MOST_CITED,
  mostNamed = MOST_NAMED,
): string {
  const citationsAt = (rank: number): string => {
    const chain = rank < mostCited ? (relatives[rank]?.chain ?? []) : [];
    return [...new Set(chain.map((relation) => workspace.sources.citeRelation(relation)))].join('');
  };
  const entries = relatives.map(({ name, deity, chain }, rank) => {
    if (rank >= mostCited) return literal(name);
    const [culture] = deity?.cultures ?? [];
    const [first] = chain;
    const tradition = chain.at(-1)?.evidence.every((item) => item.tradition) && chain.at(-1)?.evidence[0]?.tradition;
    const between =
      first &&
      chain.length > 1 &&
      [first.source, first.target].find((id) => chain[1]?.source === id || chain[1]?.target === id);
    const asides = [
      path.at(-1)?.link === 'equivalent' && culture && cultureLabel(culture),
      path.length > 1 && between && `through ${nameOf(workspace.library, between)}`,
      chain.length === 1 &&
        first &&
        /\b(?:lover|half)\b/.test(first.label) &&
        (first.type === 'consort' ? 'a lover' : 'half-sibling'),
      tradition && `in ${tradition}`,
    ].filter(Boolean);
    // A run of names from one source is cited once, at its end.
    const citations = citationsAt(rank) === citationsAt(rank + 1) ? '' : ` ${citationsAt(rank)}`;
    return `${bold(name)}${asides.length > 0 ? ` (${literal(asides.join(', '))})` : ''}${citations}`;
  });
  return someOf(entries, mostNamed);
}

/** One has one mother and one father, so any further ones are other traditions. */
export function splitByTradition(path: Hop[], relatives: Relative[], _?: Workspace): [Relative[], Relative[]] {
  if (path.length !== 1 || path[0]?.link !== 'parent') return [relatives, []];
  return [relatives.filter((one) => !one.isRival), relatives.filter((one) => one.isRival)];
}

/** Of many consorts or equivalents, people mean the one or two that the sources keep naming; other kin need less. */
function splitBySupport(path: Hop[], relatives: Relative[]): [Relative[], Relative[]] {
  const link = path.at(-1)?.link;
  if (link !== 'consort' && link !== 'equivalent') {
    const best = Math.max(...relatives.map(({ support }) => support));
    const isFaint = ({ support }: Relative): boolean => support <= ONE_MENTION && best >= WELL_ATTESTED;
    return [relatives.filter((relative) => !isFaint(relative)), relatives.filter(isFaint)];
  }
  const isLover = ({ chain }: Relative): boolean => /lover|child with/.test(chain.at(-1)?.label ?? '');
  const wedded = relatives.every(isLover) ? relatives : relatives.filter((relative) => !isLover(relative));
  const standing = ({ support, chain }: Relative): number =>
    support * (/wife|husband|spouse/.test(chain.at(-1)?.label ?? '') ? MARRIAGE_WEIGHT : 1);
  const best = Math.max(...wedded.map(standing));
  const leading = wedded.filter((relative) => standing(relative) >= best * LEADING_SHARE);
  return [leading, relatives.filter((relative) => !leading.includes(relative))];
}
