import { z } from 'zod';
import { groupBy } from '../../base/group-by.js';
import type { Entry } from '../../lore/entry.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import { foldName } from '../../text/names.js';
import { capitalised, someOf } from '../../text/phrasing.js';
import { splitSentences } from '../../text/sentences.js';
import type { Workspace } from '../workspace.js';
import { defineLookup } from './lookup.js';
import { Misunderstanding } from './misunderstanding.js';
import { deityLine, pageText, passageLine, shownNames, tellingLine } from './reports.js';

export const PASSAGES_A_PART = 6;
const MOST_HEADINGS = 40;
const MOST_SHOWN_OF_A_KIND = 2;
const OPENING = /^(?:|lead|intro(?:duction)?|opening|summary|overview)$/;

export const readDeity = defineLookup({
  name: 'read_deity',
  description:
    'Reads the page of a god, hero, creature, group, place, object or story. With no section it gives the opening, ' +
    'the attributes (symbols, weapon, mount, abode and the like) and the names of the sections.',
  schema: z.object({
    deity: z.string(),
    section: z.string().optional(),
    part: z.coerce.number().int().min(1).optional().describe('For the next part of a long section: 2, 3 and so on.'),
  }),

  describe: ({ deity, section, part = 1 }, workspace) =>
    `Reading ${part > 1 ? 'on ' : ''}about ${shownNames([deity], workspace)}${section ? ` (${section})` : ''}`,

  async find({ part = 1, ...args }, workspace) {
    const deity = workspace.deity(args.deity);
    const all = await workspace.library.store.passages(deity.id);
    const headings = [...new Set(all.map(({ section }) => section))].filter(Boolean).slice(0, MOST_HEADINGS);
    const wanted = foldName(args.section ?? '');
    const holding = all.filter(({ section }) => wanted && foldName(section).includes(wanted));
    const exact = holding.filter(({ section }) => foldName(section) === wanted);
    // The sections under a heading often repeat it.
    const named = exact.length > 1 ? exact : holding;
    const isOpening = named.length === 0 && OPENING.test(wanted);
    const whole = isOpening ? all.filter(({ section }) => section === '') : named;
    if (!isOpening && whole.length === 0) {
      throw new Misunderstanding(
        `The page on ${deity.name} has no such section.`,
        `It has: ${pageText(headings.join('; '))}`,
      );
    }
    const passages = whole.slice((part - 1) * PASSAGES_A_PART, part * PASSAGES_A_PART);
    return { deity, headings, passages, isOpening, part, parts: Math.ceil(whole.length / PASSAGES_A_PART) };
  },

  report({ deity, headings, passages, isOpening, part, parts }, workspace) {
    const named = passages.flatMap(({ text }) => entriesNamedIn(workspace.library, text, deity));
    workspace.add([deity, ...named].map(({ id }) => id));
    const lines = [
      deityLine(deity, workspace),
      ...passages.map((passage) => passageLine(deity, passage, workspace)),
      ...(part < parts ? [`This is part ${part} of ${parts}: call again with part ${part + 1} to read on.`] : []),
      ...(part > Math.max(1, parts) ? [`There is no part ${part}: the section ends with part ${parts}.`] : []),
      ...(isOpening && part === 1 ? attributeLines(deity, workspace) : []),
      ...(isOpening && headings.length > 0 ? [`Sections: ${pageText(headings.join('; '))}`] : []),
    ];
    // The summary is the opening without its brackets of spellings.
    const [first = ''] = splitSentences(isOpening && part === 1 ? deity.summary : (passages[0]?.text ?? deity.summary));
    const display = [tellingLine(first, deity.title), ...(isOpening && part === 1 ? attributesInBrief(deity) : [])];
    return { text: lines.join('\n'), display: display.join('\n') };
  },
});

/** One line for each kind of attribute. */
export function attributeLines({ name, attributes }: Entry, workspace: Workspace): string[] {
  workspace.add(attributes.flatMap(({ entryId }) => entryId ?? []));
  return [...new Set(attributes.map(({ kind }) => kind))].map((kind) => {
    const values = attributes
      .filter((attribute) => attribute.kind === kind)
      .map(
        ({ value, evidence: [best] }) =>
          `${pageText(value)} ${best ? workspace.sources.citeEvidence(best, `${name} ${kind}: ${value}`) : ''}`,
      );
    return `${kind} of ${name}: ${values.join(', ')}`;
  });
}

function attributesInBrief({ attributes }: Entry): string[] {
  const kinds = [...groupBy(attributes, ({ kind }) => kind)].map(
    ([kind, values]) =>
      `${capitalised(kind)}: ${someOf(
        values.map(({ value }) => value),
        MOST_SHOWN_OF_A_KIND,
      )}.`,
  );
  return kinds.length > 0 ? [kinds.join(' ')] : [];
}
