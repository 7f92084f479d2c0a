import { describeGroup } from '../lore/describe.js';
import type { EntryFilter } from '../lore/entry.js';
import type { Draft } from '../research/planner.js';
import { tellEntry } from './cards/entry-card.js';
import { drawEntry } from './cards/random-card.js';
import { deityTitle } from './figure-title.js';
import type { PlanContext } from './plan.js';
import { triviaQuestion } from './quiz/trivia.js';

export async function planRandom(filter: EntryFilter, { workspace, gathering }: PlanContext): Promise<Draft> {
  const among = filter.types?.length ? describeGroup(filter) : 'entries';
  gathering.think(`I draw by lot among my ${among}, leaning to those with something to tell.`);
  const entry = await drawEntry(workspace.library, filter);
  return { ...(await tellEntry(workspace, entry)), image: entry.image, title: deityTitle(entry) };
}

export async function planTrivia(culture: string | undefined, { workspace, gathering }: PlanContext): Promise<Draft> {
  gathering.think('I make a question from a fact that my sources agree on.');
  return { ...(await triviaQuestion(workspace, culture)), hasSolution: true };
}
