import { groupBy } from '../../base/group-by.js';
import { SOME_ACCOUNTS } from '../../lore/evidence.js';
import { nameOfPath } from '../../lore/kinship.js';
import type { Draft } from '../../research/planner.js';
import type { Workspace } from '../../research/workspace.js';
import type { Kin } from '../../search/graph/relatives.js';
import { literal, paragraphs } from '../../text/markdown.js';
import { capitalised, listOf } from '../../text/phrasing.js';
import { named, theRest } from '../kin/name-relatives.js';
import { type Account, groupKin, type KinGroup } from './group-kin.js';

type Told = Pick<Draft, 'text' | 'more'>;

/** Names in one line of a family: about two lines on a phone. */
const MOST_IN_A_LINE = 6;
const MOST_ACCOUNTS = 3;

/** A line for each sort of relative: the usual account, then others under their authors. Long rolls are counted. */
export function kinLines(kin: Kin[], workspace: Workspace, most = MOST_IN_A_LINE): Told {
  const lines = groupKin(kin).map((group) => kinLine(group, workspace, most));
  return {
    text: lines.map(({ text }) => text).join('\n'),
    more: paragraphs(...lines.map(({ more }) => more)) || undefined,
  };
}

function kinLine(group: KinGroup, workspace: Workspace, most: number): Told {
  const { sort, heading, path, usual, accounts } = group;
  const shown = usual.slice(0, usual.length > most + 1 ? most : undefined);
  const rivals = accounts.flatMap(({ relatives }) => relatives);
  // Who else may be a parent is the point of a card, while the other accounts of a long roll can wait.
  const isShort = usual.length + rivals.length <= most + 1;
  const told = sort === 'parents' ? accounts.slice(0, MOST_ACCOUNTS) : isShort ? accounts : [];
  const said = new Set([...shown, ...told.flatMap(({ relatives }) => relatives)]);
  const unsaid = new Set([...usual, ...rivals].filter((one) => !said.has(one)));
  const implied = heading.startsWith('Lover') ? ['a lover'] : [];

  const first = `- ${heading}: ${named(shown, path, workspace, told.length > 0 ? 0 : unsaid.size, implied)}`;
  const count = unsaid.size > 0 ? [`Further accounts name ${unsaid.size} more`] : [];
  const others = sort === 'lovers' ? 'partners' : nameOfPath(path, true);
  const untold = accounts.filter((account) => !told.includes(account));
  return {
    text: told.length > 0 ? `${[first, ...versionsOf(told, group, workspace), ...count].join('. ')}.` : first,
    more: paragraphs(
      theRest(`Other ${others}`, usual.slice(shown.length)),
      ...[...groupBy(untold, ({ teller }) => teller)].map(([teller, same]) =>
        theRest(
          `${capitalised(others)} ${teller ? `according to ${teller}` : 'in other accounts'}`,
          [...new Set(same.flatMap(({ relatives }) => relatives))].filter((one) => unsaid.has(one)),
        ),
      ),
    ),
  };
}

/** A sentence for each author, and one for the accounts that have none. Couples are kept apart. */
function versionsOf(accounts: Account[], { sort, path }: KinGroup, workspace: Workspace): string[] {
  return [...groupBy(accounts, ({ teller }) => teller)].map(([teller, same]) => {
    const said = [`in ${teller}`, `in ${SOME_ACCOUNTS}`];
    const versions = [...new Set(same.map(({ relatives }) => named(relatives, path, workspace, 0, said)))];
    const hasCouples = sort === 'parents' && same.some(({ relatives }) => relatives.length > 1);
    const names = hasCouples ? versions.join('; or ') : listOf(versions, 'or');
    return `${teller ? `According to ${literal(teller)}` : 'In other accounts'}: ${names}`;
  });
}
