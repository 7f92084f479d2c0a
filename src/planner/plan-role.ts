import { describeEntry, describeGroup } from '../lore/describe.js';
import type { Entry, EntryFilter } from '../lore/entry.js';
import type { Draft } from '../research/planner.js';
import { toArguments } from '../research/tools/filter-arguments.js';
import { searchDeities } from '../research/tools/search-deities.js';
import { roleFit } from '../search/list-deities.js';
import { termsOf } from '../search/terms/terms.js';
import { blockQuote, bold, paragraphs } from '../text/markdown.js';
import { drawingOfFacts, roleFacts } from './draw-roles.js';
import { consultOnce, type PlanContext } from './plan.js';
import { planReading } from './plan-fact.js';

const CANDIDATES = 6;
const MOST_RUNNERS_UP = 2;
/** Below this, the best has only a kindred role, or only some of those asked for. */
const LEAST_FIT = 0.55;

/** "Who is the Greek god of wine?" needs no reading: the tags say it. */
export async function planRole(filter: EntryFilter, context: PlanContext): Promise<Draft> {
  const { library, sources } = context.workspace;
  const { roles = [], cultures = [] } = filter;
  const wanted = describeGroup(filter, false);
  const args = { ...toArguments(filter), limit: CANDIDATES };
  const { found } = await consultOnce(context, `The question asks for the ${wanted}.`, searchDeities, args);
  const saidGod = termsOf(context.terms, 'deity').some(({ gender }) => gender === 'male');
  const best = ((saidGod && found.slice(0, 2).find(({ deity }) => deity.gender !== 'female')) || found[0])?.deity;
  const isPlain = best && roleFit(best, roles) >= LEAST_FIT;
  const read = isPlain ? undefined : await planReading(context);
  if (read) return read;
  if (!best) return { text: `My sources call no one the ${wanted}.`, ids: [], isEmptyHanded: true };

  const all = [best, ...found.map(({ deity }) => deity).filter((other) => other !== best)];
  const others = all.slice(1, cultures.length > 0 ? 1 + MOST_RUNNERS_UP : undefined);
  // Within one culture the others are runners-up. Across cultures each is as good an answer.
  const facts = await roleFacts(library, cultures.length > 0 ? [best] : all, roles);
  const stated = facts.find(({ source }) => source === best.id)?.evidence[0];
  const evidence = stated ?? { quote: best.summary, url: best.url, page: best.title };
  const lead = `${isPlain ? '' : 'I’m not sure. The nearest is '}${bold(best.name)}, the ${describeEntry(best, roles)}.`;
  const lineOf = (other: Entry): string =>
    `- ${bold(other.name)}: ${describeEntry(other, roles)} ${sources.citeDeity(other)}`;
  const text = paragraphs(
    `${lead}\n${blockQuote(evidence.quote, sources.citeEvidence(evidence))}`,
    others.length > 0 && ['Others:', ...others.map(lineOf)].join('\n'),
  );
  if (!isPlain) return { text, confidence: 'unsure', ids: [best.id], answerIds: [] };
  return { text, ...(stated ? drawingOfFacts(facts, 'source') : { ids: [best.id], answerIds: [best.id] }) };
}
