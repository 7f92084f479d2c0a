import { natureOf } from '../../src/lore/relation-kinds.js';
import { entry as plainEntry } from '../extract/relations/pantheon.js';

const url = (page) => `https://wiki.example/wiki/${page}`;

export const entry = (title, fields = {}) => ({
  ...plainEntry(title, 'unknown'),
  summary: `${title} is known from a few old songs.`,
  url: url(title.replaceAll(' ', '_')),
  ...fields,
});

/** `said` adds to its one piece of evidence. */
export const tie = (source, bond, target, { said, ...fields } = {}) => ({
  ...natureOf(bond),
  source,
  target,
  support: 2,
  evidence: [{ quote: `A line ties ${source} to ${target}.`, url: url(target), page: target, ...said }],
  ...fields,
});

export const birth = (parent, child, accounts, said) => tie(parent, 'parent', child, { accounts, said });

export const attribute = (kind, value, entryId) => ({
  kind,
  value,
  entryId,
  evidence: [{ quote: `${kind}: ${value}`, url: url('Things'), page: 'Things' }],
});
