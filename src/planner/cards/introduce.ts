import { otherEnd } from '../../lore/relation.js';
import type { Workspace } from '../../research/workspace.js';
import type { Subject } from '../../search/library/pageless.js';
import { hasNoPage, mentionsOf } from '../../search/library/resolve-subject.js';
import { blockQuote, bold, literal } from '../../text/markdown.js';
import { portrait } from '../plan-description.js';

const MOST_QUOTES = 2;

/** An entry's opening words. For someone with no page, where they are named and some of what is said there. */
export async function introduce(subject: Subject, workspace: Workspace): Promise<string> {
  if (!subject.namedOn) return portrait(subject, workspace);
  const { library, sources } = workspace;
  const ties = await library.store.relations([subject.id]);
  const stated = ties.flatMap(({ evidence }) => evidence).filter(({ quote }) => /[.!?]\W*$/.test(quote));
  const evidence = stated.length > 0 ? stated : await mentionsOf(library, subject.name);
  const quotes = [...new Map(evidence.map((one) => [one.quote, one])).values()]
    .slice(0, MOST_QUOTES)
    .map((one) => blockQuote(one.quote, sources.citeEvidence(one)));
  const lead = `${bold(subject.name)} ${literal(hasNoPage(subject))}.`;
  return [lead, ...quotes].join('\n');
}

/** Without a page, nothing tells two of one name apart, unless their relatives are tied to one another. */
export async function noteNamesakes({ id, name, namedOn = [] }: Subject, { library }: Workspace): Promise<void> {
  if (namedOn.length < 2) return;
  const ends = (await library.store.relations([id])).map((tie) => otherEnd(tie, id));
  const paged = [...new Set(ends)].filter((end) => library.entry(end));
  if (paged.length < 2) return;
  const among = (await library.store.relations(paged)).filter(
    ({ source, target }) => paged.includes(source) && paged.includes(target),
  );
  if (paged.every((one) => among.some(({ source, target }) => source === one || target === one))) return;
  library.notes.add(`These pages may not all mean the same ${name}.`);
}
