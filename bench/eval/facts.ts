import { pagelessName } from '../../src/lore/relation.js';
import { displayName, foldName } from '../../src/text/names.js';
import { readSharedRows } from '../../test/support/shared.js';
import { share } from '../support/share.js';

const HOLDING = 0.88;

/** Ties that must not be stored, and people who must not show twice. */
export default async function evaluateFacts({ store, parts: { researcher } }) {
  const entries = await store.entries();
  const relations = await store.relations(entries.map(({ id }) => id));
  const rows = [];
  for (const row of readSharedRows('gold/facts.jsonl')) {
    const isRight = row.same ? await showsOnce(row, researcher) : !isStored(row, entries, relations);
    rows.push({
      title: row.same ? `${row.same.join(' and ')} on ${row.on}` : `${row.source} ${row.kind} ${row.target}`,
      isRight,
    });
  }
  return [share('Gold facts that hold', rows, ({ isRight }) => isRight, HOLDING)];
}

/** A name means the entries that bear it. Only where there is none does it mean a relative with no page. */
export function isStored({ source, kind, target }, entries, relations) {
  const isCalled = (id, name) => {
    const bearers = entries.filter((entry) => [entry.title, entry.name, entry.name.split(' of ')[0]].includes(name));
    const pageless = pagelessName(id);
    if (!pageless) return bearers.some((entry) => entry.id === id);
    return pageless === name || (bearers.length === 0 && displayName(pageless) === displayName(name));
  };
  return relations.some(
    (one) =>
      one.kind === kind &&
      ((isCalled(one.source, source) && isCalled(one.target, target)) ||
        (kind === 'consort' && isCalled(one.source, target) && isCalled(one.target, source))),
  );
}

async function showsOnce({ same, on }, researcher) {
  const cards = await Promise.all(['deity', 'family'].map((kind) => researcher.card({ kind, name: on })));
  return cards.every(({ text, more = '', figure }) => {
    // A quote keeps its own spelling.
    const told = `${text}\n${more}`.replace(/^>.*$/gm, '');
    const words = foldName([told, ...figure.graph.nodes.map(({ name }) => name)].join(' ')).split(' ');
    return !same.every((name) => words.includes(foldName(name)));
  });
}
