import { html } from 'hono/html';
import { groupBy } from '../../base/group-by.js';
import type { Entry } from '../../lore/entry.js';
import { usualNoun } from '../../lore/nouns.js';
import { roleLabel } from '../../lore/vocabulary.js';
import type { KinGroup } from '../../planner/cards/group-kin.js';
import type { Relative } from '../../search/graph/relative.js';
import type { Library } from '../../search/library/library.js';
import { capitalised } from '../../text/phrasing.js';
import type { Tie, TieGroup } from '../atlas/ties.js';
import { type CitedFacts, FACT_HINT } from './citations.js';
import { entryLink, type Flow, foldedList, type Html } from './pieces.js';

const SHOWN = { usual: 10, ofAnAccount: 4, accounts: 2 };
/** The other groups are kin, which are grouped as on the cards. */
const TIE_HEADINGS: Partial<Record<TieGroup, string>> = {
  members: 'Members',
  groups: 'Belongs to',
  others: 'Other ties',
};

export interface Facts {
  kin: KinGroup[];
  ties: Tie[];
}

/** The table of an entry's names, attributes and ties. */
export function particulars(library: Library, entry: Entry, { kin, ties }: Facts, cited: CitedFacts): Html {
  const rows = [
    ...row('Also called', inWords(entry.aliases)),
    ...row('Roles', inWords(entry.roles.map(roleLabel))),
    ...attributeRows(library, entry, cited),
    ...kin.map((group) => kinRow(group, cited)),
    ...tieRows(entry, ties, cited),
  ];
  return html`${cited.sources.length > 0 && FACT_HINT}${rows.length > 0 && html`<dl class="particulars">${rows}</dl>`}`;
}

function row(heading: string, items: Html[], flow?: Flow): Html[] {
  const list = foldedList(items, SHOWN.usual, flow);
  return items.length > 0 ? [html`<dt>${capitalised(heading)}</dt><dd>${list}</dd>`] : [];
}

function inWords(words: string[]): Html[] {
  return words.map((word, index) => html`<bdi>${word}</bdi>${index < words.length - 1 && ','}`);
}

function attributeRows(library: Library, { attributes }: Entry, cited: CitedFacts): Html[] {
  return [...groupBy(attributes, ({ kind }) => kind)].flatMap(([kind, values]) => {
    const items = values.map(
      ({ value, entryId = '', evidence: [best] }) =>
        html`${library.entry(entryId) ? entryLink({ id: entryId, name: value }) : value}${cited.cite(best)}`,
    );
    return row(usualNoun([kind], 'unknown', items.length > 1), items);
  });
}

/** The usual account, and under it the others by author. Two parents who were stated as a couple stay together. */
function kinRow({ sort, heading, usual, accounts }: KinGroup, cited: CitedFacts): Html {
  const named = (relative: Relative): Html =>
    html`${entryLink(relative)}${cited.cite(relative.chain.at(-1)?.evidence[0])}`;
  const first = foldedList(usual.map(named), SHOWN.usual);
  const versions = [...groupBy(accounts, ({ teller }) => teller)].map(([teller, same]) => {
    const items =
      sort === 'parents'
        ? same.map(
            ({ relatives }, place) =>
              html`${place > 0 && 'or '}${relatives.map((one, at) => html`${at > 0 && ' and '}${named(one)}`)}`,
          )
        : same.flatMap(({ relatives }) => relatives.map(named));
    const whose = teller ? `According to ${teller}` : 'In other accounts';
    return html`<div class="account"><span class="muted">${whose}:</span> ${foldedList(items, SHOWN.ofAnAccount)}</div>`;
  });
  const further = versions.length > SHOWN.accounts + 1 ? versions.splice(SHOWN.accounts) : [];
  const fold = html`<details class="fold accounts"><summary>${further.length} more accounts</summary>${further}</details>`;
  return html`<dt>${heading}</dt><dd>${first}${versions}${further.length > 0 && fold}</dd>`;
}

function tieRows({ name }: Entry, ties: Tie[], cited: CitedFacts): Html[] {
  const told = (tie: Tie): Html => {
    const other = entryLink(tie);
    const words = tie.isSource ? html`${other}, ${tie.label} ${name}` : html`${tie.label} ${other}`;
    const hedge = tie.isRival && html` <span class="muted">(in some accounts)</span>`;
    return html`${tie.group === 'others' ? words : other}${hedge}${cited.cite(tie.evidence[0])}`;
  };
  return [...groupBy(ties, ({ group }) => group)].flatMap(([group, peers]) => {
    const heading = TIE_HEADINGS[group];
    return heading ? row(heading, peers.map(told), group === 'others' ? 'stacked' : 'run-in') : [];
  });
}
