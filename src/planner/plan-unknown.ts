import { UserError } from '../base/errors.js';
import { describeEntry } from '../lore/describe.js';
import type { Entry } from '../lore/entry.js';
import type { Draft } from '../research/planner.js';
import { readWikipedia } from '../research/tools/read-wikipedia.js';
import { namesOf } from '../research/tools/reports.js';
import { skimPassages } from '../research/tools/search-passages.js';
import { searchWikipedia } from '../research/tools/search-wikipedia.js';
import { unknownName } from '../search/library/resolve-entry.js';
import { subjectWithId } from '../search/library/resolve-subject.js';
import { type Excerpt, excerptsOf } from '../search/reading/excerpts.js';
import { blockQuote, bold, literal, paragraphs } from '../text/markdown.js';
import { displayName, foldName } from '../text/names.js';
import { capitalised } from '../text/phrasing.js';
import { splitSentences } from '../text/sentences.js';
import { splitWords } from '../text/words.js';
import { tellEntry } from './cards/entry-card.js';
import { deityTitle } from './figure-title.js';
import { consultOnce, type PlanContext } from './plan.js';
import { EXAMPLES } from './question/small-talk.js';
import { quotation } from './quotation.js';

const DIVINE = /\b(?:gods?|goddess|deity|divinity|mytholog\w+)\b/i;
const MOST_MENTIONS = 2;
const MOST_SALVAGED = 12;

/** A name with no page: Wikipedia may have one, and other pages may speak of it. */
export async function planUnknownName(
  { name, isInSources }: { name: string; isInSources: boolean },
  context: PlanContext,
): Promise<Draft> {
  const { library } = context.workspace;
  const thought = `I have no page on “${name}”, so I look for the name on other pages.`;
  const { ranked } = await consultOnce(context, thought, skimPassages, { query: name });
  const live = await lookUpLive(name, context);
  // Only with a capital is the word a name.
  const namesIt = ({ sentence }: Excerpt): boolean =>
    ` ${foldName(sentence.replace(/['’]s\b/g, ''))} `.includes(` ${foldName(name)} `) &&
    splitWords(sentence).some(
      ({ text, folded }) => folded === foldName(name).split(' ')[0] && text !== text.toLowerCase(),
    );
  const mentions = ranked
    .flatMap((each) => (isInSources && excerptsOf(each).find(namesIt)) || [])
    .slice(0, MOST_MENTIONS);
  if (live) return live;
  if (mentions.length === 0) {
    return salvaged(context) ?? { text: literal(unknownName(library, name)), ids: [], isEmptyHanded: true };
  }
  const quotes = mentions.map((match) => quotation(context.workspace, match.entry, [match], [capitalised(name)]));
  const lead = `I have no page on ${bold(capitalised(name))}, but other pages say:`;
  return {
    text: paragraphs(lead, ...quotes),
    confidence: 'unsure',
    ids: mentions.map(({ entry }) => entry.id),
    answerIds: [],
  };
}

/** Someone whom the pages name as a relative has a card, though no page. */
export async function planPageless(id: string, { workspace, gathering }: PlanContext): Promise<Draft | undefined> {
  const subject = await subjectWithId(workspace.library, id);
  if (!subject) return undefined;
  gathering.think(`I have no page on ${subject.name}, so I gather what other pages say of them.`);
  const card = await tellEntry(workspace, subject);
  workspace.add(card.ids);
  return { ...card, title: subject.name };
}

/** A question that cannot be read gets no guess, only the card of whomever it names. */
export async function planForeign(entry: Entry | undefined, context: PlanContext): Promise<Draft> {
  context.gathering.think(`This is not in English, so I go by the names in it alone.`);
  const notes = ['Without a model I can read only English.'];
  const nothing = { text: 'I found no name that I know in that. Please ask in English.', ids: [], isEmptyHanded: true };
  if (!entry) return { ...(salvaged(context) ?? nothing), notes };
  const card = await tellEntry(context.workspace, entry);
  const note = `${notes[0]} I’m not sure what was asked, so this is the card of ${entry.name}.`;
  return { ...card, image: entry.image, title: deityTitle(entry), confidence: 'unsure', notes: [note] };
}

export function nothingFound(isOnTopic: boolean, context: PlanContext): Draft {
  const text = isOnTopic
    ? 'I found nothing in my sources that answers that.'
    : `I found nothing on that in my sources, which are about gods and myths. ${EXAMPLES}`;
  return salvaged(context) ?? { text, ids: [], isEmptyHanded: true };
}

/** The rules read only English. A model that failed in mid-run may have understood, and found the right deities. */
function salvaged({ workspace, foundEarlier }: PlanContext): Draft | undefined {
  const deities = foundEarlier.flatMap((id) => workspace.library.entry(id) ?? []).slice(0, MOST_SALVAGED);
  if (deities.length === 0) return undefined;
  const lines = deities.map(
    (deity) => `- ${bold(deity.name)}: ${describeEntry(deity)} ${workspace.sources.citeDeity(deity)}`,
  );
  const lead = `I could not work out an answer without the model. Before it stopped, it had found ${literal(namesOf(deities))}:`;
  return { text: [lead, ...lines].join('\n'), ids: deities.map(({ id }) => id) };
}

async function lookUpLive(name: string, context: PlanContext): Promise<Draft | undefined> {
  const { liveWiki, workspace } = context;
  if (!liveWiki) return undefined;
  try {
    const results = await consultOnce(
      context,
      'It is not in my sources, but Wikipedia may know it.',
      searchWikipedia(liveWiki),
      { query: name },
    );
    const namesakes = results.filter(({ title }) => foldName(displayName(title)) === foldName(name));
    const title = (namesakes.find((result) => DIVINE.test(`${result.title} ${result.snippet}`)) ?? namesakes[0])?.title;
    const page = title
      ? await consultOnce(context, 'There is a page of that name.', readWikipedia(liveWiki), { title })
      : undefined;
    const quote = splitSentences(page?.section.text ?? '')
      .slice(0, 2)
      .join(' ');
    if (!page || !DIVINE.test(quote)) return undefined;
    const citation = workspace.sources.cite({ title: page.title, url: page.section.url, quote });
    return {
      text: `${bold(displayName(page.title))} is not in my own sources, but Wikipedia says:\n${blockQuote(quote, citation)}`,
      ids: [],
    };
  } catch (error) {
    // The thread has shown why Wikipedia could not be read; the answer is then the one without it.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
