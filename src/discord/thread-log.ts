import type { DiscordApi } from './api.js';
import { unlessRefused } from './errors.js';
import type { Receipts } from './reply.js';
import { MESSAGE_LIMIT } from './text/split-message.js';

const RECEIPT = 'thread-log';

interface Log {
  threadId: string;
  lines: string[];
  /** How many of them are known to be in the thread. */
  posted: number;
  /** Where the message under way ends. Saved first, so that a later attempt sends the same words as the same message. */
  postingTo?: number;
}

export interface ThreadLog {
  add(line: string): void;
  /** Posts the lines that wait, in as few messages as hold them. */
  flush(): Promise<void>;
}

/** Lines for a thread, each posted once and in order, even when a retried job comes up with them again. */
export async function openThreadLog(api: DiscordApi, threadId: string, receipts: Receipts): Promise<ThreadLog> {
  const log = (await receipts.read<Log>(RECEIPT)) ?? { threadId, lines: [], posted: 0 };
  const fromEarlierAttempts = [...log.lines];
  return {
    add(line): void {
      const earlier = fromEarlierAttempts.indexOf(line);
      if (earlier >= 0) fromEarlierAttempts.splice(earlier, 1);
      else log.lines.push(line);
    },
    flush: () => flush(api, log, receipts),
  };
}

/** Posts what an outage held back, and a last line. It does nothing for a job whose thread is gone or never was. */
export async function endThreadLog(api: DiscordApi, receipts: Receipts, lastLine: string): Promise<void> {
  const log = await receipts.read<Log>(RECEIPT);
  if (!log) return;
  if (log.lines.at(-1) !== lastLine) log.lines.push(lastLine);
  await unlessRefused(flush(api, log, receipts));
}

async function flush(api: DiscordApi, log: Log, receipts: Receipts): Promise<void> {
  // Lines that come during a send wait for the next flush, which keeps the pace.
  const due = log.lines.length;
  while (log.posted < due) {
    log.postingTo ??= endOfNextMessage(log);
    await receipts.write(RECEIPT, log);
    await api.post(log.threadId, { content: textOf(log, log.postingTo) }, `steps ${log.posted}`);
    log.posted = log.postingTo;
    log.postingTo = undefined;
    await receipts.write(RECEIPT, log);
  }
}

function endOfNextMessage(log: Log): number {
  let end = log.posted + 1;
  while (end < log.lines.length && textOf(log, end + 1).length <= MESSAGE_LIMIT) end++;
  return end;
}

function textOf({ lines, posted }: Log, end: number): string {
  return lines.slice(posted, end).join('\n');
}
