import type { DiscordApi } from './api.js';
import type { Receipts } from './reply.js';
import { MESSAGE_LIMIT } from './text/split-message.js';

interface Log {
  posted: number;
  /** Every line that has been given a message. */
  lines: string[];
  /** Saved before it is sent, so that a later attempt sends the same words under the same identity. */
  unconfirmed?: string;
}

export interface ThreadLog {
  add(line: string): void;
  /** Posts the lines that wait, in as few messages as hold them. */
  flush(): Promise<void>;
}

/** Lines for a thread, each posted once and in order, even when a retried job comes up with them again. */
export async function openThreadLog(api: DiscordApi, threadId: string, receipts: Receipts): Promise<ThreadLog> {
  const log = (await receipts.read<Log>('thread-log')) ?? { posted: 0, lines: [] };
  const fromEarlierAttempts = [...log.lines];
  const waiting: string[] = [];

  function takeMessage(): string {
    const lines = waiting.splice(0, 1);
    while (waiting.length > 0 && [...lines, waiting[0]].join('\n').length <= MESSAGE_LIMIT) {
      lines.push(...waiting.splice(0, 1));
    }
    log.lines.push(...lines);
    return lines.join('\n');
  }

  return {
    add(line): void {
      const earlier = fromEarlierAttempts.indexOf(line);
      if (earlier >= 0) fromEarlierAttempts.splice(earlier, 1);
      else waiting.push(line);
    },
    async flush(): Promise<void> {
      // Lines that come during a send wait for the next flush, which keeps the pace.
      const due = log.lines.length + waiting.length;
      while (log.unconfirmed || log.lines.length < due) {
        log.unconfirmed ??= takeMessage();
        await receipts.write('thread-log', log);
        await api.post(threadId, { content: log.unconfirmed }, `steps ${log.posted}`);
        log.posted++;
        log.unconfirmed = undefined;
        await receipts.write('thread-log', log);
      }
    },
  };
}
