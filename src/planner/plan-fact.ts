import type { Entry } from '../lore/entry.js';
import type { Draft } from '../research/planner.js';
import { citeMatch } from '../research/tools/reports.js';
import { searchPassages } from '../research/tools/search-passages.js';
import type { FoundPassage } from '../search/find-passages.js';
import { type Query, queryOf } from '../search/reading/query.js';
import { blockQuote, bold, paragraphs } from '../text/markdown.js';
import { capitalised, listOf } from '../text/phrasing.js';
import { splitSentences } from '../text/sentences.js';
import { drawFact } from './draw-fact.js';
import { consultOnce, type PlanContext } from './plan.js';
import { portrait } from './plan-description.js';
import { planNothingFound } from './plan-unknown.js';

/** Longer words are no heading for a quote that repeats them. */
const LONGEST_FACT = 90;

/** Answers from prose: the fact, then the sentence that states it. `deities` are those whom the question names. */
export async function planFact({ deities }: { deities: Entry[] }, context: PlanContext): Promise<Draft> {
  const query = queryOf(context.terms);
  const draft = await planReading(context);
  if (draft) return draft;
  if (deities.length === 0 || !query.isOnTopic) return planNothingFound(query.isOnTopic, context);
  const ids = deities.map(({ id }) => id);
  context.workspace.add(ids);
  const lead = `My sources on ${listOf(deities.map(({ name }) => bold(name)))} do not say.`;
  const [only, ...others] = deities;
  const about = only && others.length === 0 && portrait(only, context.workspace);
  return { text: paragraphs(lead, about), confidence: 'none', ids, answerIds: [] };
}

/** Undefined where no passage seems to answer. */
export async function planReading(context: PlanContext): Promise<Draft | undefined> {
  const query = queryOf(context.terms);
  const args = { query: context.question };
  const [best] = await consultOnce(context, 'I look for the sentences that answer this.', searchPassages, args);
  if (!best || best.confidence === 'none') return undefined;
  const told = [best, ...(best.rival ? [best.rival] : [])] as const;
  const quotes = new Set(told.map((found) => quoteOf(found, context)));
  const drawing = drawFact(best, query);
  context.workspace.add(drawing.ids);
  return { text: `${leadOf(told, query)}\n${paragraphs(...quotes)}`, confidence: best.confidence, ...drawing };
}

function leadOf(told: readonly [FoundPassage, ...FoundPassage[]], { wanted }: Query): string {
  const facts = told.flatMap(({ answer }) => (answer && answer.text.length <= LONGEST_FACT ? answer.text : []));
  const [{ confidence, entry, answer }] = told;
  if (confidence === 'sure')
    return facts[0] ? `${bold(capitalised(facts[0]))}.` : `From the page on ${bold(entry.name)}:`;
  // Words cut from a story make no sense alone unless they are the right ones.
  return answer && facts[0] && wanted !== 'account'
    ? `Perhaps ${listOf(facts.map(bold), 'or')}, but I’m not sure.`
    : 'I’m not sure. This may help:';
}

/** A sentence that names both, where no relation joins them. */
export async function sentenceOnBoth([first, second]: Entry[], context: PlanContext): Promise<string | undefined> {
  if (!first || !second) return undefined;
  const { library, sources } = context.workspace;
  const namesBoth = (text: string): boolean => text.includes(first.name) && text.includes(second.name);
  for (const entry of [first, second]) {
    for (const passage of await library.store.passages(entry.id)) {
      const sentence = namesBoth(passage.text) && splitSentences(passage.text).find(namesBoth);
      if (sentence) return `They do say:\n${blockQuote(sentence, sources.citePassage(entry.title, passage, sentence))}`;
    }
  }
  return undefined;
}

function quoteOf(found: FoundPassage, { workspace }: PlanContext): string {
  const { sentence, passage } = found;
  const isCut = /[,;:] $/.test(passage.text.slice(0, Math.max(0, passage.text.indexOf(sentence))));
  return blockQuote(isCut ? `…${sentence}` : sentence, citeMatch(found, workspace));
}
