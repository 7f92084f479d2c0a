import { createHash } from 'node:crypto';
import type { Cache } from '../base/cache.js';
import { parseJson } from '../text/find-json.js';
import type { ChatModel, ModelRemark, ModelRequest, ModelTurn } from './model.js';
import { NO_USAGE } from './usage.js';

interface JournalLine {
  remarks: ModelRemark[];
  turn: ModelTurn;
}

const KEEP_MS = 60 * 60_000;

/**
 * Writes each finished turn to a journal, so that a second attempt at the same work pays for none of them again.
 * A turn is found by its request: where a tool now gives something else, the model is asked afresh.
 */
export function withReplay(model: ChatModel, journal: Cache): ChatModel {
  return {
    name: model.name,
    account: model.account,
    async *respond(request): AsyncGenerator<ModelRemark, ModelTurn> {
      const key = keyOf(request);
      // A journal that is out of reach costs a model call at worst, so it never fails the work.
      const entry = parseJson((await journal.get(key).catch(() => undefined)) ?? '') as JournalLine | undefined;
      if (entry?.turn) {
        yield* entry.remarks;
        return { ...entry.turn, usage: NO_USAGE };
      }

      const remarks: ModelRemark[] = [];
      const reply = model.respond(request);
      let next = await reply.next();
      for (; !next.done; next = await reply.next()) {
        remarks.push(next.value);
        yield next.value;
      }
      const turn = next.value;
      // A free turn is made again, since whatever made it may keep a state of its own.
      const isPaid = turn.usage.modelCalls > 0 && !turn.isFree;
      if (isPaid) await journal.set(key, JSON.stringify({ remarks, turn }), KEEP_MS).catch(() => {});
      return turn;
    },
  };
}

function keyOf({ system, messages, tools, requiredTool }: ModelRequest): string {
  const said = messages.map((message) =>
    message.role === 'model' ? [message.turn.text, message.turn.calls] : message,
  );
  const request = JSON.stringify([system, said, tools.map((tool) => tool.name), requiredTool]);
  return `turn:v1:${createHash('sha256').update(request).digest('base64url')}`;
}
