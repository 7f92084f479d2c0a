import type { LiveWiki } from '../lore/live-wiki.js';
import type { Gathering } from '../research/gathering.js';
import type { Lookup } from '../research/tools/lookup.js';
import type { Workspace } from '../research/workspace.js';
import type { Term } from '../search/terms/terms.js';
import type { Readings } from './question/read-inquiry.js';

export interface PlanContext extends Readings {
  gathering: Gathering;
  workspace: Workspace;
  /** The question as it would be asked on its own, and its terms. */
  question: string;
  terms: Term[];
  liveWiki?: LiveWiki;
  /** Ids that a model had found before it failed. */
  foundEarlier: string[];
}

/** Says the thought in the thread, and makes one look-up with each of the arguments. */
export function consult<Args, Finding>(
  { gathering }: PlanContext,
  thought: string,
  lookup: Lookup<Args, Finding>,
  calls: Args[],
): Promise<Finding[]> {
  gathering.think(thought);
  return gathering.lookUpEach(lookup, calls);
}

export function consultOnce<Args, Finding>(
  { gathering }: PlanContext,
  thought: string,
  lookup: Lookup<Args, Finding>,
  args: Args,
): Promise<Finding> {
  gathering.think(thought);
  return gathering.lookUp(lookup, args);
}
