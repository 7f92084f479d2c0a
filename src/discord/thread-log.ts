import type { DiscordApi } from './api.js';
import { isRefusalOrLongWait, unlessRefused } from './errors.js';
import type { Message } from './message.js';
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
  /** The message that carries the controls. */
  controlsOn?: string;
}

export interface ThreadLog {
  add(line: string): void;
  /** Posts the lines that wait, in as few messages as hold them. */
  flush(signal: AbortSignal): Promise<void>;
}

/**
 * Lines for a thread, each posted once and in order, even when a retried job comes up with them again. The first
 * message repeats the reply's controls, which Discord may not show above a thread.
 */
export async function openThreadLog(
  api: DiscordApi,
  threadId: string,
  controls: Message['controls'],
  receipts: Receipts,
): Promise<ThreadLog> {
  const log = (await receipts.read<Log>(RECEIPT)) ?? { threadId, lines: [], posted: 0 };
  const fromEarlierAttempts = [...log.lines];
  return {
    add(line): void {
      const earlier = fromEarlierAttempts.indexOf(line);
      if (earlier >= 0) fromEarlierAttempts.splice(earlier, 1);
      else log.lines.push(line);
    },
    flush: (signal) => flush(api, log, receipts, { controls }, signal),
  };
}

/**
 * Posts what an outage held back and a last line, and takes the controls away. Without a last line it posts nothing.
 * Says whether that line is in the thread, which it is not for a job whose thread is gone, limited or never was.
 */
export async function endThreadLog(api: DiscordApi, receipts: Receipts, last?: Message): Promise<boolean> {
  const log = await receipts.read<Log>(RECEIPT);
  if (!log) return false;
  if (last) {
    if (log.lines.at(-1) !== last.content) log.lines.push(last.content);
    await unlessRefused(flush(api, log, receipts, { notifies: last.notifies }), isRefusalOrLongWait);
  }
  if (log.controlsOn) await unlessRefused(api.removeControls(log.threadId, log.controlsOn), isRefusalOrLongWait);
  return Boolean(last) && log.posted === log.lines.length;
}

async function flush(
  api: DiscordApi,
  log: Log,
  receipts: Receipts,
  { controls, notifies }: Pick<Message, 'controls' | 'notifies'>,
  signal?: AbortSignal,
): Promise<void> {
  // Lines that come during a send wait for the next flush, which keeps the pace.
  const due = log.lines.length;
  while (log.posted < due) {
    log.postingTo ??= endOfNextMessage(log);
    await receipts.write(RECEIPT, log);
    const message = { content: textOf(log, log.postingTo), controls: log.posted === 0 ? controls : [], notifies };
    const { id, components } = await api.post(log.threadId, message, `steps ${log.posted}`, signal);
    if (components?.length) log.controlsOn = id;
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
