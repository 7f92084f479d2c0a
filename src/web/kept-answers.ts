import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { withDeadline } from '../base/with-deadline.js';
import type { Figure } from '../lore/graph.js';
import type { Answer } from '../research/answer.js';
import { Refusal } from './refusal.js';
import type { Site } from './site.js';

const FORMAT_VERSION = 1;
/** Redis makes its callers wait while it is away, which a visitor should not have to. */
const LONGEST_WAIT_MS = 5000;
const REMEMBERED_TURNS = 5;
export const ANSWER_KEY = /^[\w-]{22}$/;

export interface KeptAnswer {
  key: string;
  question: string;
  answer: Answer;
  /** The key of the answer before it. Nothing of that one is copied, so a Discord member can still have it forgotten. */
  follows?: string;
}

/** What a link may show: of an answer that was private in Discord, only the graph that its Explore link is for. */
interface Shared {
  figure: Figure;
  kept?: KeptAnswer;
}

export async function keepAnswer({ shelf, settings }: Site, kept: KeptAnswer): Promise<void> {
  const packed = await promisify(gzip)(JSON.stringify({ version: FORMAT_VERSION, ...kept }));
  await withDeadline(shelf.set(kept.key, packed.toString('base64'), settings.retentionMs), LONGEST_WAIT_MS);
}

export async function findShared(site: Site, key: string): Promise<Shared> {
  const found = ANSWER_KEY.test(key) ? await withDeadline(lookUp(site, key), LONGEST_WAIT_MS) : undefined;
  if (!found) throw expired();
  return found;
}

export async function findAnswer(site: Site, key: string): Promise<KeptAnswer> {
  const { kept } = await findShared(site, key);
  if (!kept) throw expired();
  return kept;
}

/** The latest turns up to this one, oldest first, as far back as they are still kept. */
export async function conversationTo(site: Site, last: KeptAnswer): Promise<KeptAnswer[]> {
  const turns = [last];
  for (let key = last.follows; key && turns.length < REMEMBERED_TURNS; ) {
    const before = (await withDeadline(lookUp(site, key), LONGEST_WAIT_MS))?.kept;
    if (before) turns.unshift(before);
    key = before?.follows;
  }
  return turns;
}

async function lookUp(site: Site, key: string): Promise<Shared | undefined> {
  const packed = await site.shelf.get(key);
  if (packed) {
    const kept: KeptAnswer = JSON.parse(String(await promisify(gunzip)(Buffer.from(packed, 'base64'))));
    return { figure: kept.answer.figure, kept };
  }
  const saved = await site.discordAnswers?.find(key);
  if (!saved) return undefined;
  // The turns before it may be other members', so they stay in Discord.
  const [{ answer, isPublic }, own] = [saved, saved.history.at(-1)];
  return { figure: answer.figure, kept: isPublic && own ? { key, question: own.question, answer } : undefined };
}

function expired(): Refusal {
  return new Refusal(404, 'This answer has expired, or its link is incomplete. Ask again for a new one.');
}
