import type { ModelRequest, ModelTurn } from '../../agent/model.js';
import { isRecord } from '../../text/find-json.js';

const ESCAPE = /\\+(?:u([0-9a-fA-F]{4})|([nrt"]))/g;
const MEANINGS: Record<string, string> = { n: '\n', r: '', t: ' ', '"': '"' };

/** Some models escape their text once more than JSON asks, which leaves a backslash and an n for each line break. */
export function withoutDoubledEscapes(turn: ModelTurn, { responseSchema }: ModelRequest): ModelTurn {
  if (responseSchema || turn.problem) return turn;
  const calls = turn.calls.map((call) => (isRecord(call.args) ? { ...call, args: unescapedValue(call.args) } : call));
  return { ...turn, text: unescaped(turn.text), calls };
}

function unescapedValue(value: unknown): unknown {
  if (typeof value === 'string') return unescaped(value);
  if (Array.isArray(value)) return value.map(unescapedValue);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, unescapedValue(item)]));
}

function unescaped(text: string): string {
  return text.replace(ESCAPE, (_, code: string | undefined, letter: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (MEANINGS[letter] ?? ''),
  );
}
