import { prettifyError, type ZodType } from 'zod';
import { UserError } from '../base/errors.js';
import { untilAborted } from '../base/until-aborted.js';
import { findJson } from '../text/find-json.js';
import type { ChatModel, Message, ModelRequest, ModelTurn, Usage } from './model.js';
import { addUsage, NO_USAGE } from './usage.js';

export interface JsonRequest<T> {
  system: string;
  prompt: string;
  schema: ZodType<T>;
  signal?: AbortSignal;
}

export class UnusableReplyError extends UserError {
  override name = 'UnusableReplyError';

  constructor(readonly usage: Usage) {
    super('The model did not reply in the form asked for; a more capable model may.');
  }
}

const ATTEMPTS = 2;

/** Asks for a value that fits the schema. A reply that does not is sent back once, with what is wrong with it. */
export async function askForJson<T>(model: ChatModel, request: JsonRequest<T>): Promise<{ value: T; usage: Usage }> {
  const { system, prompt, schema, signal = new AbortController().signal } = request;
  let messages: Message[] = [{ role: 'user', text: prompt }];
  let usage = NO_USAGE;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const turn = await turnOf(model, { system, messages, tools: [], responseSchema: schema, signal });
    usage = addUsage(usage, turn.usage);
    const readings = turn.problem ? [] : findJson(turn.text).map(({ value }) => schema.safeParse(value));
    const fitting = readings.find((reading) => reading.success);
    if (fitting) return { value: fitting.data, usage };

    const error = readings[0]?.error;
    const fault = turn.problem ?? (error ? prettifyError(error) : 'Your reply held no JSON.');
    messages = [...messages, { role: 'model', turn }, { role: 'user', text: `${fault}\nReply with the JSON alone.` }];
  }
  throw new UnusableReplyError(usage);
}

async function turnOf(model: ChatModel, request: ModelRequest): Promise<ModelTurn> {
  request.signal.throwIfAborted();
  const reply = model.respond(request);
  for (;;) {
    const next = await untilAborted(reply.next(), request.signal);
    if (next.done) return next.value;
  }
}
