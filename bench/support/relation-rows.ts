import { hash } from 'node:crypto';

/** Each relation with its first quote. A verdict is kept with the quote's hash, so that it lapses if the words change. */
export function relationRows(relations) {
  return relations.map(({ source, label, target, evidence: [{ page = '', quote = '' } = {}] }) => ({
    source,
    label,
    target,
    quoteHash: hash('sha256', quote).slice(0, 16),
    page,
    quote,
  }));
}

export const relationRowKey = ({ source, label, target, quoteHash }) =>
  `${source} | ${label} | ${target} | ${quoteHash}`;
