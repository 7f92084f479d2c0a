import { type Hop, nameOfPath } from '../../lore/kinship.js';
import type { Workspace } from '../../research/workspace.js';
import type { Relative } from '../../search/graph/relative.js';
import { literal, paragraphs } from '../../text/markdown.js';
import { capitalised, listOf } from '../../text/phrasing.js';
import { bestKnown, MOST_IN_A_SENTENCE, named, quotesOf, rollOf, theRest } from './name-relatives.js';
import { rivalAccounts, splitUsual } from './usual-relatives.js';

export interface Telling {
  text: string;
  more?: string;
  /** Those whom it gives as the answer. */
  answers: Relative[];
  /** Those whom it names besides. */
  others: Relative[];
  /** The sources do not say who is of the gender asked for. */
  isUnsure?: boolean;
  /** It says how many the sources name. */
  isCounted?: boolean;
}

export interface Asked {
  owner: string;
  path: Hop[];
  /** The words before and after the kind of relative: "Roman " and " among the deities of war". */
  culture?: string;
  among?: string;
}

const MOST_ACCOUNTS = 3;

/** "A's mother is **B** [1].", then the words of the source, then what other accounts say. */
export function tellRelatives(asked: Asked, all: Relative[], workspace: Workspace): Telling {
  const { path } = asked;
  const hop = path.at(-1);
  if (!hop?.gender) return tellKnown(asked, all, workspace);

  const neutral = [...path.slice(0, -1), { ...hop, gender: undefined }];
  const isKnown = ({ gender }: Relative): boolean => gender !== 'unknown';
  const [usual] = splitUsual(path, all);
  // A spouse who has no page is as much the answer as one who has.
  if (hop.link === 'consort')
    return tellKnown(usual.every(isKnown) ? asked : { ...asked, path: neutral }, all, workspace);
  if (!usual.some(isKnown)) {
    const told = tellKnown({ ...asked, path: neutral }, all, workspace);
    const isUnsure = usual.length > 1;
    const doubt = isUnsure && `My sources do not say which is the ${nameOfPath([hop])}.`;
    return { ...told, text: paragraphs(told.text, doubt), isUnsure };
  }
  const told = tellKnown(asked, all.filter(isKnown), workspace);
  const unknown = all.filter((one) => !isKnown(one));
  const heading = `${capitalised(nameOfPath(neutral, true))} whose gender is not given`;
  const aside = tellOthers(heading, unknown, path, workspace);
  return { ...told, text: paragraphs(told.text, aside.text), more: paragraphs(told.more, aside.more) || undefined };
}

function tellKnown(asked: Asked, relatives: Relative[], workspace: Workspace): Telling {
  const { path, culture = '', among = '' } = asked;
  const [usual, rarer] = splitUsual(path, relatives);
  // The affairs of a relative are no in-laws or step-parents.
  const lesser = path.length > 1 && path.at(-1)?.link === 'consort' ? [] : rarer;
  const owner = literal(asked.owner);
  const owners = /^the .*s$/.test(owner) ? `${owner}’` : `${owner}’s`;
  const kind = `${culture}${nameOfPath(path, usual.length > 1)}${among}`;
  const others =
    path.length === 1 && path[0]?.link === 'parent'
      ? tellRivalParents(relatives, lesser, path, workspace)
      : tellOthers(headingOfLesser(lesser, path), lesser, path, workspace);

  // Lovers in the picture of a wife would pass for wives.
  if (path.at(-1)?.link === 'consort') others.others = [];

  if (usual.length <= MOST_IN_A_SENTENCE) {
    const hedge = usual.every((one) => one.isRival) ? 'In some accounts, ' : '';
    const lead = capitalised(
      `${hedge}${owners} ${kind} ${usual.length > 1 ? 'are' : 'is'} ${named(usual, culture ? [] : path, workspace)}.`,
    );
    const quotes = quotesOf(
      usual.flatMap(({ chain }) => chain),
      workspace,
    );
    return { ...others, text: paragraphs([lead, ...quotes].join('\n'), others.text), answers: usual };
  }
  const { lines, citation, shown, rest } = rollOf(usual, path, workspace);
  const lead =
    rest.length > 0
      ? `My sources name ${usual.length} ${kind} of ${owner}. The best known${citation}:`
      : capitalised(`${owners} ${kind}${citation}:`);
  return {
    text: paragraphs(`${lead}\n${lines}`, others.text),
    more: paragraphs(theRest(`The other ${rest.length} ${kind} of ${asked.owner}`, rest), others.more) || undefined,
    answers: shown,
    isCounted: rest.length > 0,
    others: others.others,
  };
}

function headingOfLesser(lesser: Relative[], path: Hop[]): string {
  if (lesser.every((one) => one.isRival)) return 'In other accounts also';
  return path.at(-1)?.link === 'consort' ? 'Other consorts and lovers' : 'Others';
}

/** A line that names the first few, and leaves the rest for `more`. */
export function tellOthers(
  heading: string,
  all: Relative[],
  path: Hop[],
  workspace: Workspace,
): Omit<Telling, 'answers'> {
  if (all.length === 0) return { text: '', others: [] };
  const others = all.length > MOST_IN_A_SENTENCE + 1 ? bestKnown(all, MOST_IN_A_SENTENCE) : all;
  const rest = all.filter((one) => !others.includes(one));
  return { text: `${heading}: ${named(others, path, workspace, rest.length)}.`, more: theRest(heading, rest), others };
}

/** Each account apart, so that no two parents seem a couple who never were one. */
export function tellRivalParents(
  parents: Relative[],
  rivals: Relative[],
  path: Hop[],
  workspace: Workspace,
): Omit<Telling, 'answers'> {
  const accounts = rivals.length > 0 ? rivalAccounts(parents).slice(0, MOST_ACCOUNTS) : [];
  const others = [...new Set(accounts.flat())].filter((one) => rivals.includes(one));
  const rest = rivals.filter((one) => !others.includes(one));
  const versions = [...new Set(accounts.map((account) => named(account, path, workspace)))];
  const told = accounts.some(({ length }) => length > 1) ? versions.join('; or ') : listOf(versions, 'or');
  return {
    text: told && `In other accounts: ${told}${rest.length > 0 ? `; and ${rest.length} more` : ''}.`,
    more: theRest(`More ${nameOfPath(path, true)}, in other accounts`, rest),
    others,
  };
}
