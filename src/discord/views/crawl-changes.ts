import { groupBy } from '../../base/group-by.js';
import type { Changes, FactChange } from '../../crawl/crawler.js';
import { factLines } from '../../crawl/fact-lines.js';
import type { Say } from '../locale/catalogue.js';
import type { Upload } from '../message.js';
import { link, plain } from '../text/safe-text.js';

/** With their quotes, about a screen of a phone. */
const FACTS_SHOWN = 8;
const LONGEST_QUOTE = 140;

/** The first few ties and roles that a crawl changed, each with its quote. */
export function changedFactLines(facts: FactChange[], hasFile: boolean, say: Say): string[] {
  if (facts.length === 0) return [];
  const added = facts.filter(({ change }) => change === 'added').length;
  const shown = firstFacts(facts);
  const count = facts.length - shown.length;
  return [
    `### ${say('changedFacts', { added, removed: facts.length - added })}`,
    ...shown.flatMap(({ change, text, evidence: { quote, page, url } }) => [
      `${change === 'added' ? '🟢' : '🔴'} ${say(change === 'added' ? 'factAdded' : 'factRemoved', { fact: plain(text, 120) })}`,
      `> ${plain(quote, LONGEST_QUOTE)} — ${link(page, url)}`,
    ]),
    ...(count > 0 ? [say(hasFile ? 'moreInTheFile' : 'andMore', { count })] : []),
  ];
}

/** Everything that the message only counts or cuts short. Undefined where nothing changed. */
export function changesFile(facts: FactChange[], { added, changed, removed }: Changes, say: Say): Upload | undefined {
  const titles = (label: string, list: string[]): string[] => (list.length > 0 ? [`${label}: ${list.join('; ')}`] : []);
  const parts = [
    ...(facts.length > 0 ? [factLines(facts).join('\n')] : []),
    ...titles(say('pagesAdded'), added),
    ...titles(say('pagesChanged'), changed),
    ...titles(say('pagesRemoved'), removed),
  ];
  return parts.length > 0 ? { name: 'changes.txt', data: Buffer.from(`${parts.join('\n\n')}\n`) } : undefined;
}

/** No entry takes all the room, and what it lost does not crowd out what it gained. */
function firstFacts(facts: FactChange[]): FactChange[] {
  const groups = [...groupBy(facts, ({ entry, change }) => `${change} ${entry}`).values()];
  const share = facts.length <= FACTS_SHOWN ? FACTS_SHOWN : Math.max(2, Math.floor(FACTS_SHOWN / groups.length));
  return groups.flatMap((group) => group.slice(0, share)).slice(0, FACTS_SHOWN);
}
