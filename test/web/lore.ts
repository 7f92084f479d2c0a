import { upgradeRelation } from '../../src/store/format-1.js';
import { smallLore } from '../research/small-lore.js';
import { deity, passage } from '../store/sample.js';

const url = (id, section = '') => `https://wiki.example/${id}${section && `#${section.replaceAll(' ', '_')}`}`;
const tie = (
  source,
  type,
  label,
  target,
  { quote = `${source} is the ${label} ${target}.`, tradition, ...more } = {},
) => ({
  ...upgradeRelation({
    source,
    target,
    type,
    label,
    support: 2,
    evidence: [{ quote, url: url(target), page: target, tradition }],
  }),
  ...more,
});

export const CITED = 'Athena sprang from the head of Zeus.';
export const WELL_KNOWN = ['Aldor', 'Brisa', 'Corvin', 'Delma', 'Eskar', 'Fenna'];

/** The small lore, with a long page, rival accounts, a lover, an image at `imageUrl` and a crowded pantheon. */
export function webLore(imageUrl) {
  const { entries, relations, passages } = smallLore();
  const athena = entries.find(({ id }) => id === 'athena');
  const evidence = [{ quote: 'Symbol: Owl', url: url('athena'), page: 'Athena' }];
  athena.attributes = [{ kind: 'symbol', value: 'Owl', evidence }];
  athena.image = imageUrl && { url: imageUrl, pageUrl: 'https://wiki.example/File:Athena.png' };
  entries.find(({ id }) => id === 'helios').aliases = ['Heranax'];

  const filler = Array.from({ length: 40 }, (_, at) => `Line ${at} tells of her weaving.`).join('\n');
  const sections = [
    ['Weaving', filler],
    ['Her birth', `Hera was angry. ${CITED} She wore <b>armour</b>.`],
    ['Contest', `Poseidon struck the rock. Athena planted an olive.\n${filler}`],
  ].map(([section, text], at) => ({ ...passage('athena', at + 1, text, section), url: url('athena', section) }));
  const birth = relations.find(({ source, target }) => source === 'zeus' && target === 'athena');
  Object.assign(birth, {
    accounts: [0],
    evidence: [{ quote: CITED, url: url('athena', 'Her birth'), page: 'Athena' }],
  });

  // The well known have one tie each, and are outnumbered by obscure spirits with many.
  const celts = (name, prominence) =>
    deity(name.toLowerCase().replaceAll(' ', '-'), name, { cultures: ['celtic'], prominence });
  const spirits = Array.from({ length: 90 }, (_, at) => celts(`Spirit of the long valley ${at}`, 0.1));
  const known = WELL_KNOWN.map((name) => celts(name, 0.55));
  return {
    entries: [...entries, ...known, ...spirits],
    passages: [...passages, ...sections],
    relations: [
      ...relations,
      tie('poseidon', 'parent', 'father of', 'athena', { tradition: 'Herodotus', accounts: [1], support: 1 }),
      tie('zeus', 'consort', 'lover of', '~Leto', { qualifiers: ['lover'] }),
      tie('athena', 'sibling', 'sister of', 'ares'),
      tie('athena', 'other', 'defeated', 'poseidon'),
      tie('athena', 'equivalent', 'equivalent of', 'isis'),
      tie('athena', 'consort', 'consort of', 'enki'),
      ...spirits.flatMap(({ id }, at) =>
        [1, 7].map((step) => tie(id, 'other', 'served', spirits[(at + step) % 90].id)),
      ),
      ...known.map(({ id }, at) => tie(id, 'parent', 'father of', spirits[at * 3].id)),
    ],
  };
}
