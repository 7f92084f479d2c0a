import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { UserError } from '../../base/errors.js';
import { type Answer, toExchange } from '../../research/answer.js';
import { upgradeRelation } from '../../store/format-1.js';
import { REMEMBERED_TURNS, type Turn } from './conversation.js';

const FORMAT_VERSION = 2;
const GZIP_MARK = 0x1f;
/** Beyond these the oldest go. An answer takes some kilobytes, compressed. */
export const MOST_ANSWERS = { discord: 20_000, web: 5000 };

export interface SavedAnswer {
  answer: Answer;
  /** The conversation up to and including this answer. */
  history: Turn[];
  /** It was given in the open, so a link to it may show its text. */
  isPublic?: boolean;
  /** Of the Discord server that it was asked in, whose corrections and theme its graph keeps. */
  serverId?: string;
  /** A visitor asked it. These are counted apart, so that no crowd of visitors pushes members' answers out. */
  isFromWeb?: boolean;
  /** The key of the conversation's first answer, which a long one no longer has in `history`. */
  opening?: string;
}

/** Where answers are kept: in Redis, or without it in a folder. */
export interface AnswerKeeper {
  save(key: string, saved: SavedAnswer): Promise<void>;
  find(key: string): Promise<SavedAnswer | undefined>;
}

/** What the web app of version 0.1.0 wrote, in Base64. It names the answer before it, in place of a history. */
interface LinkedAnswer {
  key: string;
  question: string;
  answer: Answer;
  follows?: string;
}

type Stored = (SavedAnswer | LinkedAnswer) & { version: number };
type ReadBytes = (key: string) => Promise<Buffer | undefined>;

/** In Discord the steps are in the thread, so only a visitor's are kept. */
export function packAnswer({ answer, ...rest }: SavedAnswer): Promise<Buffer> {
  const steps = rest.isFromWeb ? answer.steps : [];
  return promisify(gzip)(JSON.stringify({ ...rest, version: FORMAT_VERSION, answer: { ...answer, steps } }));
}

/** Reads an answer in any format that a release has written. */
export async function readAnswer(key: string, read: ReadBytes): Promise<SavedAnswer | undefined> {
  const stored = await unpack(await read(key));
  if (!stored) return undefined;
  if (!('history' in stored)) {
    return { answer: stored.answer, history: await turnsUpTo(stored, read), isPublic: true, isFromWeb: true };
  }
  const { version, ...saved } = stored;
  return version === 1 ? { ...saved, answer: fromFormat1(saved.answer) } : saved;
}

async function unpack(bytes: Buffer | undefined): Promise<Stored | undefined> {
  if (!bytes) return undefined;
  const zipped = bytes[0] === GZIP_MARK ? bytes : Buffer.from(String(bytes), 'base64');
  const stored: Stored = JSON.parse(String(await promisify(gunzip)(zipped)));
  if (stored.version <= FORMAT_VERSION) return stored;
  throw new UserError('A newer Promptheon wrote this answer: whoever hosts the bot needs to update it.');
}

async function turnsUpTo(last: LinkedAnswer, read: ReadBytes, most = REMEMBERED_TURNS): Promise<Turn[]> {
  const own = { ...toExchange(last.question, last.answer), key: last.key };
  const before = last.follows && most > 1 ? await unpack(await read(last.follows)) : undefined;
  if (!before) return [own];
  if (!('history' in before)) return [...(await turnsUpTo(before, read, most - 1)), own];
  // It followed up a public answer from Discord, whose earlier turns stay there.
  return [...before.history.slice(-1).map((turn) => ({ ...turn, key: last.follows })), own];
}

/** Format 1 knew only deities and relatives with no page, and had no confidence and no kinds of relation. */
function fromFormat1({ figure, ...answer }: Answer): Answer {
  const nodes = figure.graph.nodes.map((node) => ({ ...node, type: node.hasPage ? 'deity' : 'figure' }) as const);
  return {
    ...answer,
    confidence: answer.sources.length > 0 ? 'sure' : 'none',
    figure: { ...figure, graph: { nodes, edges: figure.graph.edges.map(upgradeRelation) } },
  };
}
