import { type ZodObject, type ZodType, z } from 'zod';
import { askForJson } from '../../agent/ask-for-json.js';
import type { ChatModel } from '../../agent/model.js';
import { messageOf } from '../../base/errors.js';
import type { Spool } from '../state/spool.js';

const PAGES_PER_CALL = 40;
const DEFAULT_BUDGET = 10;

export interface Consultation<Opinion> {
  topic: string;
  system: string;
  /** Of one page's opinion. */
  schema: ZodObject & ZodType<Opinion>;
  pages: { title: string }[];
  /** The part of the whole budget that may be spent by the end of this consultation. */
  share: number;
}

export interface Adviser {
  /** Opinions by title, for as many pages as the budget and the model allow. */
  consult<Opinion>(consultation: Consultation<Opinion>): Promise<Map<string, Opinion>>;
  readonly calls: number;
  /** There is a model, it has not failed, and some of the budget is left. */
  readonly mayAsk: boolean;
  notes(): string[];
}

export function createAdviser(options: {
  model?: ChatModel;
  budget?: number;
  journal: Spool;
  signal: AbortSignal;
}): Adviser {
  const { model, budget = DEFAULT_BUDGET, journal, signal } = options;
  let calls = 0;
  let failure: string | undefined;
  const asked = new Set<string>();
  const leftOver = new Set<string>();

  // Counted here, so that a second try at an unusable reply cannot overspend.
  const metered: ChatModel | undefined = model && {
    name: model.name,
    respond(request): ReturnType<ChatModel['respond']> {
      if (calls >= budget) throw new Error('Its budget of calls is spent.');
      calls++;
      return model.respond(request);
    },
  };

  async function consult<Opinion>(consultation: Consultation<Opinion>): Promise<Map<string, Opinion>> {
    const { topic, schema, pages, share } = consultation;
    const keyOf = ({ title }: { title: string }): string => `${topic}:${title}`;
    const open = pages.filter((page) => !asked.has(keyOf(page)) && !journal.get(keyOf(page)));
    while (metered && open.length > 0 && !failure && calls < budget * share) {
      const batch = open.splice(0, PAGES_PER_CALL);
      for (const page of batch) asked.add(keyOf(page));
      for (const opinion of await ask(metered, { ...consultation, pages: batch })) {
        const page = batch[opinion.number - 1];
        if (page) journal.set(keyOf(page), Buffer.from(JSON.stringify(opinion)));
      }
    }
    if (metered) for (const page of open) leftOver.add(keyOf(page));
    return new Map(
      pages.flatMap((page) => {
        const kept = journal.get(keyOf(page));
        return kept ? [[page.title, schema.parse(JSON.parse(kept.toString()))] as const] : [];
      }),
    );
  }

  async function ask(chat: ChatModel, { system, schema, pages }: Consultation<unknown>): Promise<{ number: number }[]> {
    const prompt = JSON.stringify(pages.map((page, index) => ({ number: index + 1, ...page })));
    const numbered = z.object({ ...schema.shape, number: z.number().int() });
    try {
      return (await askForJson(chat, { system, prompt, schema: z.object({ pages: z.array(numbered) }), signal })).value
        .pages;
    } catch (error) {
      signal.throwIfAborted();
      failure = messageOf(error);
      return [];
    }
  }

  return {
    consult,
    get calls(): number {
      return calls;
    },
    get mayAsk(): boolean {
      return model !== undefined && !failure && calls < budget;
    },
    notes(): string[] {
      if (failure) return [`The crawl went on without the model. ${failure}`];
      return leftOver.size > 0
        ? [
            `The model's budget of ${budget} calls ran out; the next crawl asks about the ${leftOver.size} pages and ties left.`,
          ]
        : [];
    },
  };
}
