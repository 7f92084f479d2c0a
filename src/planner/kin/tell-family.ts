import type { Entry } from '../../lore/entry.js';
import type { KinStep } from '../../lore/kinship.js';
import type { Relation } from '../../lore/relation.js';
import type { Draft } from '../../research/planner.js';
import type { Workspace } from '../../research/workspace.js';
import type { Kin } from '../../search/graph/relatives.js';
import type { Subject } from '../../search/library/pageless.js';
import { bold, paragraphs } from '../../text/markdown.js';
import { kinLines } from '../cards/kin-lines.js';
import { portrait } from '../plan-description.js';
import { type Drawing, drawingOf } from './drawing.js';
import { splitUsual } from './usual-relatives.js';

type Told = Pick<Draft, 'text' | 'more'>;

/** How many of each kind of relative stand around an entry that is only described. */
const CLOSEST: Record<KinStep, number> = { parent: 2, consort: 2, sibling: 2, child: 3, equivalent: 3 };

export function tellFamily(entry: Subject, kin: Kin[], workspace: Workspace): Told & Pick<Draft, 'confidence'> {
  const { text, more } = kinLines(
    kin.filter(({ path }) => path[0]?.link !== 'equivalent'),
    workspace,
  );
  if (text) return { text: `The family of ${bold(entry.name)}:\n${text}`, more };
  const lead = `My sources name no family of ${bold(entry.name)}.`;
  return { text: paragraphs(lead, !entry.namedOn && portrait(entry, workspace)), confidence: 'none' };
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
