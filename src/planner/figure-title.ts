import { describeEntry, describeGroup } from '../lore/describe.js';
import type { Entry } from '../lore/entry.js';
import { isOneOfAKind, nameOfPath } from '../lore/kinship.js';
import { cultureLabel } from '../lore/vocabulary.js';
import { describeExclusions } from '../search/describe-exclusions.js';
import type { Library } from '../search/library/library.js';
import { capitalised, listOf } from '../text/phrasing.js';
import { splitSentences } from '../text/sentences.js';
import type { Inquiry } from './question/inquiry.js';
import type { Group } from './question/read-groups.js';

/** What fits on two lines, in characters. */
const LONGEST_TITLE = 100;

/** A picture is shared without its question, so it gets a caption where the question was wholly understood. */
export function titleFor(inquiry: Inquiry, question: string, library: Library): string {
  const names = (subjects: { name: string }[]): string => listOf(subjects.map(({ name }) => name));
  switch (inquiry.kind) {
    case 'list':
      return capitalised(listTitle(inquiry.groups, library) ?? question);
    case 'relatives': {
      const cultures = listOf((inquiry.filter.cultures ?? []).map(cultureLabel));
      const kinds = listOf(inquiry.paths.map((path) => nameOfPath(path, !cultures && !isOneOfAKind(path))));
      return capitalised(`${cultures} ${kinds} of ${names(inquiry.owners)}`.trim());
    }
    case 'describe':
      return inquiry.deities.length === 1 ? inquiry.deities.map(deityTitle).join() : names(inquiry.deities);
    case 'family':
      return `The family of ${names(inquiry.deities)}`;
    case 'compare':
      return `${names(inquiry.deities)} compared`;
    case 'connect':
      return `How ${names(inquiry.deities)} are connected`;
    default:
      return capitalised(askingSentence(question));
  }
}

/** A long quiz question would be cut off before it asks anything. */
function askingSentence(question: string): string {
  const asking = splitSentences(question).findLast((sentence) => sentence.endsWith('?'));
  return question.length > LONGEST_TITLE && asking ? asking : question;
}

export function deityTitle(deity: Entry): string {
  return `${deity.name}, ${describeEntry(deity)}`;
}

/** Undefined unless the groups differ by culture alone. */
function listTitle(groups: Group[], library: Library): string | undefined {
  const [kind, ...others] = new Set(groups.map(({ filter }) => describeGroup({ ...filter, cultures: [] })));
  if (
    others.length > 0 ||
    groups.some(({ query, needsEveryRole, filter }) => query || needsEveryRole || filter.notIds?.length)
  )
    return undefined;
  const cultures = [...new Set(groups.flatMap(({ filter }) => filter.cultures ?? []))];
  return `${listOf(cultures.map(cultureLabel))} ${kind}${describeExclusions(groups[0]?.filter ?? {}, library)}`.trim();
}
