import { describeEntry, describeGroup } from '../lore/describe.js';
import type { Entry, EntryFilter } from '../lore/entry.js';
import { statedFact } from '../lore/fact.js';
import { pagelessId } from '../lore/relation.js';
import { roleLabel } from '../lore/vocabulary.js';
import { toArguments } from '../research/tools/filter-arguments.js';
import { searchDeities } from '../research/tools/search-deities.js';
import { roleEvidence } from '../search/graph/shared-roles.js';
import { roleFit } from '../search/list-deities.js';
import { termsOf } from '../search/terms/terms.js';
import { blockQuote, bold, paragraphs } from '../text/markdown.js';
import { consultOnce, type Plan, type PlanContext } from './plan.js';
import { planReading } from './plan-fact.js';

const CANDIDATES = 6;
const MOST_RUNNERS_UP = 2;
/** Below this, the best has only a kindred role, or only some of those asked for. */
const LEAST_FIT = 0.55;

/** "Who is the Greek god of wine?" needs no reading: the tags say it. */
export async function* planRole(filter: EntryFilter, context: PlanContext): Plan {
  const { library, sources } = context.workspace;
  const { roles = [], cultures = [] } = filter;
  const wanted = describeGroup(filter, false);
  const args = { ...toArguments(filter), limit: CANDIDATES };
  const { found } = yield* consultOnce(context, `The question asks for the ${wanted}.`, searchDeities, args);
  const all = found.map(({ deity }) => deity);
  const saidGod = termsOf(context.terms, 'deity').some(({ gender }) => gender === 'male');
  const best = (saidGod && all.slice(0, 2).find(({ gender }) => gender !== 'female')) || all[0];
  const isPlain = best && roleFit(best, roles) >= LEAST_FIT;
  const read = isPlain ? undefined : yield* planReading(context);
  if (read && (!best || read.confidence === 'sure')) return read;
  if (!best) return { text: `My sources call no one the ${wanted}.`, ids: [], isEmptyHanded: true };

  const role = roles.find((tag) => best.roles.includes(tag));
  const stated = role ? await roleEvidence(library, best, role) : undefined;
  const evidence = stated ?? { quote: best.summary, url: best.url, page: best.title };
  const lead = `${isPlain ? '' : 'I’m not sure. The nearest is '}${bold(best.name)}, the ${describeEntry(best, roles)}.`;
  const others = all.filter((other) => other !== best).slice(0, cultures.length > 0 ? MOST_RUNNERS_UP : CANDIDATES);
  const lineOf = (other: Entry): string =>
    `- ${bold(other.name)}: ${describeEntry(other, roles)} ${sources.citeDeity(other)}`;
  const text = paragraphs(
    `${lead}\n${blockQuote(evidence.quote, sources.citeEvidence(evidence))}`,
    others.length > 0 && ['Others:', ...others.map(lineOf)].join('\n'),
  );
  const drawing = { ids: [best, ...others].map(({ id }) => id), answerIds: [best.id] };
  if (!isPlain || !role || others.length > 0) return { text, confidence: isPlain ? 'sure' : 'unsure', ...drawing };
  const fact = statedFact(best.id, best.gender === 'female' ? 'goddess of' : 'god of', pagelessId(roleLabel(role)), [
    evidence,
  ]);
  return { text, ...drawing, ids: [best.id, fact.target], sketch: { facts: [fact] } };
}
