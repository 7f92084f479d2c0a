import { BONDS, type Bond, rowOf } from '../../lore/relation-kinds.js';
import type { Paragraph, Section } from '../article/article.js';
import type { Quoted } from './claim.js';
import { tokenize } from './language/tokens.js';
import type { Cast } from './naming/cast.js';

const TASK_HEADING = /\b(?:labou?rs|tasks|feats|exploits|deeds|trials)\b/i;
const BY_VERB = new Map(BONDS.flatMap((bond) => (rowOf(bond).active?.split(',') ?? []).map((verb) => [verb, bond])));

/** The deeds in a list of the tasks that someone was set: "Slay the Beast.", "Capture the Boar." */
export function readTasks({ heading, paragraphs }: Section, cast: Cast): Quoted[] {
  if (!TASK_HEADING.test(heading) || heading.split(' ').some(cast.isOthersName)) return [];
  return paragraphs.filter(({ kind }) => kind === 'item').flatMap((item) => readTask(item, cast));
}

function readTask(item: Paragraph, cast: Cast): Quoted[] {
  const [, verb = '', rest = ''] = /^(?:To )?(\p{L}+) ([^(.,]+)/u.exec(item.text) ?? [];
  const bond: Bond | undefined = BY_VERB.get(verb.toLowerCase());
  const name = tokenize(item, cast.isKnownName).find(({ isName, link, start }) => isName && link && start > 0);
  if (!bond || !name) return [];
  // In "the cattle of A", the deed is done to the cattle.
  if (/\bof\b/.test(rest.slice(0, rest.indexOf(name.text)))) return [];
  return [{ claim: { bond, source: cast.self, target: cast.identify(name) }, quote: item.text }];
}
