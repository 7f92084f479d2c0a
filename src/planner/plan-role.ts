import { describeEntry, describeGroup } from '../lore/describe.js';
import type { Entry, EntryFilter } from '../lore/entry.js';
import { roleLabel } from '../lore/vocabulary.js';
import type { SourceBook } from '../research/grounding/source-book.js';
import type { Draft } from '../research/planner.js';
import { toArguments } from '../research/tools/filter-arguments.js';
import { searchDeities } from '../research/tools/search-deities.js';
import { roleFit } from '../search/list-deities.js';
import { termsOf } from '../search/terms/terms.js';
import { blockQuote, bold, paragraphs } from '../text/markdown.js';
import { capitalised } from '../text/phrasing.js';
import { drawingOfFacts, roleFacts } from './draw-roles.js';
import { consult, consultOnce, type PlanContext } from './plan.js';

const CANDIDATES = 6;
const MOST_RUNNERS_UP = 2;
/** Below this, the best has only a kindred role, or only some of those asked for. */
const LEAST_FIT = 0.55;

/** "Who is the Greek god of wine?" needs no reading: the tags say it. Undefined where they do not. */
export async function planRole(filter: EntryFilter, context: PlanContext): Promise<Draft | undefined> {
  const { library, sources } = context.workspace;
  const { roles = [], cultures = [] } = filter;
  const wanted = describeGroup(filter, false);
  const args = { ...toArguments(filter), limit: CANDIDATES };
  const { found } = await consultOnce(context, `The question asks for the ${wanted}.`, searchDeities, args);
  const saidGod = termsOf(context.terms, 'deity').some(({ gender }) => gender === 'male');
  const best = ((saidGod && found.slice(0, 2).find(({ deity }) => deity.gender !== 'female')) || found[0])?.deity;
  if (!best || roleFit(best, roles) < LEAST_FIT) return undefined;

  const all = [best, ...found.map(({ deity }) => deity).filter((other) => other !== best)];
  const others = all.slice(1, cultures.length > 0 ? 1 + MOST_RUNNERS_UP : undefined);
  // Within one culture the others are runners-up. Across cultures each is as good an answer.
  const facts = await roleFacts(library, cultures.length > 0 ? [best] : all, roles);
  const stated = facts.find(({ source }) => source === best.id)?.evidence[0];
  const evidence = stated ?? { quote: best.summary, url: best.url, page: best.title };
  const lead = `${bold(best.name)}, the ${describeEntry(best, roles)}.`;
  const proof = blockQuote(evidence.quote, sources.citeEvidence(evidence));
  const lineOf = (other: Entry): string =>
    `- ${bold(other.name)}: ${describeEntry(other, roles)} ${citeRole(other, roles, sources)}`;
  const text = paragraphs(`${lead}\n${proof}`, others.length > 0 && ['Others:', ...others.map(lineOf)].join('\n'));
  return {
    text,
    proof,
    isRanked: true,
    ...(stated ? drawingOfFacts(facts, 'source') : { ids: [best.id], answerIds: [best.id] }),
  };
}

/** One god for each filter's role, and nobody twice. */
export async function planOneEach(filters: EntryFilter[], context: PlanContext): Promise<Draft> {
  const { library, sources } = context.workspace;
  const calls = filters.map((filter) => ({ ...toArguments(filter), limit: CANDIDATES }));
  const findings = await consult(
    context,
    'The question asks for one god for each of several roles.',
    searchDeities,
    calls,
  );
  const taken = new Map<Entry, string[]>();
  const lines = filters.map(({ roles = [] }, at) => {
    const free = (findings[at]?.found ?? []).map(({ deity }) => deity).filter((deity) => !taken.has(deity));
    const deity = free.find((each) => roleFit(each, roles) >= LEAST_FIT) ?? free[0];
    const heading = `- ${capitalised(roles.map(roleLabel).join())}`;
    if (!deity) return `${heading}: my sources have none`;
    taken.set(deity, roles);
    return `${heading}: ${bold(deity.name)}, ${describeEntry(deity, roles)} ${citeRole(deity, roles, sources)}`;
  });
  const facts = (await Promise.all([...taken].map(([deity, roles]) => roleFacts(library, [deity], roles)))).flat();
  const drawing = drawingOfFacts(facts, 'source');
  const ids = [...new Set([...[...taken.keys()].map(({ id }) => id), ...drawing.ids])];
  return {
    text: ['One for each role:', ...lines].join('\n'),
    ...drawing,
    ids,
    title: 'One god for each role',
    isEmptyHanded: taken.size === 0,
  };
}

/** Cites the sentence that states the role which is shown beside the name. */
export function citeRole(deity: Entry, asked: string[], sources: SourceBook): string {
  const role = asked.find((each) => deity.roles.includes(each)) ?? deity.roles[0];
  const evidence = role ? deity.roleEvidence?.[role] : undefined;
  return evidence ? sources.citeEvidence(evidence) : sources.citeDeity(deity);
}
