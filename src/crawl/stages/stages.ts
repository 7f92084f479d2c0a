import type { EmbeddingDocument } from '../../base/embedder.js';
import { groupBy } from '../../base/group-by.js';
import { byProminence } from '../../lore/entry.js';
import type { IndexInfo } from '../../store/store.js';
import { counted } from '../../text/counted.js';
import type { CrawlProgress } from '../crawler.js';
import { assemble } from '../publishing/assemble.js';
import { assignIds } from '../publishing/identities.js';
import type { Publisher } from '../publishing/publisher.js';
import { findSubjects } from '../publishing/subjects.js';
import type { Lead } from '../survey/candidates.js';
import { fetchExtras, lookUp } from '../survey/fetching.js';
import { readLeads } from '../survey/find-entries.js';
import type { Run, Stages } from '../survey/run.js';
import { ROOT_INDEX } from '../survey/title-rules.js';
import type { Site } from '../wiki/site.js';
import { createStageClock } from './stage-clock.js';
import { publishStage } from './with-starter-set.js';

/** Few enough to be read in seconds, since the best known have the longest pages. */
const OPENING_NAMES = 30;
/** Titles looked up before their pages are read. Each such run ends in a request that is not full. */
const TITLES_AHEAD = 1000;

interface Circumstances {
  publisher: Publisher;
  site: Site;
  /** The starter set, a stage of an interrupted crawl, or none. */
  index: IndexInfo | undefined;
  now?: () => number;
}

/** Publishes a first crawl while it reads. */
export function createStages(run: Run, { publisher, site, index, now }: Circumstances): Stages {
  const clock = createStageClock(now);
  let serving = pagesServing(index);
  let isOpen = false;
  let published = 0;

  async function publish(isWanted: (entries: number, bytes: number) => boolean): Promise<void> {
    const pages = [...run.now.facts].flatMap(([title, { entry }]) => (entry && run.now.lookups.get(title)) ?? []);
    const bytes = pages.reduce((sum, page) => sum + page.bytes, 0);
    if (pages.length <= serving || !isWanted(pages.length, bytes)) return;
    await clock.time(pages.length, bytes, async () => {
      await fetchExtras({ ...run, onProgress: () => {} });
      const subjects = findSubjects(run.now);
      const starter = await run.reader.starterSet();
      // Ids are not carried from stage to stage, so that the final ones don't depend on when stages fell.
      const read = await assemble(
        { ...run, now: { ...run.now, identities: assignIds(subjects, new Map()) } },
        subjects,
        { site, scratch: publisher.scratch, endsReader: isOpen },
      );
      await publishStage(publisher, read, starter, 'pages');
      serving = pages.length;
      published++;
      publisher.tell(
        `Questions are now answered from ${counted(subjects.length, 'page')} of Wikipedia, and more follow.`,
      );
    });
  }

  return {
    async open(): Promise<void> {
      const starter = await run.reader.starterSet();
      const names = [...new Set(starter.entries.toSorted(byProminence).map(({ name }) => name))];
      await lookUp(run, [ROOT_INDEX, ...names.slice(0, OPENING_NAMES)], 'walking');
      if (!run.now.lookups.has(ROOT_INDEX)) return;
      const leads = names.map((target) => ({ target, isKnownName: true }));
      // On a small machine, embedding would take the processor from the stage that members are waiting for.
      const putOff: EmbeddingDocument[][] = [];
      await readLeads({ ...run, onDocuments: (page) => putOff.push(page) }, leads.slice(0, OPENING_NAMES));
      await publish(() => true);
      for (const page of putOff) run.onDocuments(page);
      isOpen = true;
      await readLeads(run, leads);
    },
    readAhead: (leads) => readMostListedFirst(run, leads),
    publishIfDue: () => publish((entries, bytes) => isOpen && clock.isDue(entries, bytes)),
    get published(): number {
      return published;
    },
  };
}

/** A resumed crawl reads its journal from the start, and must not publish less than it had. */
function pagesServing(index: IndexInfo | undefined): number {
  if (!index?.partial) return 0;
  const { lacks, starterEntries } = index.partial;
  return lacks === 'pages' ? index.counts.entries - starterEntries : Number.POSITIVE_INFINITY;
}

/** The survey would look up every title before it read any page, which on Wikipedia is most of an hour's work. */
async function readMostListedFirst(run: Run, leads: Lead[]): Promise<void> {
  const byTarget = groupBy(leads, ({ target }) => target);
  const asEntry = (group: Lead[]): number => group.filter(({ listing }) => listing?.isEntry).length;
  const groups = [...byTarget.values()].sort((a, b) => asEntry(b) - asEntry(a) || b.length - a.length);

  for (let start = 0; start < groups.length; start += TITLES_AHEAD) {
    const some = groups.slice(start, start + TITLES_AHEAD);
    let share = 0;
    // Looking up counts as the first half of the work, and reading as the second.
    const onProgress = ({ stage, done, total }: CrawlProgress): void => {
      share = Math.max(share, ((stage === 'reading' ? 1 : 0) + done / total) / 2);
      run.onProgress({ stage: 'reading', done: start + Math.round(share * some.length), total: groups.length });
    };
    await readLeads({ ...run, onProgress }, some.flat());
  }
}
