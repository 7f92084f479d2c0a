import { describeEntry } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import { cultureLabel } from '../../lore/vocabulary.js';
import type { Draft } from '../../research/planner.js';
import { getRelatives } from '../../research/tools/get-relatives.js';
import { relateDeities } from '../../research/tools/relate-deities.js';
import type { Relative } from '../../search/graph/relative.js';
import { similarDeities } from '../../search/graph/similar-deities.js';
import { bold, literal, paragraphs } from '../../text/markdown.js';
import { listOf } from '../../text/phrasing.js';
import { consultOnce, type PlanContext } from '../plan.js';
import { named, quotesOf } from './name-relatives.js';

const MOST_SHOWN = 3;
const TO_EQUIVALENT = [{ link: 'equivalent' } as const];

/** Where no source names the equivalent asked for: one reached through a third deity, or else the most alike. */
export async function planEquivalents(
  deity: Entry,
  elsewhere: Relative[],
  cultures: string[],
  context: PlanContext,
): Promise<Draft> {
  const { workspace } = context;
  const kind = `${listOf(cultures.map(cultureLabel), 'or')} equivalent`.trim();
  const name = literal(deity.name);

  if (elsewhere.length > 0) {
    const thought = `No source names a ${kind} outright, so I try the equivalents of its equivalents.`;
    const { kin } = await consultOnce(context, thought, getRelatives, {
      deity: deity.id,
      path: ['equivalent', 'equivalent'],
    });
    const indirect = (kin[0]?.relatives ?? [])
      .filter((relative) => relative.deity?.cultures.some((culture) => cultures.includes(culture)))
      .slice(0, MOST_SHOWN);
    const links = indirect.flatMap(({ chain }) => chain);
    if (indirect.length > 0) {
      const lead = `The nearest ${kind} of ${name} is indirect: ${named(indirect, kin[0]?.path ?? [], workspace)}.`;
      const ids = [deity.id, ...links.flatMap(({ source, target }) => [source, target])];
      return { text: [lead, ...quotesOf(links, workspace)].join('\n'), ids, answerIds: indirect.map(({ id }) => id) };
    }
  }

  const similar = await similarDeities(workspace.library, deity, MOST_SHOWN, cultures);
  const ids = [deity, ...similar].map(({ id }) => id);
  if (similar.length > 0) {
    await consultOnce(context, `No source names a ${kind}, so I look for deities with the same roles.`, relateDeities, {
      deities: ids,
    });
  }
  const alike = similar.map(
    (other) => `${bold(other.name)} (${describeEntry(other, deity.roles)}) ${workspace.sources.citeDeity(other)}`,
  );
  const shown = elsewhere.slice(0, MOST_SHOWN);
  const text = paragraphs(
    `My sources name no ${kind} of ${name}, the ${describeEntry(deity)} ${workspace.sources.citeDeity(deity)}.`,
    alike.length > 0 && `Most alike by role: ${listOf(alike)}.`,
    shown.length > 0 && `They do equate ${name} with ${named(shown, TO_EQUIVALENT, workspace)}.`,
  );
  return {
    text,
    ids: [...ids, ...shown.map(({ id }) => id)],
    confidence: similar.length + shown.length > 0 ? 'unsure' : 'none',
  };
}
