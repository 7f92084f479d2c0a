import { displayName, foldName } from '../../lore/names.js';
import { splitSentences } from '../../lore/sentences.js';
import { UserError } from '../../lore/user-error.js';
import { unknownName } from '../library/resolve-deity.js';
import { readWikipedia } from '../tools/read-wikipedia.js';
import { namesOf } from '../tools/reports.js';
import { searchDeities } from '../tools/search-deities.js';
import { searchWikipedia } from '../tools/search-wikipedia.js';
import { blockQuote, bold, describeDeity, literal } from '../wording.js';
import { consultOnce, type Draft, type Plan, type PlanContext } from './plan.js';

const DIVINE = /\b(?:gods?|goddess|deity|divinity|mytholog\w+)\b/i;
const MOST_SALVAGED = 12;
const SUGGESTION = 'Try “Who are the Norse goddesses?” or “Egyptian gods but no sun ones”.';

export async function* planUnknownName(name: string, context: PlanContext): Plan {
  yield* consultOnce(context, `I do not recognise the name “${name}”, so I search for it.`, searchDeities, {
    query: name,
    limit: 1,
  });
  const live = yield* lookUpLive(name, context);
  return live ?? { text: literal(unknownName(context.workspace.library, name)), ids: [], isEmptyHanded: true };
}

// biome-ignore lint/correctness/useYield: a plan that needs no tool is still a plan
export async function* planNothingFound(isOnTopic: boolean, context: PlanContext): Plan {
  const text = isOnTopic
    ? `I found nothing in my sources that answers that. ${SUGGESTION}`
    : `That does not seem to be about deities, and I found nothing on it in my sources. ${SUGGESTION}`;
  return salvaged(context) ?? { text, ids: [], isEmptyHanded: true };
}

/** The rules read only English. A model that failed in mid-run may have understood, and found the right deities. */
function salvaged({ workspace, foundEarlier }: PlanContext): Draft | undefined {
  const deities = foundEarlier.flatMap((id) => workspace.library.deity(id) ?? []).slice(0, MOST_SALVAGED);
  if (deities.length === 0) return undefined;
  const lines = deities.map(
    (deity) => `- ${bold(deity.name)}: ${describeDeity(deity)} ${workspace.sources.citeDeity(deity)}`,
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
