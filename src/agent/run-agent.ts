import { startDeadline } from '../base/deadline.js';
import { untilAborted } from '../base/until-aborted.js';
import { withoutCallThoughts } from './call-thoughts.js';
import type { AgentEvent, FinishReason } from './events.js';
import { lastCallFeedback, problemOf } from './feedback.js';
import type { ChatModel, Message, ModelRequest, ModelTurn, Usage } from './model.js';
import { inPlainWords } from './plain-words.js';
import { type PreparedCall, preparedMessages } from './prepared.js';
import { onlyRepeats } from './repeats.js';
import { runCalls, type Toolbox } from './run-calls.js';
import { trimObservations } from './trim-observations.js';
import { addUsage, NO_USAGE, UNFINISHED_CALL } from './usage.js';

export interface AgentOptions extends Toolbox {
  model: ChatModel;
  system: string;
  question: string;
  /** Earlier exchanges, for a follow-up. */
  history?: Message[];
  /** Calls made in advance, whose results the model gets with the question. */
  prepared?: PreparedCall[];
  /** Sees an answer given as plain text. What it returns goes back to the model, and the run goes on. */
  review?(answer: string): string | undefined | Promise<string | undefined>;
  /** Sees each turn as it arrives, before its calls are run. */
  onTurn?(turn: ModelTurn, request: ModelRequest): void;
  /** Asked before each request. True cancels the run. */
  shouldStop?(): boolean;
  signal?: AbortSignal;
  /** Model turns, not counting the last request of `atLimit: 'answer'`. */
  maxSteps?: number;
  /** Passed to the model with each request. */
  maxTokens?: number;
  timeLimitMs?: number;
  /** At a limit, either end with no answer or ask once for an answer from what was found (the default). */
  atLimit?: 'stop' | 'answer';
  /** How long that last request may take. */
  graceMs?: number;
}

interface Run extends AgentOptions {
  messages: Message[];
  usage: Usage;
  lastModel: string;
}

interface Ending {
  text: string;
  reason: FinishReason;
}

const DEFAULTS = { maxSteps: 10, timeLimitMs: 120_000, graceMs: 45_000 };
const MAX_REPEATED_TURNS = 3;

/** Lets the model think and call tools until it answers. Throws only what the model throws, and fatal tool errors. */
export async function* runAgent(options: AgentOptions): AsyncGenerator<AgentEvent> {
  const messages: Message[] = [
    ...(options.history ?? []),
    { role: 'user', text: options.question },
    ...preparedMessages(options.prepared ?? []),
  ];
  const run: Run = { ...options, messages, usage: NO_USAGE, lastModel: options.model.name };

  let ending = yield* within(run.timeLimitMs ?? DEFAULTS.timeLimitMs, run, (signal) => takeSteps(run, signal));
  const { reason } = ending;
  if ((reason === 'step-limit' || reason === 'time-limit') && run.atLimit !== 'stop') {
    const cause = reason === 'time-limit' ? 'Time is up' : 'That is enough searching';
    yield { type: 'notice', text: `${cause}, so I will answer from what I have found.` };
    const last = yield* within(run.graceMs ?? DEFAULTS.graceMs, run, (signal) => answerNow(run, reason, signal));
    ending = last.reason === 'cancelled' ? last : { text: last.text, reason };
  }
  yield { type: 'finish', ...ending, model: run.lastModel, usage: run.usage };
}

async function* within(
  ms: number,
  run: Run,
  work: (signal: AbortSignal) => AsyncGenerator<AgentEvent, Ending>,
): AsyncGenerator<AgentEvent, Ending> {
  const deadline = startDeadline(ms, run.signal);
  try {
    return yield* work(deadline.signal);
  } catch (error) {
    if (run.signal?.aborted) return { text: '', reason: 'cancelled' };
    if (deadline.hasPassed()) return { text: '', reason: 'time-limit' };
    throw error;
  } finally {
    deadline.release();
  }
}

async function* takeSteps(run: Run, signal: AbortSignal): AsyncGenerator<AgentEvent, Ending> {
  let repeatedTurns = 0;
  for (let step = 0; step < (run.maxSteps ?? DEFAULTS.maxSteps) && repeatedTurns < MAX_REPEATED_TURNS; step++) {
    if (run.shouldStop?.()) return { text: '', reason: 'cancelled' };
    const tools = run.tools.filter((tool) => tool.isOffered?.() ?? true);
    const given = yield* askModel(run, { tools, signal });
    const turn = withoutCallThoughts(given, run.tools);
    const earlier = [...run.messages];
    run.messages.push({ role: 'model', turn });

    const problem = problemOf(turn);
    if (problem) {
      yield { type: 'notice', text: 'The model’s reply was incomplete or garbled, so I set it aside.' };
      run.messages.push({ role: 'user', text: problem });
      continue;
    }
    if (turn.calls.length === 0) {
      const objection = await run.review?.(turn.text.trim());
      if (objection === undefined) return { text: turn.text.trim(), reason: 'answered' };
      run.messages.push({ role: 'user', text: objection });
      continue;
    }

    yield* think(run, turn.text);
    const { results, answer } = yield* runCalls(given, earlier, run, signal);
    if (answer !== undefined) return { text: answer, reason: 'tool' };
    run.messages.push({ role: 'tool', results });
    signal.throwIfAborted();
    if (onlyRepeats(turn, earlier)) repeatedTurns++;
  }
  return { text: '', reason: 'step-limit' };
}

async function* answerNow(run: Run, reason: FinishReason, signal: AbortSignal): AsyncGenerator<AgentEvent, Ending> {
  const { finishTool } = run;
  run.messages.push({ role: 'user', text: lastCallFeedback(finishTool) });
  const turn = yield* askModel(run, { tools: finishTool ? run.tools : [], requiredTool: finishTool, signal });
  if (problemOf(turn)) return { text: '', reason };
  if (turn.calls.length === 0) return { text: (await run.review?.(turn.text.trim())) ? '' : turn.text.trim(), reason };

  const calls = turn.calls.filter((call) => call.name === finishTool);
  const { answer } = yield* runCalls({ ...turn, calls }, [], run, signal);
  if (answer === undefined) signal.throwIfAborted();
  return { text: answer ?? '', reason };
}

async function* askModel(
  run: Run,
  wanted: Pick<ModelRequest, 'tools' | 'requiredTool' | 'signal'>,
): AsyncGenerator<AgentEvent, ModelTurn> {
  wanted.signal.throwIfAborted();
  const { system, question, maxTokens } = run;
  const request = { ...wanted, system, question, maxTokens, messages: trimObservations(run.messages) };
  const reply = run.model.respond(request);
  const before = run.usage;
  run.usage = addUsage(before, UNFINISHED_CALL);
  for (;;) {
    const next = await untilAborted(reply.next(), request.signal);
    if (next.done) {
      run.usage = addUsage(before, next.value.usage);
      run.lastModel = next.value.model;
      run.onTurn?.(next.value, request);
      return next.value;
    }
    if (next.value.type === 'thought') yield* think(run, next.value.text);
    else yield next.value;
  }
}

function* think(run: Run, thought: string): Generator<AgentEvent> {
  const text = inPlainWords(thought, run.tools);
  if (text) yield { type: 'thought', text };
}
