import type { Usage } from './model.js';

export type FinishReason = 'answered' | 'tool' | 'step-limit' | 'time-limit' | 'cancelled';

/** `text` is always fit to show to a person. */
export type AgentEvent =
  | { type: 'thought'; text: string }
  | { type: 'notice'; text: string }
  | { type: 'action'; text: string; tool: string; args: unknown }
  | { type: 'observation'; text: string; tool: string; isError: boolean }
  /** Always the last event. `text` is the answer, empty if there is none; `model` gave the last turn. */
  | { type: 'finish'; text: string; reason: FinishReason; model: string; usage: Usage };
