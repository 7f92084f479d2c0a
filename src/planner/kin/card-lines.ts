import { ATTRIBUTE_KINDS } from '../../lore/attribute.js';
import type { Entry } from '../../lore/entry.js';
import { usualNoun } from '../../lore/nouns.js';
import { otherEnd, type Relation } from '../../lore/relation.js';
import { bondOf, rowOf } from '../../lore/relation-kinds.js';
import type { Workspace } from '../../research/workspace.js';
import { isRival } from '../../search/graph/accounts.js';
import { byStanding, oncePerFigure, type Relative, relativeOf } from '../../search/graph/relative.js';
import type { Library } from '../../search/library/library.js';
import { literal } from '../../text/markdown.js';
import { capitalised } from '../../text/phrasing.js';
import { MOST_IN_A_SENTENCE, named } from './name-relatives.js';

/** Those to whom an entry is tied in one way, under a heading such as "Slain by". */
export interface TieLine {
  heading: string;
  relatives: Relative[];
}

const MOST_VALUES = 6;

export function attributeLines({ attributes }: Entry, { sources }: Workspace): string[] {
  return ATTRIBUTE_KINDS.flatMap((kind) => {
    const shown = attributes.filter((attribute) => attribute.kind === kind).slice(0, MOST_VALUES);
    if (shown.length === 0) return [];
    const citations = new Set(shown.flatMap(({ evidence: [best] }) => (best ? sources.citeEvidence(best) : [])));
    const values = literal(shown.map(({ value }) => value).join(', '));
    return `- ${capitalised(usualNoun([kind], 'unknown', shown.length > 1))}: ${values} ${[...citations].join('')}`;
  });
}

/** An entry's ties other than close kin, less what a card shows anyway: its members and its attributes. */
export function groupTies(library: Library, entry: Entry, ties: Relation[]): TieLine[] {
  const groups = new Map<string, { tie: Relation; relatives: Relative[] }>();
  for (const tie of ties) {
    const [attribute, owner] = rowOf(tie.kind).attribute ?? [];
    const isAttribute = owner && tie[owner] === entry.id && entry.attributes.some(({ kind }) => kind === attribute);
    if (isAttribute || (tie.kind === 'member' && (tie.target === entry.id || isRival(library, tie, ties)))) continue;
    const key = `${tie.kind === 'described' ? tie.label : bondOf(tie)} ${tie.source === entry.id}`;
    const relative = relativeOf(library, otherEnd(tie, entry.id), [tie]);
    groups.set(key, { tie, relatives: [...(groups.get(key)?.relatives ?? []), relative] });
  }
  return [...groups.values()]
    .map(({ tie, relatives }) => ({
      heading: capitalised(headingOf(tie, tie.source === entry.id, relatives)),
      relatives: oncePerFigure(relatives.sort(byStanding), entry),
    }))
    .filter(({ relatives }) => relatives.length > 0);
}

export function tellTieLine({ heading, relatives }: TieLine, workspace: Workspace): string {
  const shown = relatives.slice(0, MOST_IN_A_SENTENCE);
  return `- ${literal(heading)}: ${named(shown, [], workspace, relatives.length - shown.length)}`;
}

/** What the relatives are to the entry ("Grandson"), or else what it is or did to them ("Avatar of", "Slain by"). */
function headingOf(tie: Relation, isSource: boolean, [first, ...others]: Relative[]): string {
  const { label, passive, source, target } = rowOf(bondOf(tie));
  const nouns = isSource ? target : label ? undefined : source;
  if (nouns) return usualNoun(nouns, others.length > 0 ? 'unknown' : first?.gender, others.length > 0);
  return isSource ? tie.label : (passive?.split(',')[0] ?? 'tied to');
}
