import type { CallResult, Message } from './model.js';

const BUDGET = 24_000;
const KEPT = 600;
const MARK = '\n[The rest of this older result is left out.]';

/**
 * Shortens results, oldest first, until all fit a budget of characters. The newest stay whole, and so does every
 * model turn, since a vendor may have signed it.
 */
export function trimObservations(messages: Message[]): Message[] {
  const newest = messages.findLast((message) => message.role === 'tool');
  const results = messages.flatMap((message) => (message.role === 'tool' ? message.results : []));
  let excess = results.reduce((sum, result) => sum + result.text.length, 0) - BUDGET;

  const trim = (result: CallResult): CallResult => {
    if (excess <= 0 || result.text.length <= KEPT + MARK.length) return result;
    const text = result.text.slice(0, KEPT).replace(/[\ud800-\udbff]$/, '') + MARK;
    excess -= result.text.length - text.length;
    return { ...result, text };
  };
  return messages.map((message) =>
    message.role === 'tool' && message !== newest ? { role: 'tool', results: message.results.map(trim) } : message,
  );
}
