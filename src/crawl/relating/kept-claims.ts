import { type Packed, pack, unpack } from '../state/packing.js';
import { spoolKey } from '../state/page-spool.js';
import type { Spool } from '../state/spool.js';
import type { Trace, Tracer } from './tracer.js';

/** What is made of each article: what it says of its own subject, and then of that subject's ties. */
export const CLAIM_STEPS = ['subject', 'ties'] as const;

interface Kept<Value> {
  /** A hash of all that the work was given, besides its look-ups. */
  inputs: string;
  trace: Trace;
  value: Value;
}

export function claimsKey(step: (typeof CLAIM_STEPS)[number], entryId: string): string {
  return `${step}:${entryId}`;
}

/** The value that an earlier crawl made from the same inputs and answers, or else a new one, which is kept. */
export function keptOrMade<Value>(
  spool: Spool,
  tracer: Pick<Tracer<never>, 'trace' | 'holds'>,
  { key, inputs }: { key: string; inputs: string },
  make: () => Value,
): Value {
  const packed: Packed<Kept<Value>> | undefined = spool.get(spoolKey('claims', key));
  const kept = packed && unpack(packed);
  if (kept?.inputs === inputs && tracer.holds(kept.trace)) return kept.value;
  const { result: value, trace } = tracer.trace(make);
  const made = pack({ inputs, trace, value });
  spool.set(spoolKey('claims', key), made);
  // Read back, it is just what a later crawl gets, and holds on to none of the article's text.
  return unpack(made).value;
}
