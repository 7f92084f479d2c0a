import type { Step } from '../research/answer.js';
import { isRefusalOrLongWait } from './errors.js';
import type { Say } from './locale/catalogue.js';
import type { ControlRow, Message } from './message.js';
import { createPacer } from './pacer.js';
import { asSpoiler } from './text/spoiler.js';
import type { ThreadLog } from './thread-log.js';
import { notice, stepLine, stepsInPlace } from './views/progress.js';

interface FeedOptions {
  heading: string;
  controls: ControlRow[];
  thread?: ThreadLog;
  say: Say;
  hasSpoiler: boolean;
  /** Ends a post that is under way, and all after it. */
  signal: AbortSignal;
  /** Runs before each post in the thread, and may fire the signal. */
  beforePost(): Promise<void>;
  /** Edits the reply. */
  show(message: Message): Promise<void>;
  onError(error: unknown): void;
}

export interface StepFeed {
  add(step: Step): void;
  /** Posts what is left in the thread. Once it resolves, no edit of the reply is under way. */
  close(): Promise<void>;
}

/** Shows the reasoning as it happens: in the thread, or in the reply itself if there is none or it takes no more. */
export function openStepFeed({ heading, controls, say, signal, show, onError, ...options }: FeedOptions): StepFeed {
  let { thread } = options;
  const lines: string[] = [];
  const reply = createPacer(() => {
    if (!thread) return show({ content: stepsInPlace(heading, lines, say), controls });
    return show(notice(heading, `⏳ ${say('researchingInThread')}`, controls));
  }, onError);
  const posts = createPacer(
    async () => {
      await options.beforePost();
      if (!signal.aborted) await thread?.flush(signal);
    },
    (error) => {
      if (!signal.aborted) onError(error);
      if (!isRefusalOrLongWait(error)) return;
      thread = undefined;
      reply.request();
    },
  );

  reply.request();
  return {
    add(step): void {
      if (step.text.trim() === '') return;
      const line = options.hasSpoiler ? asSpoiler(stepLine(step)) : stepLine(step);
      lines.push(line);
      thread?.add(line);
      (thread ? posts : reply).request();
    },
    async close(): Promise<void> {
      await Promise.all([reply.cancel(), posts.finish()]);
    },
  };
}
