import { groupBy } from '../base/group-by.js';
import { citeAncient, tellerOf } from '../lore/ancient-source.js';
import type { Draft } from '../research/planner.js';
import { searchPassages } from '../research/tools/search-passages.js';
import { type Attributed, attributedSentences } from '../search/reading/attributed.js';
import { deitiesOf } from '../search/terms/subjects.js';
import { blockQuote, bold, literal, paragraphs } from '../text/markdown.js';
import { capitalised, listOf } from '../text/phrasing.js';
import { consultOnce, type PlanContext } from './plan.js';

/** The ranking model's logits for a sentence that is on the topic, and for one that states it. */
const LEAST = { onTopic: 0, stated: 4 };
const MOST = { versions: 4, inMore: 8, texts: 3 };

/** What each ancient author tells of a topic. Undefined with fewer than two. */
export async function planVersions(topic: string, context: PlanContext): Promise<Draft | undefined> {
  const found = await sentencesOn(
    topic,
    `This asks how the accounts of ${topic} differ, so I look for who tells what.`,
    context,
  );
  const told = found.filter(
    ({ score, sources, isUnderTopic }) => (isUnderTopic || score >= LEAST.onTopic) && !sources[0]?.isFootnote,
  );
  const byTeller = groupBy(told, ({ sources: [source] }) => (source ? tellerOf(source) : ''));
  const versions = [...byTeller.values()].flatMap(([best]) => best ?? []).slice(0, MOST.inMore);
  if (versions.length < 2) return undefined;
  const lines = versions.map((version) => {
    const tellers = version.sources.filter(({ isFootnote }) => !isFootnote).map(tellerOf);
    return `${bold(capitalised(listOf([...new Set(tellers)])))}\n${quoteOf(version, context)}`;
  });
  return {
    text: paragraphs(`Accounts of ${literal(topic)}, as my sources attribute them:`, ...lines.slice(0, MOST.versions)),
    more: paragraphs(...lines.slice(MOST.versions)) || undefined,
    ids: subjectIds(context),
    answerIds: [],
  };
}

/** Undefined where no sentence on the topic names an ancient text. */
export async function planAncientText(topic: string, context: PlanContext): Promise<Draft | undefined> {
  const found = await sentencesOn(
    topic,
    `This asks for the ancient source of “${topic}”, so I look for a sentence that names one.`,
    context,
  );
  const stated = found.find(({ score, holdsEveryWord }) => score >= LEAST.stated && holdsEveryWord);
  // An account is often attributed only in its first sentence, so the topic's own section comes next.
  const best = stated ?? found.find(({ score, isUnderTopic }) => isUnderTopic || score >= LEAST.onTopic);
  if (!best) return undefined;
  const texts = listOf(best.sources.slice(0, MOST.texts).map((source) => bold(citeAncient(source))));
  const isSure = stated !== undefined;
  const lead = isSure
    ? `${texts}, ${best.sources[0]?.isFootnote ? 'which the page cites for this' : 'as the page tells it'}:`
    : `${texts} is named for the nearest statement, but I’m not sure that it says just this:`;
  return {
    text: `${lead}\n${quoteOf(best, context)}`,
    confidence: isSure ? 'sure' : 'unsure',
    ids: subjectIds(context),
    answerIds: [],
  };
}

async function sentencesOn(topic: string, thought: string, context: PlanContext): Promise<Attributed[]> {
  const found = await consultOnce(context, thought, searchPassages, { query: topic });
  return attributedSentences(context.workspace.library, found, context.gathering.signal);
}

function quoteOf({ entry, passage, sentence }: Attributed, { workspace }: PlanContext): string {
  return blockQuote(sentence, workspace.sources.citePassage(entry.title, passage, sentence));
}

function subjectIds({ terms, workspace }: PlanContext): string[] {
  const ids = deitiesOf(terms).map(({ id }) => id);
  workspace.add(ids);
  return ids;
}
