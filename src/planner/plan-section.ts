import type { Bookmark } from '../lore/bookmark.js';
import type { Draft } from '../research/planner.js';
import { readDeity } from '../research/tools/read-deity.js';
import { findSections, type Topic } from '../search/reading/sections.js';
import { listOf } from '../text/phrasing.js';
import { consultOnce, type PlanContext } from './plan.js';
import { tellFrom } from './tell-on.js';

const MOST_OFFERED = 5;
/** In characters: a story gets more room than other sections. */
const LONGEST_STORY = 1700;
const ASKED_FOR = { story: 'the story of', look: 'the look of', cult: 'the worship of', name: 'the name of' };

/** The section that is about what was asked, from its start. Undefined where no page has one. */
export async function planSection(topic: Topic, context: PlanContext): Promise<Draft | undefined> {
  const { workspace } = context;
  const [best, ...others] = await findSections(workspace.library, topic);
  if (!best) return undefined;
  const { entry, start, isByHeading } = best;
  const aspect = topic.aspect?.name ?? 'story';
  const wanted = `${topic.heading ? `the ${topic.heading} of` : ASKED_FOR[aspect]} ${listOf(topic.entries.map(({ name }) => name))}`;
  const place = start.section ? `The section “${start.section}”` : 'The opening';
  const thought = `This asks for ${wanted}. ${place} of the page on ${entry.name} ${isByHeading ? 'has the aptest heading' : 'tells the most events'}.`;
  await consultOnce(context, thought, readDeity, { deity: entry.id, section: start.section });

  const told = await tellFrom(workspace, start, aspect === 'story' ? LONGEST_STORY : undefined, topic.entries);
  const picture = aspect === 'story' ? {} : { ids: [entry.id], image: aspect === 'look' ? entry.image : undefined };
  return { ...told, ...picture, sections: others.slice(0, MOST_OFFERED).map((other) => other.start) };
}

export async function planReadOn(
  bookmark: Bookmark | undefined,
  { workspace, gathering }: PlanContext,
): Promise<Draft> {
  const entry = bookmark && workspace.library.entry(bookmark.entryId);
  if (!entry) {
    gathering.think('This asks me to go on, but the last reply left no place to go on from.');
    return { text: 'That is all that the page tells. Ask me about anyone in it.', ids: [], confidence: 'none' };
  }
  gathering.think(`This asks me to go on, so I read on in the page on ${entry.name}.`);
  return { ...(await tellFrom(workspace, bookmark)), title: [entry.name, bookmark.section].filter(Boolean).join(': ') };
}
