import { describe, expect, it } from 'vitest';
import { checkAnswer } from '../../src/research/checking/check-answer.js';
import { asksForInvention } from '../../src/research/invention.js';
import { Workspace } from '../../src/research/workspace.js';
import { useSmallLore } from './researching.js';

const lore = useSmallLore();

const PASSAGES = {
  kin: ['Zeus', 'Cronus is the father of Zeus.'],
  three: ['Ares', 'Ares, the son of Zeus, was wounded at Troy while Athena looked on.'],
  dart: ['Baldr', 'Loki gave Höðr a dart of mistletoe. Höðr killed Baldr with it, and Frigg wept.'],
  fire: ['Prometheus', 'Prometheus stole fire from Zeus, who chained him to a rock where an eagle ate his liver.'],
  gift: [
    'Athena',
    'Athena turned Arachne into a spider. Hera sent Ares to Poseidon. Zeus fought Cronus for ten years.',
  ],
  vow: ['Frigg', 'Frigg asked all things to spare her son. She did not ask the mistletoe.'],
  home: [
    'Ares',
    'Ares returned to Thrace, and Aphrodite went to Paphos. Seeing Prometheus, we know that the Sculptor shaped an image of clay.',
  ],
  bare: ['Isis', 'He was later hidden in the marshes, and grew up there.'],
};

/** In `answer`, a key of PASSAGES in square brackets cites it. */
async function check(answer) {
  const workspace = new Workspace(await lore.researcher().openLibrary());
  const ids = Object.entries(PASSAGES).map(([key, [title, quote]]) => [
    `[${key}]`,
    workspace.sources.cite({ title, url: title, quote }),
  ]);
  const checked = await checkAnswer(
    ids.reduce((text, [key, id]) => text.replaceAll(key, id), answer),
    '',
    workspace,
  );
  return { ...checked, text: ids.reduce((text, [key, id]) => text.replaceAll(id, key), checked.text).trim() };
}

describe('the right names', () => {
  it.each([
    ['reversed kin', 'Zeus is the father of Cronus [kin].'],
    ['reversed kin, as an owner', 'Cronus’s father is **Zeus** [kin].'],
    ['another kind of kin', 'Cronus is the brother of Zeus [kin].'],
    ['a generation too many', 'Cronus is the grandfather of Zeus [kin].'],
    ['a bystander as a parent', 'Athena is the mother of Ares [three].'],
    ['a reversed killing in another verb', 'Baldr slew Höðr [dart].'],
    ['a reversed passive', 'Höðr was killed by Baldr [dart].'],
    ['another doer', 'Frigg killed Baldr [dart].'],
    ['a reversed deed that the index has no kind for', 'Zeus stole fire from Prometheus [fire].'],
    ['two objects exchanged', 'Hera sent Poseidon to Ares [gift].'],
    ['a denied deed', 'Höðr did not kill Baldr [dart].'],
    ['another animal', 'A wolf ate the liver of Prometheus [fire].'],
    ['another animal among the source’s own words', 'Zeus chained him to a rock where a wolf ate his liver [fire].'],
    ['nothing that the source says', 'Frigg later sailed west and founded glass cities [vow].'],
  ])('are caught with %s', async (_, answer) => {
    expect(await check(answer)).toMatchObject({ text: '', faults: [{ sentence: expect.any(String) }] });
  });

  it.each([
    'Zeus is a son of Kronos [kin].',
    'Baldr was slain by Höðr [dart].',
    'Fire was stolen from Zeus by Prometheus [fire].',
    'Arachne turned into a spider [gift].',
    'Cronus fought Zeus [gift].',
    'Ares went to Thrace, and Aphrodite to Paphos [home].',
    'Prometheus shaped an image of clay [home].',
    'Athena is the sister of Ares [three].',
    'A bird ate the liver of Prometheus [fire].',
    'Zeus is not the father of Cronus [kin].',
  ])('pass in: %s', async (answer) => {
    expect(await check(answer)).toMatchObject({ text: answer, faults: [] });
  });
});

it.each([
  ['connecting prose', 'Frigg asked all things to spare her son [vow]. So she stalled instead.'],
  ['a count of what follows', 'There are two versions.\n\nHöðr killed Baldr [dart].\n\nLoki gave the dart [dart].'],
  ['a name cited just before', 'Cronus is the father of Zeus [kin]. Zeus was hidden in the marshes [bare].'],
])('%s passes', async (_, answer) => {
  expect(await check(answer)).toMatchObject({ text: answer, faults: [] });
});

it('a lead-in that is removed takes its list with it', async () => {
  const { text, borneOut } = await check(
    'Höðr killed Baldr [dart].\n\nThor had 40 enemies:\n- Loki [dart]\n- Höðr [dart]',
  );
  expect([text, borneOut]).toEqual(['Höðr killed Baldr [dart].', 1]);
});

it.each([
  ['cites nothing', 'Prometheus stole fire from Zeus.', 'Prometheus stole fire from Zeus [fire].'],
  ['cites an invented id', 'Höðr slew Baldr [s00000].', 'Höðr slew Baldr [dart].'],
  ['cites the wrong passage', 'Höðr slew Baldr [kin].', 'Höðr slew Baldr [kin] [dart].'],
  ['is reversed', 'Zeus stole fire from Prometheus.', ''],
  ['adds to its passage', 'Prometheus stole fire from Zeus with a hollow golden staff.', ''],
  ['drops a denial', 'Frigg never asked anyone. Höðr never killed Baldr.', ''],
])('a source is looked for where a sentence %s', async (_, answer, expected) => {
  expect((await check(answer)).text).toBe(expected);
});

it.each([
  ['Invent a sun god for my desert kingdom, based on Ra', true],
  ['I run a campaign. Could you please make up a trickster?', true],
  ['create a war goddess inspired by Athena', true],
  ['Give me a new sea god', true],
  ['Erfinde einen Sonnengott', true],
  ['Придумай бога солнца', true],
  ['Who invented the lyre?', false],
  ['Did Hermes invent the lyre?', false],
  ['Which gods make up the Ennead?', false],
  ['Create a list of sun gods for my campaign', false],
  ['Give me three trickster gods for my campaign', false],
])('“%s” asks for invention: %s', (question, expected) => {
  expect(asksForInvention(question)).toBe(expected);
});
