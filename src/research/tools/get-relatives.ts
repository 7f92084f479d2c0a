import { z } from 'zod';
import { type Hop, isOneOfAKind, KIN_WORDS, MOST_HOPS, nameOfPath } from '../../lore/kinship.js';
import type { Relation } from '../../lore/relation.js';
import { nameOf } from '../../search/graph/relative.js';
import { closeKin, type Kin, otherTies } from '../../search/graph/relatives.js';
import { capitalised, someOf } from '../../text/phrasing.js';
import { foldedWords } from '../../text/tokens.js';
import type { Workspace } from '../workspace.js';
import { wordList } from './lenient-arguments.js';
import { defineLookup } from './lookup.js';
import { idOf } from './read-name.js';
import { evidenceLine, namesOf, relationInWords, relationLine, relativeLines, shownNames } from './reports.js';
import { otherParentsOf, relativesAlong } from './wider-kin.js';

const MOST_LISTED = 40;
/** Of each kind, where all kinds were asked for. */
const MOST_OF_A_KIND = 15;
const MOST_QUOTED = 4;
const MOST_SHOWN_OF_A_KIND = 3;

interface FoundKin {
  ownerId: string;
  kin: Kin[];
  ties: Relation[];
  /** By the id of each child. */
  otherParents: Map<string, Relation[]>;
}

const kinPath = wordList
  .refine((words) => words.every((word) => hopsOfWord(word).length > 0), {
    error:
      'Use words such as mother, son, consort, sibling, cousin or equivalent. For deeds and other ties, give no path.',
  })
  .refine((words) => hopsOf(words).length <= MOST_HOPS, { error: `Take at most ${MOST_HOPS} steps.` });

export const getRelatives = defineLookup({
  name: 'get_relatives',
  description:
    'Gives the relatives of someone, or of a group’s members, each with its source and each child with the other parent. With no path it gives parents, consorts, siblings, children, ' +
    'equivalents in other pantheons, and other ties such as whom they slew.',
  schema: z.object({
    deity: z.string(),
    path: kinPath.optional().describe('English kin words, followed in turn: ["wife", "father"] is the wife’s father.'),
  }),

  describe({ deity, path }, workspace) {
    const kin = path?.length ? nameOfPath(hopsOf(path), !isOneOfAKind(hopsOf(path))) : 'family and other ties';
    return `Looking up the ${kin} of ${shownNames([deity], workspace)}`;
  },

  async find({ deity, path }, workspace): Promise<FoundKin> {
    const { library } = workspace;
    const ownerId = await idOf(deity, workspace);
    const hops = hopsOf(path ?? []);
    const [kin, ties] =
      hops.length > 0
        ? [[{ path: hops, relatives: await relativesAlong(library, ownerId, hops) }], []]
        : await Promise.all([closeKin(library, ownerId), otherTies(library, ownerId)]);
    const children = kin.flatMap((one) =>
      one.path.length === 1 && one.path[0]?.link === 'child' ? one.relatives : [],
    );
    return { ownerId, kin, ties, otherParents: await otherParentsOf(library, children.slice(0, MOST_LISTED)) };
  },

  report({ ownerId, kin, ties, otherParents }, workspace) {
    const filled = kin.filter(({ relatives }) => relatives.length > 0);
    const links = [
      ...filled.flatMap(({ relatives }) => relatives.flatMap(({ chain }) => chain)),
      ...ties,
      ...[...otherParents.values()].flat(),
    ];
    workspace.add([ownerId, ...links.flatMap(({ source, target }) => [source, target])]);
    if (links.length === 0) {
      const text = `The sources name none for ${nameOf(workspace.library, ownerId)}.`;
      return { text: `${text} search_passages may find more.`, display: text };
    }
    const shown = kin.length > 1 ? { listed: MOST_OF_A_KIND, quoted: 1 } : { listed: MOST_LISTED, quoted: MOST_QUOTED };
    const lines = filled.flatMap(({ path, relatives }) =>
      relativeLines(nameOfPath(path, true), relatives, shown, workspace, otherParents),
    );
    if (ties.length > 0) {
      lines.push(
        'other ties:',
        ...ties.slice(0, MOST_LISTED).map((tie, rank) => relationLine(tie, workspace, rank < MOST_QUOTED)),
      );
    }
    const display = kin.length > 1 ? overview(filled, ties, workspace) : findingsAlong(filled);
    return { text: lines.join('\n'), display: display.join('\n') };
  },
});

function findingsAlong([only]: Kin[]): string[] {
  const relatives = only?.relatives ?? [];
  const [usual, rivals] = [relatives.filter(({ isRival }) => !isRival), relatives.filter(({ isRival }) => isRival)];
  const others = usual.length > 0 && rivals.length > 0 ? ` Other accounts have ${namesOf(rivals)}.` : '';
  return [`Found ${namesOf(usual.length > 0 ? usual : rivals)}.${others}`, ...evidenceLine(relatives[0]?.chain.at(-1))];
}

function overview(kin: Kin[], ties: Relation[], workspace: Workspace): string[] {
  const line = (heading: string, items: string[]): string => `${heading}: ${someOf(items, MOST_SHOWN_OF_A_KIND)}.`;
  return [
    ...kin.map(({ path, relatives }) =>
      line(
        capitalised(nameOfPath(path, relatives.length > 1)),
        relatives.map(({ name }) => name),
      ),
    ),
    ...(ties.length > 0
      ? [
          line(
            'Also',
            ties.map((tie) => relationInWords(tie, workspace)),
          ),
        ]
      : []),
  ];
}

function hopsOf(words: readonly string[]): Hop[] {
  return words.flatMap(hopsOfWord);
}

/** Also takes a whole path as one phrase, such as "wife's father". */
function hopsOfWord(word: string): Hop[] {
  const parts = foldedWords(word);
  const steps = parts.map((part) => KIN_WORDS.get(part));
  return KIN_WORDS.get(parts.join(' ')) ?? (steps.every(Boolean) ? steps.flatMap((hops) => hops ?? []) : []);
}
