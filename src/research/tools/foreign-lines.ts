import { nameOf } from '../../search/graph/relative.js';
import { shortened } from '../../text/phrasing.js';
import { splitSentences } from '../../text/sentences.js';
import { CITATION } from '../grounding/citations.js';
import type { LookupWords } from '../thread-words.js';
import type { Workspace } from '../workspace.js';
import { tellingLine } from './reports.js';

// Any look-up's lines in another language than English, so that no tool needs translations of its own.

const NAMES_SHOWN = 6;
const LONGEST_SUBJECT = 120;

/** `given` are the words in the call's arguments. */
export function actionIn(words: LookupWords, tool: string, given: string[], { library, sources }: Workspace): string {
  const label = tool.startsWith('search') ? words.searching : tool.startsWith('read') ? words.reading : words.relating;
  const subjects = given.map((word) => sources.get(word)?.title ?? nameOf(library, word));
  return [label, shortened(subjects.join(', '), LONGEST_SUBJECT)].filter(Boolean).join(': ');
}

/** Whom it found, and the opening of the first text that its report cites. */
export function findingIn(words: LookupWords, ids: string[], report: string, { library, sources }: Workspace): string {
  const names = [...new Set(ids)].slice(0, NAMES_SHOWN).map((id) => nameOf(library, id));
  const [first] = [...report.matchAll(CITATION)].flatMap(([, id = '']) => sources.get(id) ?? []);
  if (names.length === 0 && !first) return words.foundNothing;
  const quoted = first ? [tellingLine(splitSentences(first.quote)[0] ?? '', first.title)] : [];
  return [`${words.found}: ${names.join(', ') || first?.title}`, ...quoted].join('\n');
}
