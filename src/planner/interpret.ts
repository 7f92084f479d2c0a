import { describeGroup } from '../lore/describe.js';
import type { Figure } from '../lore/graph.js';
import type { Draft, Planner } from '../research/planner.js';
import { countMatching } from '../search/counts.js';
import type { Library } from '../search/library/library.js';
import { deitiesOf } from '../search/terms/subjects.js';
import { cleanQuestion } from '../text/clean-question.js';
import { titleFor } from './figure-title.js';
import { planFor } from './plan-for.js';
import type { Inquiry } from './question/inquiry.js';
import { exclusionsOf } from './question/read-groups.js';
import { readQuestion } from './question/read-question.js';

const SETTLED: Inquiry['kind'][] = ['small-talk', 'random', 'trivia', 'read-on'];

export const interpret: Planner = async (library, typed, history) => {
  const { text: question, shown, hasSpoiler } = cleanQuestion(typed);
  const { standalone, terms, ...readings } = await readQuestion(library, question, history);
  const asked = deitiesOf(terms).map(({ id }) => id);
  // The reading that is tried first, and once there is a draft, the one that gave it.
  let inquiry: Inquiry = readings.inquiries[0] ?? { kind: 'prose' };
  let title: string | undefined;
  return {
    question,
    standalone,
    terms,
    isForeign: inquiry.kind === 'foreign',
    isSettled: SETTLED.includes(inquiry.kind),
    exclusions: inquiry.kind === 'list' ? exclusionsOf(terms) : {},
    // A model may have been asked in another language, which the parser would take for typos.
    title: (isByModel) =>
      hasSpoiler
        ? shown
        : isByModel
          ? titleFor(inquiry, question, library)
          : (title ?? titleFor(inquiry, standalone, library)),
    focus: (ids) => asked.filter((id) => ids.includes(id)),
    caveats: (figure) => shortfalls(library, inquiry, figure),
    async draft(gathering): Promise<Draft> {
      const { workspace, liveWiki } = gathering;
      const foundEarlier = [...workspace.found];
      const planned = await planFor({
        ...readings,
        gathering,
        workspace,
        liveWiki,
        question: standalone,
        terms,
        foundEarlier,
      });
      [inquiry, title] = [planned.inquiry, planned.draft.title];
      return planned.draft;
    },
  };
};

function shortfalls(library: Library, inquiry: Inquiry, { graph }: Figure): string[] {
  if (inquiry.kind !== 'list') return [];
  const asked = inquiry.groups.reduce((sum, { count = 0 }) => sum + count, 0);
  const short = inquiry.groups.flatMap(({ count, filter, query }) => {
    const held = countMatching(library, filter);
    const found = query && inquiry.groups.length === 1 ? Math.min(held, graph.nodes.length) : held;
    return count && found < count ? `Found ${found} of the ${count} ${describeGroup(filter)} asked for.` : [];
  });
  const isCut = short.length === 0 && asked > graph.nodes.length && graph.nodes.length > 0;
  return isCut ? [`This shows ${graph.nodes.length} of the ${asked} deities asked for.`] : short;
}
