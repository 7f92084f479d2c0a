import type { Step } from '../research/answer.js';
import { isRefusal } from './errors.js';
import type { ControlRow, Message } from './message.js';
import { createPacer } from './pacer.js';
import type { ThreadLog } from './thread-log.js';
import { notice, stepLine, stepsInPlace } from './views/progress.js';

interface FeedOptions {
  heading: string;
  controls: ControlRow[];
  thread?: ThreadLog;
  /** Edits the reply. */
  show(message: Message): Promise<void>;
  onError(error: unknown): void;
}

export interface StepFeed {
  add(step: Step): void;
  /** Posts what is left in the thread. Once it resolves, no edit of the reply is under way. */
  close(): Promise<void>;
}

/** Shows the reasoning as it happens: in the thread, or in the reply itself if there is none or it is taken away. */
export function openStepFeed({ heading, controls, show, onError, ...options }: FeedOptions): StepFeed {
  let { thread } = options;
  const lines: string[] = [];
  const reply = createPacer(() => {
    if (!thread) return show({ content: stepsInPlace(heading, lines), controls });
    return show(notice(heading, '⏳ Researching… My reasoning is in the thread.', controls));
  }, onError);
  const posts = createPacer(
    async () => thread?.flush(),
    (error) => {
      onError(error);
      if (!isRefusal(error)) return;
      thread = undefined;
      reply.request();
    },
  );

  reply.request();
  return {
    add(step): void {
      if (step.text.trim() === '') return;
      const line = stepLine(step);
      lines.push(line);
      thread?.add(line);
      (thread ? posts : reply).request();
    },
    async close(): Promise<void> {
      await Promise.all([reply.cancel(), posts.finish()]);
    },
  };
}
