import { LRUCache } from 'lru-cache';
import { withDeadline } from '../base/with-deadline.js';
import type { Figure } from '../lore/graph.js';
import type { Logger } from '../operations/logger.js';
import type { Turn } from '../queue/saved/conversation.js';
import type { AnswerKeeper, SavedAnswer } from '../queue/saved/format.js';
import { answerForVisitors } from './for-visitors.js';
import { Refusal } from './refusal.js';

/** Redis makes its callers wait while it is away, which a visitor should not have to. */
const LONGEST_WAIT_MS = 5000;
/** Enough to read an answer and follow it up. */
const UNSAVED = { max: 100, ttl: 30 * 60_000 };
const NOT_SAVED = 'This answer could not be saved, so it has no link to share.';
export const ANSWER_KEY = /^[\w-]{22}$/;

/** An answer as a visitor may see it. */
export interface KeptAnswer extends Pick<SavedAnswer, 'answer' | 'history' | 'opening'> {
  key: string;
  question: string;
  /** False where it is only in this process's memory, for a short while. */
  hasLink: boolean;
}

/** What a link may show: of an answer that was private in Discord, only the graph that its Explore link is for. */
interface Shared {
  figure: Figure;
  serverId?: string;
  kept?: KeptAnswer;
}

/** The saved answers, as far as visitors may see them. */
export class KeptAnswers {
  readonly #unsaved = new LRUCache<string, KeptAnswer>(UNSAVED);

  constructor(
    private readonly keeper: AnswerKeeper,
    private readonly log: Logger,
  ) {}

  /** A full disk or an absent Redis costs the visitor the link, and not the answer. */
  async keep(made: Omit<KeptAnswer, 'hasLink'>): Promise<KeptAnswer> {
    const { key, answer, history, opening } = made;
    try {
      const saved = { answer, history, opening, isPublic: true, isFromWeb: true };
      await withDeadline(this.keeper.save(key, saved), LONGEST_WAIT_MS);
      return { ...made, hasLink: true };
    } catch (err) {
      this.log.error({ err }, "A visitor's answer could not be saved.");
      const unsaved = { ...made, answer: { ...answer, notes: [...answer.notes, NOT_SAVED] }, hasLink: false };
      this.#unsaved.set(key, unsaved);
      return unsaved;
    }
  }

  async findShared(key: string): Promise<Shared> {
    const found = await this.#lookUp(key);
    if (!found) throw expired();
    return found;
  }

  async find(key: string): Promise<KeptAnswer> {
    const { kept } = await this.findShared(key);
    if (!kept) throw expired();
    return kept;
  }

  /** The first turn of a conversation that has outgrown its history, while that answer is still kept. */
  async openingOf({ opening, history }: KeptAnswer): Promise<Turn | undefined> {
    if (!opening || history.some(({ key }) => key === opening)) return undefined;
    return (await this.#lookUp(opening))?.kept?.history.at(-1);
  }

  async #lookUp(key: string): Promise<Shared | undefined> {
    const unsaved = this.#unsaved.get(key);
    if (unsaved) return { figure: unsaved.answer.figure, kept: unsaved };
    const saved = ANSWER_KEY.test(key) ? await withDeadline(this.keeper.find(key), LONGEST_WAIT_MS) : undefined;
    if (!saved) return undefined;
    const [{ opening, isPublic, isFromWeb, serverId }, own] = [saved, saved.history.at(-1)];
    const answer = answerForVisitors(saved.answer);
    if (!isPublic || !own) return { figure: answer.figure, serverId };
    // The turns before a member's may be other members', so they stay in Discord.
    const history = isFromWeb ? saved.history : [{ ...own, key }];
    return {
      figure: answer.figure,
      serverId,
      kept: { key, question: own.question, answer, history, opening, hasLink: true },
    };
  }
}

function expired(): Refusal {
  return new Refusal(404, 'This answer has expired, or its link is incomplete. Ask again for a new one.');
}
