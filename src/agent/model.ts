import type { ZodType } from 'zod';

export interface ToolCall {
  /** Unique within a run. */
  id: string;
  name: string;
  args: unknown;
}

export interface CallResult {
  callId: string;
  name: string;
  text: string;
  isError: boolean;
}

/** One finished reply of a model. Plain JSON, so that it can be stored and replayed. */
export interface ModelTurn {
  /** Name of the model that gave it. */
  model: string;
  text: string;
  calls: ToolCall[];
  /** Why the reply cannot be used as it is (cut short, unparsable), worded for the model. */
  problem?: string;
  /** The vendor's own form of the turn, which goes back to that vendor untouched. */
  native?: unknown;
  /** Zero calls for a turn that no service was asked for. */
  usage: Usage;
  /** Set where the turn itself cost nothing, and `usage` is that of attempts which failed before it. */
  isFree?: boolean;
}

export interface Usage {
  modelCalls: number;
  inputTokens: number;
  outputTokens: number;
}

export type Message =
  { role: 'user'; text: string } | { role: 'model'; turn: ModelTurn } | { role: 'tool'; results: CallResult[] };

export interface ToolDeclaration {
  name: string;
  description: string;
  schema: ZodType;
  /** The argument in which a model says why it calls. It is shown as a thought, and not passed to the tool. */
  thoughtArgument?: string;
}

/** The `model` of a turn whose calls were made for the model before its first request. */
export const PREPARED = 'prepared';

export interface ModelRequest {
  system: string;
  messages: Message[];
  /** The message that the run is to answer, for a driver that must leave others out. */
  question?: string;
  tools: ToolDeclaration[];
  /** Asks for a call of this one tool. */
  requiredTool?: string;
  /** Asks for JSON text of this shape. */
  responseSchema?: ZodType;
  /** For a request without tools: a driver may end the reply there, and keep its whole sentences. */
  maxTokens?: number;
  signal: AbortSignal;
}

/** What can be shown while a turn is under way: a whole thought, or news such as a change of model. */
export interface ModelRemark {
  type: 'thought' | 'notice';
  text: string;
}

export interface ChatModel {
  readonly name: string;
  /** Tells apart the keys and servers behind one name, without giving them away. */
  readonly account?: string;
  /** How long one reply may take, where that is longer than usual. */
  readonly patienceMs?: number;
  /** Set where it must be found out whether the model can use tools. */
  readonly mayLackTools?: boolean;
  respond(request: ModelRequest): AsyncGenerator<ModelRemark, ModelTurn>;
}
