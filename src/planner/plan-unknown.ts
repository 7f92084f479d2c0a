import { UserError } from '../base/errors.js';
import { describeEntry } from '../lore/describe.js';
import type { Draft } from '../research/planner.js';
import { readWikipedia } from '../research/tools/read-wikipedia.js';
import { citeMatch, namesOf } from '../research/tools/reports.js';
import { type PassageOfPage, searchPassages } from '../research/tools/search-passages.js';
import { searchWikipedia } from '../research/tools/search-wikipedia.js';
import { unknownName } from '../search/library/resolve-entry.js';
import { hasCue } from '../search/terms/terms.js';
import { blockQuote, bold, literal } from '../text/markdown.js';
import { displayName, foldName } from '../text/names.js';
import { capitalised } from '../text/phrasing.js';
import { splitSentences } from '../text/sentences.js';
import { splitWords } from '../text/words.js';
import { consultOnce, type Plan, type PlanContext } from './plan.js';

const DIVINE = /\b(?:gods?|goddess|deity|divinity|mytholog\w+)\b/i;
const MOST_MENTIONS = 2;
const NAMES_IT = 0.5;
const MOST_SALVAGED = 12;
const SUGGESTION = 'Try “Who are the Norse goddesses?” or “Egyptian gods but no sun ones”.';

/** A name with no page: Wikipedia may have one, and other pages may speak of it. */
export async function* planUnknownName(
  { name, isInSources }: { name: string; isInSources: boolean },
  context: PlanContext,
): Plan {
  const { library } = context.workspace;
  const thought = `No deity in my index is called “${name}”, so I search the text for it.`;
  const found = yield* consultOnce(context, thought, searchPassages, { query: name });
  const live = yield* lookUpLive(name, context);
  // Only with a capital is the word a name.
  const namesIt = ({ sentence }: PassageOfPage): boolean =>
    ` ${foldName(sentence.replace(/['’]s\b/g, ''))} `.includes(` ${foldName(name)} `) &&
    splitWords(sentence).some(
      ({ text, folded }) => folded === foldName(name).split(' ')[0] && text !== text.toLowerCase(),
    );
  const mentions = found
    .filter((match) => isInSources && match.coverage >= NAMES_IT && namesIt(match))
    .slice(0, MOST_MENTIONS);
  if (live) return live;
  if (mentions.length === 0) {
    return salvaged(context) ?? { text: literal(unknownName(library, name)), ids: [], isEmptyHanded: true };
  }
  const quotes = mentions.map((match) => blockQuote(match.sentence, citeMatch(match, context.workspace)));
  const lead = `I found no deity’s page for ${bold(capitalised(name))} in my sources, but other pages mention the name:`;
  return { text: [lead, ...quotes].join('\n'), ids: mentions.map(({ deity }) => deity.id) };
}

// biome-ignore lint/correctness/useYield: a plan that needs no tool is still a plan
export async function* planNothingFound(isOnTopic: boolean, context: PlanContext): Plan {
  // "Who did this?" may well be about a myth that the sources do not tell.
  const verdict = hasCue(context.terms, 'who', 'whose')
    ? 'I found no deity in my sources who fits that, and I only answer questions about deities.'
    : 'That does not seem to be about deities, and I found nothing on it in my sources.';
  const text = `${isOnTopic ? 'I found nothing in my sources that answers that.' : verdict} ${SUGGESTION}`;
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

async function* lookUpLive(name: string, context: PlanContext): Plan<Draft | undefined> {
  const { liveWiki, workspace } = context;
  if (!liveWiki) return undefined;
  try {
    const results = yield* consultOnce(
      context,
      'It is not in my index; Wikipedia may know it.',
      searchWikipedia(liveWiki),
      { query: name },
    );
    const namesakes = results.filter(({ title }) => foldName(displayName(title)) === foldName(name));
    const title = (namesakes.find((result) => DIVINE.test(`${result.title} ${result.snippet}`)) ?? namesakes[0])?.title;
    const page = title
      ? yield* consultOnce(context, 'There is a page of that name.', readWikipedia(liveWiki), { title })
      : undefined;
    const quote = splitSentences(page?.section.text ?? '')
      .slice(0, 2)
      .join(' ');
    if (!page || !DIVINE.test(quote)) return undefined;
    const citation = workspace.sources.cite({ title: page.title, url: page.section.url, quote });
    return {
      text: `${bold(displayName(page.title))} is not among the deities in my index, but Wikipedia says:\n${blockQuote(quote, citation)}`,
      ids: [],
    };
  } catch (error) {
    // The thread has shown why Wikipedia could not be read; the answer is then the one without it.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
