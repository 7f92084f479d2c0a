import { groupBy } from '../../base/group-by.js';
import type { Changes, CrawlReport, FactChange } from '../../crawl/crawler.js';
import { factLines } from '../../crawl/fact-lines.js';
import type { Phrase, Say } from '../locale/catalogue.js';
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

/** Everything that the message only counts or cuts short. Empty where nothing changed. */
export function changesText(report: CrawlReport, say: Say): string {
  const { added, changed, removed } = allChanges(report);
  const titles = (label: Phrase, list: string[]): string =>
    list.length > 0 ? `${say(label)}: ${list.join('; ')}` : '';
  const parts = [
    factLines(report.facts).join('\n'),
    titles('pagesAdded', added),
    titles('pagesChanged', changed),
    titles('pagesRemoved', removed),
  ];
  return parts.filter(Boolean).join('\n\n');
}

/** Undefined where there is no text, or it takes more bytes than Discord would. */
export function changesFile(text: string, uploadLimit: number): Upload | undefined {
  const data = Buffer.from(`${text}\n`);
  return text && data.length <= uploadLimit ? { name: 'changes.txt', data } : undefined;
}

/** Of entries of every type, the deities first. */
export function allChanges({ added, changed, removed, others }: CrawlReport): Changes {
  return {
    added: [...added, ...others.added],
    changed: [...changed, ...others.changed],
    removed: [...removed, ...others.removed],
  };
}

/** No entry takes all the room, and what it lost does not crowd out what it gained. */
function firstFacts(facts: FactChange[]): FactChange[] {
  const groups = [...groupBy(facts, ({ entry, change }) => `${change} ${entry}`).values()];
  const share = facts.length <= FACTS_SHOWN ? FACTS_SHOWN : Math.max(2, Math.floor(FACTS_SHOWN / groups.length));
  return groups.flatMap((group) => group.slice(0, share)).slice(0, FACTS_SHOWN);
}
