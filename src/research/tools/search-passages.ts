import { z } from 'zod';
import type { Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import { answerFromProse, type ProseAnswer } from '../../search/answer-from-prose.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import type { Library } from '../../search/library/library.js';
import { counted } from '../../text/counted.js';
import { listOf, shortened, someOf } from '../../text/phrasing.js';
import type { Workspace } from '../workspace.js';
import { wordList } from './lenient-arguments.js';
import { defineLookup } from './lookup.js';
import { knownEntries } from './read-name.js';
import { passageLine, shownNames, tellingLine } from './reports.js';

const PASSAGES = 5;
const PAGES_NAMED = 5;

/** With the passages that a model is given, the likeliest first. */
export type FoundProse = ProseAnswer & { shown: { entry: Entry; passage: Passage }[] };

const schema = z.object({
  query: z.string().min(1).describe('A whole question, in English.'),
  deities: wordList.optional().describe('Searches only their pages.'),
});

export const searchPassages = defineLookup({
  name: 'search_passages',
  description:
    'Finds the passages that answer a question about a story or a fact. It also finds names that have no page.',
  schema,

  describe({ query, deities }, workspace) {
    const where = deities?.length ? `what is written of ${shownNames(deities, workspace)}` : 'the sources';
    return `Searching ${where} for “${shortened(query, 120)}”`;
  },

  find: (args, workspace, signal) => search(args, workspace, { signal }),

  report(found, workspace) {
    const { shown } = found;
    if (shown.length === 0) return { text: 'No passage matches. Try other words.', display: 'Found nothing on that.' };
    const named = shown.flatMap(({ passage, entry }) => entriesNamedIn(workspace.library, passage.text, entry));
    workspace.add([...shown.map(({ entry }) => entry), ...named].map(({ id }) => id));
    const lines = shown.map(({ passage, entry }) => passageLine(entry, passage, workspace));
    return { text: lines.join('\n'), display: whatWasWeighed(found) };
  },
});

/** The same search without the reader, for what must not wait for it. */
export const skimPassages: typeof searchPassages = {
  ...searchPassages,
  find: (args, workspace, signal) => search(args, workspace, { signal, isSkimmed: true }),
};

async function search(
  { query, deities: names = [] }: z.infer<typeof schema>,
  workspace: Workspace,
  options: { signal: AbortSignal; isSkimmed?: boolean },
): Promise<FoundProse> {
  const { library } = workspace;
  const pages = knownEntries(names, workspace, 'I searched every page');
  // Someone with no page may be told of anywhere.
  const unknown = names.filter((name) => pages.length < names.length && workspace.remarks.has(name));
  const filter = unknown.length === 0 && pages.length > 0 ? { ids: pages.map(({ id }) => id) } : undefined;
  const text = [query, ...unknown.filter((name) => !query.includes(name))].join(' ');
  const found = await answerFromProse(library, { text, filter, ...options });
  return { ...found, shown: await passagesToShow(library, found) };
}

/** The best few, one of each page asked about, and the passage after one that announces a list or begins the story. */
async function passagesToShow(
  library: Library,
  { guesses, tellings, ranked, query }: ProseAnswer,
): Promise<FoundProse['shown']> {
  const best = [...guesses.slice(0, 2).map(({ excerpt }) => excerpt), ...tellings];
  const leading = [...new Map(best.map((each) => [each.passage.id, each])).values()].slice(0, PASSAGES);
  const ofOtherPages = [...query.named].flatMap((entry) =>
    leading.some((each) => each.entry === entry) || query.named.size > 2
      ? []
      : (ranked.find((each) => each.entry === entry) ?? []),
  );
  const shown = new Map<string, FoundProse['shown'][number]>();
  for (const [at, { entry, passage }] of [...leading, ...ofOtherPages].entries()) {
    shown.set(passage.id, { entry, passage });
    if (!passage.text.endsWith(':') && (at > 0 || query.wanted !== 'account')) continue;
    const next = (await library.store.passages(entry.id)).find(({ position }) => position === passage.position + 1);
    if (next?.section === passage.section) shown.set(next.id, { entry, passage: next });
  }
  return [...shown.values()];
}

/** For members: which pages were weighed, and why the first of them leads. */
function whatWasWeighed({ ranked, shortAnswer, tellings: [telling] }: ProseAnswer): string {
  const best = shortAnswer?.excerpt ?? telling;
  const pages = someOf([...new Set(ranked.map(({ entry }) => entry.name))], PAGES_NAMED);
  const weighed = `Weighed ${counted(ranked.length, 'passage')} from ${pages}.`;
  if (!best) return weighed;
  const reasons = [
    best.passage === ranked[0]?.passage && 'it ranks highest for the question',
    best.headingFit > 0 && 'its heading fits',
    best.coverageOf(best.ownStems) > 0.99 && 'it holds all the question’s words',
    best.isOnPageAsked && 'it is on the page asked about',
  ].filter((reason) => reason !== false);
  const why = reasons.length > 0 ? listOf(reasons) : 'it agrees most with the others';
  const place = [best.entry.name, best.passage.section].filter(Boolean).join(' › ');
  return `${weighed}\nThe likeliest, as ${why}: ${tellingLine('sentence' in best ? best.sentence : best.text, place)}`;
}
