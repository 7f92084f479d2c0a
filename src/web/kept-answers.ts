import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { withDeadline } from '../base/with-deadline.js';
import type { Exchange } from '../lore/exchange.js';
import type { Figure } from '../lore/graph.js';
import type { SavedAnswer } from '../queue/saved-answers.js';
import type { Answer } from '../research/answer.js';
import { Refusal } from './refusal.js';
import type { Site } from './site.js';

const FORMAT_VERSION = 1;
/** Redis makes its callers wait while it is away, which a visitor should not have to. */
const LONGEST_WAIT_MS = 5000;
export const ANSWER_KEY = /^[\w-]{22}$/;

export interface KeptAnswer {
  question: string;
  answer: Answer;
  /** The conversation up to and including this answer. */
  history: Exchange[];
  /** The answers that it follows up, oldest first. */
  earlier: { key: string; question: string }[];
}

export async function keepAnswer({ shelf, settings }: Site, key: string, kept: KeptAnswer): Promise<void> {
  const packed = await promisify(gzip)(JSON.stringify({ version: FORMAT_VERSION, ...kept }));
  await withDeadline(shelf.set(key, packed.toString('base64'), settings.retentionMs), LONGEST_WAIT_MS);
}

/** What a link may show: of an answer that was private in Discord, only the graph that its Explore link is for. */
export async function findShared(site: Site, key: string): Promise<{ figure: Figure; kept?: KeptAnswer }> {
  const found = ANSWER_KEY.test(key) ? await withDeadline(lookUp(site, key), LONGEST_WAIT_MS) : undefined;
  if (!found) throw expired();
  return found;
}

export async function findAnswer(site: Site, key: string): Promise<KeptAnswer> {
  const { kept } = await findShared(site, key);
  if (!kept) throw expired();
  return kept;
}

async function lookUp(site: Site, key: string): Promise<{ figure: Figure; kept?: KeptAnswer } | undefined> {
  const packed = await site.shelf.get(key);
  if (packed) {
    const kept: KeptAnswer = JSON.parse(String(await promisify(gunzip)(Buffer.from(packed, 'base64'))));
    return { figure: kept.answer.figure, kept };
  }
  const saved: (SavedAnswer & { isPublic?: boolean }) | undefined = await site.discordAnswers?.find(key);
  if (!saved) return undefined;
  // The turns before it may be other members', so they stay in Discord.
  const [{ answer, isPublic }, own] = [saved, saved.history.at(-1)];
  const kept = isPublic && own ? { question: own.question, answer, history: [own], earlier: [] } : undefined;
  return { figure: answer.figure, kept };
}

function expired(): Refusal {
  return new Refusal(404, 'This answer has expired, or its link is incomplete. Ask again for a new one.');
}
