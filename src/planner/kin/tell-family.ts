import type { Entry } from '../../lore/entry.js';
import { type KinStep, nameOfPath } from '../../lore/kinship.js';
import type { Relation } from '../../lore/relation.js';
import type { Draft } from '../../research/planner.js';
import type { Workspace } from '../../research/workspace.js';
import type { Kin } from '../../search/graph/relatives.js';
import { bold, paragraphs } from '../../text/markdown.js';
import { capitalised } from '../../text/phrasing.js';
import { portrait } from '../plan-description.js';
import { type Drawing, drawingOf } from './drawing.js';
import { named, theRest } from './name-relatives.js';
import { tellRivalParents } from './tell-relatives.js';
import { splitUsual } from './usual-relatives.js';

type Told = Pick<Draft, 'text' | 'more'>;

/** How many of each kind of relative stand around an entry that is only described. */
const CLOSEST: Record<KinStep, number> = { parent: 2, consort: 2, sibling: 2, child: 3, equivalent: 3 };
/** Names in one line of a family: about two lines on a phone. */
const MOST_IN_A_LINE = 6;

export function tellFamily(entry: Entry, kin: Kin[], workspace: Workspace): Told & Pick<Draft, 'confidence'> {
  const { text, more } = kinLines(
    kin.filter(({ path }) => path[0]?.link !== 'equivalent'),
    workspace,
  );
  if (text) return { text: `The family of ${bold(entry.name)}:\n${text}`, more };
  const lead = `My sources name no family of ${bold(entry.name)}.`;
  return { text: paragraphs(lead, portrait(entry, workspace)), confidence: 'none' };
}

/** A line for each kind of relative, with rival parents kept apart and long rolls counted. */
export function kinLines(kin: Kin[], workspace: Workspace, most = MOST_IN_A_LINE): Told {
  const lines = kin
    .filter(({ relatives }) => relatives.length > 0)
    .map(({ path, relatives }): Told => {
      const [usual, others] = splitUsual(path, relatives);
      if (path[0]?.link === 'parent') {
        const rivals = tellRivalParents(relatives, others, path, workspace);
        const line = `- ${capitalised(nameOfPath(path, usual.length > 1))}: ${named(usual, path, workspace)}`;
        return { text: rivals.text ? `${line}. ${rivals.text}` : line, more: rivals.more };
      }
      const all = [...usual, ...others];
      const shown = all.slice(0, all.length > most + 1 ? most : undefined);
      const rest = all.slice(shown.length);
      return {
        text: `- ${capitalised(nameOfPath(path, all.length > 1))}: ${named(shown, path, workspace, rest.length)}`,
        more: theRest(`Other ${nameOfPath(path, true)}`, rest),
      };
    });
  return {
    text: lines.map(({ text }) => text).join('\n'),
    more: paragraphs(...lines.map(({ more }) => more)) || undefined,
  };
}

export function closestKin(kin: Kin[]): Kin[] {
  return kin.map(({ path, relatives }) => ({
    path,
    relatives: splitUsual(path, relatives)[0].slice(0, CLOSEST[path[0]?.link ?? 'child']),
  }));
}

export function drawingAround({ id }: Entry, kin: Kin[]): Drawing {
  return drawingOf(
    [id],
    kin.map(({ relatives }) => relatives),
  );
}

/** The lines of a family tree. A rival parent would tangle its generations, and is left to the text. */
export function isInTree({ type, accounts = [0] }: Relation): boolean {
  return (type === 'parent' || type === 'consort' || type === 'sibling') && accounts.includes(0);
}
