import type { Redis } from 'ioredis';
import type { Signature } from './corrections.js';
import type { PictureLine } from './picture-line.js';
import { ServerRecords } from './server-records.js';

export interface Reporter extends Signature {
  reason: string;
}

/** What is said to be wrong: one line, or a whole answer. */
export interface ReportSubject {
  /** The line's id, or a hash of the answer's text. */
  id: string;
  line?: PictureLine;
  /** Of a whole answer: how it begins, and its first source. */
  opening?: string;
  evidence?: PictureLine['evidence'];
  /** Where it was first reported. `asker` is a pseudonym, and `url` leads to an answer that was not private. */
  asked?: { question: string; asker?: string; url?: string };
}

export interface Report extends ReportSubject {
  /** Each member once, the first first. Never empty. */
  reporters: Reporter[];
  dismissedBy?: Signature;
  /** Its message in the reports channel. */
  post?: { channelId: string; messageId: string };
}

/** By the id of their subject. */
export function reportsOf(redis: Redis, serverId: string): ServerRecords<Report> {
  return new ServerRecords(redis, serverId, 'reports');
}
