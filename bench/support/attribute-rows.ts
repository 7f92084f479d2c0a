import { hash } from 'node:crypto';

/** Each attribute with its first quote. A verdict is kept with the quote's hash, so that it lapses if the words change. */
export function attributeRows(entries) {
  return entries.flatMap(({ title, attributes }) =>
    attributes.map(({ kind, value, evidence: [{ quote }] }) => ({
      title,
      kind,
      value,
      quoteHash: hash('sha256', quote).slice(0, 16),
      quote,
    })),
  );
}

export const rowKey = ({ title, kind, value, quoteHash }) => `${title} | ${kind} | ${value} | ${quoteHash}`;
