import { pagelessId } from '../../src/lore/relation.js';
import { upgradeRelation } from '../../src/store/format-1.js';

const url = (id) => `https://wiki.example/${encodeURIComponent(id)}`;

export const deity = (id, name, rest = {}) => ({
  id,
  type: 'deity',
  attributes: [],
  title: name,
  name,
  aliases: [],
  cultures: ['norse'],
  roles: [],
  gender: 'male',
  summary: `${name} is a deity.`,
  prominence: 0.5,
  url: url(id),
  revision: 1,
  ...rest,
});

export const passage = (entryId, position, text, section = '') => ({
  id: `${entryId}#${position}`,
  entryId,
  position,
  section,
  text,
  url: url(entryId),
});

const relation = (source, target, type, label, quote, more = {}) =>
  upgradeRelation({
    source,
    target,
    type,
    label,
    evidence: [{ quote, url: url(source), page: source, ...more }],
  });

export const sample = () => ({
  entries: [
    deity('njord', 'Njörðr', { roles: ['sea'], prominence: 0.4 }),
    deity('thor', 'Thor', { roles: ['thunder', 'war'], prominence: 0.9, aliases: ['Þórr'] }),
    deity('freyja', 'Freyja', { roles: ['love', 'war'], gender: 'female', prominence: 0.7 }),
    deity('amaterasu', 'Amaterasu', { cultures: ['japanese'], roles: ['sun'], gender: 'female', prominence: 0.8 }),
    deity('an', 'An', { cultures: ['sumerian', 'mesopotamian'], roles: ['sky'], prominence: 0.4 }),
    deity('hnoss', 'Hnoss', { gender: 'unknown', prominence: 0 }),
  ],
  passages: [
    passage('njord', 0, 'He calms the sea and fills the nets of those who sail.'),
    passage('thor', 1, 'Two goats pull his chariot across the sky.', 'Belongings'),
    passage('thor', 0, 'He swings a hammer, and thunder follows the hammer.'),
    passage('freyja', 0, 'Cats pull her chariot, and she takes half of those who fall in battle.'),
    passage('amaterasu', 0, 'Written 天照大神, she hid in a cave and the sky went dark.'),
    passage('an', 0, 'He sits above all others.'),
  ],
  relations: [
    relation('njord', 'freyja', 'parent', 'father of', 'Freyja is his daughter.', { tradition: 'Snorri' }),
    { ...relation('freyja', 'hnoss', 'parent', 'mother of', 'She bore Hnoss.'), support: 1.5 },
    relation('thor', pagelessId('Móði'), 'parent', 'father of', 'Móði is his son.'),
  ],
});

export const crawlState = () => [
  { kind: 'page', key: 'Thor', data: { revision: 1, links: ['a.b', null], odd: '\u0000\ud800"' } },
  { kind: 'article', key: 'thor', data: { sections: [{ heading: '', text: 'He swings a hammer.' }] } },
];

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}
