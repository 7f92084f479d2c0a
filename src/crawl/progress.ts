import { counted } from '../text/counted.js';
import type { CrawlProgress } from './crawler.js';

/** A rate measured over less than this says little. */
const LEAST_MEASURED_MS = 2000;

export interface ProgressTracker {
  onProgress(progress: CrawlProgress): void;
  tell(note: string): void;
}

/** Adds the time left: that of the present step at its rate so far, or that of the work in the background if longer. */
export function trackProgress(
  report: ((progress: CrawlProgress) => void) | undefined,
  backgroundSeconds: () => number | undefined,
  now = (): number => performance.now(),
): ProgressTracker {
  let latest: CrawlProgress = { stage: 'walking', done: 0, total: 0 };
  let start = { at: now(), done: 0 };
  return {
    onProgress(progress): void {
      const { stage, done, total } = progress;
      if (stage !== latest.stage || total !== latest.total || done < latest.done) start = { at: now(), done };
      const elapsedMs = now() - start.at;
      const isMeasured = stage !== 'embedding' && elapsedMs >= LEAST_MEASURED_MS && done > start.done;
      const stepSeconds = isMeasured ? ((total - done) * elapsedMs) / (done - start.done) / 1000 : 0;
      const secondsLeft = Math.round(Math.max(stepSeconds, backgroundSeconds() ?? 0));
      latest = secondsLeft > 0 ? { ...progress, secondsLeft } : progress;
      report?.(latest);
    },
    tell: (note) => report?.({ ...latest, note }),
  };
}

/** "about 12 min left". Until all is read the crawl keeps finding more to do, so it is "at least". Empty if unknown. */
export function timeLeft({ stage, secondsLeft }: CrawlProgress): string {
  if (!secondsLeft) return '';
  return `${stage === 'embedding' ? 'about' : 'at least'} ${roughDuration(secondsLeft)} left`;
}

function roughDuration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (seconds < 90) return `${seconds} s`;
  if (minutes < 90) return `${minutes} min`;
  const hours = Math.round(minutes / 6) / 10;
  return hours < 48 ? `${hours} h` : counted(Math.round(hours / 24), 'day');
}
