import type { Bookmark } from '../lore/bookmark.js';
import type { Entry } from '../lore/entry.js';
import type { Answer } from '../research/answer.js';
import { Workspace } from '../research/workspace.js';
import type { Library } from '../search/library/library.js';
import { findSections } from '../search/reading/sections.js';
import { paragraphs } from '../text/markdown.js';
import { cardAnswer } from './cards/card-answer.js';
import { tellEntry } from './cards/entry-card.js';
import { introduce } from './cards/introduce.js';
import { drawEntry } from './cards/random-card.js';
import { deityTitle } from './figure-title.js';
import { tellFrom } from './tell-on.js';

/** In characters: a few lines, and Read on has the rest. */
const STORY_LENGTH = 550;
/** Of this many drawn, the first with a story and an image is taken. */
const CANDIDATES = 6;

/** One entry for a server to meet: who it is, how its story starts, and its picture. `posted` ends with the latest. */
export async function dailyCard(library: Library, seed: string, posted: string[]): Promise<Answer> {
  const { entry, story } = await chooseEntry(library, seed, posted);
  const workspace = new Workspace(library);
  const card = await tellEntry(workspace, entry);
  const told = story && (await tellFrom(workspace, story, STORY_LENGTH));
  const text = told && paragraphs(await introduce(entry, workspace), told.text);
  const draft = told && text ? { ...card, text, more: undefined, readOn: told.readOn } : card;
  return cardAnswer(workspace, draft, { title: deityTitle(entry), focus: [entry.id] });
}

async function chooseEntry(library: Library, seed: string, posted: string[]): Promise<Candidate> {
  // An index too small for a year brings back the entry that has waited longest.
  const drawable = [...library.catalog.byId.values()].filter(({ isOverview }) => !isOverview);
  const notIds = [...new Set(posted.toReversed())].filter((id) => library.entry(id)).slice(0, drawable.length - 1);
  const draw = async (turn: number): Promise<Candidate> => {
    const entry = await drawEntry(library, { notIds }, `${seed} ${turn}`);
    return { entry, story: await storyOf(library, entry) };
  };
  const worth = ({ entry, story }: Candidate): number => (story ? 2 : 0) + (entry.image ? 1 : 0);
  const candidates = await Promise.all(Array.from({ length: CANDIDATES }, (_, turn) => draw(turn)));
  return candidates.reduce((best, candidate) => (worth(candidate) > worth(best) ? candidate : best));
}

interface Candidate {
  entry: Entry;
  story?: Bookmark;
}

async function storyOf(library: Library, entry: Entry): Promise<Bookmark | undefined> {
  const sections = await findSections(library, { entries: [entry], heading: '', wantsList: false });
  return sections.find(({ start }) => start.entryId === entry.id && start.section !== '')?.start;
}
