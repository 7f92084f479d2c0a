import { type Message, PREPARED } from './model.js';
import { NO_USAGE } from './usage.js';

/** A call that the caller made in advance, to save the model a turn. */
export interface PreparedCall {
  name: string;
  args: unknown;
  /** Its result. */
  text: string;
}

export function preparedMessages(prepared: PreparedCall[]): Message[] {
  if (prepared.length === 0) return [];
  const idAt = (at: number): string => `${PREPARED}${at}`;
  const calls = prepared.map(({ name, args }, at) => ({ id: idAt(at), name, args }));
  return [
    { role: 'model', turn: { model: PREPARED, text: '', calls, usage: NO_USAGE } },
    { role: 'tool', results: prepared.map(({ name, text }, at) => ({ callId: idAt(at), name, text, isError: false })) },
  ];
}
