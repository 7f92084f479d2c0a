import type { CrawlProgress } from '../crawl/crawler.js';
import { timeLeft } from '../crawl/progress.js';
import { safeLine } from './terminal.js';

interface Screen {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

const STAGES: Record<CrawlProgress['stage'], string> = {
  walking: 'Walking the lists',
  checking: 'Checking pages',
  reading: 'Reading pages',
  relating: 'Finding relations',
  embedding: 'Embedding passages',
  publishing: 'Publishing',
};
const BAR_LENGTH = 20;
const ERASE_LINE = '\r\u001b[K';

/** On a terminal, one line that is redrawn. In a log, a line for each new stage and one every ten seconds. */
export function createProgressBar(screen: Screen): { show(progress: CrawlProgress): void; clear(): void } {
  const redraws = Boolean(screen.isTTY) && process.env.TERM !== 'dumb';
  const erase = redraws ? ERASE_LINE : '';
  const stagesSeen = new Set<string>();
  let shownAt = 0;
  return {
    show(progress): void {
      const { stage, note } = progress;
      if (note) screen.write(`${erase}${safeLine(note)}\n`);
      const isNews = !stagesSeen.has(stage) || (redraws && note);
      if (!isNews && Date.now() - shownAt < (redraws ? 100 : 10_000)) return;
      stagesSeen.add(stage);
      shownAt = Date.now();
      const line = progressLine(progress);
      screen.write(redraws ? erase + line.slice(0, (screen.columns || 80) - 1) : `${line}\n`);
    },
    clear: () => screen.write(erase),
  };
}

function progressLine(progress: CrawlProgress): string {
  const { stage, done, total } = progress;
  if (total <= 0) return `${STAGES[stage]}… ${done || ''}`.trim();
  const filled = Math.round(BAR_LENGTH * Math.min(1, done / total));
  return `${STAGES[stage].padEnd(18)} ${'█'.repeat(filled)}${'░'.repeat(BAR_LENGTH - filled)} ${done}/${total}  ${timeLeft(progress)}`.trimEnd();
}
