import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseArticle } from '../../../src/extract/article/parse-article.js';
import { relationsOf, toldBy } from './pantheon.js';

/** Each row: the page, its text, and all that may be read from it. */
const reads = (rows) =>
  it.each(rows)('%s: %s', (page, text, ...expected) => expect(toldBy(page, text)).toEqual(expected.sort()));

const couple = 'brennos had a child with melia';

describe('direction', () => {
  reads([
    ['Arvos', 'Arvos is the son of Brennos.', 'brennos father of arvos'],
    ['Arvos', 'Arvos is the father of Brennos.', 'arvos father of brennos'],
    ['Arvos', "Brennos's son is Arvos.", 'brennos father of arvos'],
    ['Arvos', 'Arvos was born to Melia.', 'melia mother of arvos'],
    ['Arvos', 'Melia bore Brennos a son, Arvos.', 'melia mother of arvos', 'brennos father of arvos', couple],
    ['Arvos', 'By Melia, Brennos fathered Arvos.', 'melia mother of arvos', 'brennos father of arvos', couple],
    ['Arvos', 'Arvos and Korvos are brothers.', 'arvos brother of korvos'],
    ['Arvos', 'Arvos and Melia are husband and wife.', 'arvos husband of melia'],
    ['Arvos', 'Arvos took Melia as his wife.', 'arvos husband of melia'],
    ['Arvos', 'Arvos was the eldest of the three sons of Brennos.', 'brennos father of arvos'],
    ['Arvos', 'Among his children are Korvos and Oriel.', 'arvos father of korvos', 'arvos father of oriel'],
    ['Arvos', 'Arvos was killed in battle by Brennos.', 'brennos slew arvos'],
    ['Arvos', 'Arvos slew Brennos.', 'arvos slew brennos'],
    ['Arvos', 'Arvos was slain by Brennos.', 'brennos slew arvos'],
    ['Arvos', 'Arvos was overthrown by his son Korvos.', 'korvos overthrew arvos', 'arvos father of korvos'],
    ['Arvos', 'Arvos is an avatar of Brennos.', 'arvos avatar of brennos'],
    ['Melia', 'Melia hid her twins, Arvos and Oriel.', 'melia mother of arvos', 'melia mother of oriel'],
  ]);
});

describe('lists of kin', () => {
  const parents = ['brennos father of arvos', 'melia mother of arvos', couple];
  reads([
    ['Arvos', 'Arvos was the offspring of the monsters Melia and Brennos.', ...parents],
    ['Arvos', 'Arvos was the son of sun god Brennos and Melia.', ...parents],
    ['Arvos', 'Arvos was the name of the son of Brennos and Melia.', ...parents],
    [
      'Brennos',
      'Brennos had two sons by Melia, Arvos and Korvos.',
      ...parents,
      'brennos father of korvos',
      'melia mother of korvos',
    ],
    ['Arvos', 'Arvos had two children:\n* Korvos\n* Oriel', 'arvos father of korvos', 'arvos father of oriel'],
    ['Arvos', 'A curse was laid upon Arvos, son of Brennos, by Melia.', 'brennos father of arvos'],
    ['Arvos', 'Arvos helps his great-grand son Korvos.'],
    ['Arvos', 'Arvos is the father of Brennos the Younger.', 'arvos father of ~Brennos the Younger'],
    ['Melia', 'Melia was the queen consort of Tarsia.'],
    ['Melia', 'Melia is known for her hair, as the wife of Arvos.', 'arvos husband of melia'],
    ['Melia', 'Melia fled after Arvos came, and married King Ulmo.'],
    ['Arvos', 'At the wish of his sister Melia, Korvos left.'],
    ['Arvos', 'Arvos was the son of a different Brennos.'],
    [
      'Brennos',
      'Brennos married Melia, daughter of Korvos, with whom he had a son, Arvos.',
      'brennos husband of melia',
      'korvos father of melia',
      'brennos father of arvos',
      'melia mother of arvos',
    ],
    ['Arvos', 'For Arvos, son of Brennos, see King Arvos.'],
  ]);
});

describe('deeds', () => {
  reads([
    ['Arvos', 'Arvos was killed near the end of the war by Brennos.', 'brennos slew arvos'],
    [
      'Arvos',
      'Arvos is foretold to kill Korvos, but will be killed by Brennos.',
      'arvos slew korvos',
      'brennos slew arvos',
    ],
    ['Arvos', 'Arvos was slain by [[Ulmo (Iliad)|Ulmo]].', '~Ulmo slew arvos'],
    ['Arvos', 'Arvos forgot that Korvos was singing how he was defeated by Brennos.'],
    ['Arvos', 'Arvos tried to kill Korvos.'],
    ['Arvos', 'Arvos would have killed Korvos.'],
    ['Arvos', 'After Arvos died, Brennos, having chased and killed Korvos, went home.', 'brennos slew korvos'],
    ['Arvos', 'Arvos weighed two fates; that of Korvos sank and he was slain by Brennos.'],
  ]);
});

describe('whom a sentence is about', () => {
  reads([
    ['Arvos', 'Arvos is a god. He is the husband of Melia.', 'arvos husband of melia'],
    ['Arvos', 'Korvos, the son of Brennos, stole a ram from Arvos.', 'brennos father of korvos'],
    [
      'Arvos',
      'The lame son of Brennos and Melia, he was left on a hill.',
      'brennos father of arvos',
      'melia mother of arvos',
      couple,
    ],
    ['Arvos', 'Arvos is the lover of Melia, the goddess of bees, who was married to Korvos.', 'arvos lover of melia'],
    ['Arvos', 'Arvos is the son of Brennos and his sister.', 'brennos father of arvos'],
    ['Arvos', 'Arvos is the brother of Korvos and his daughter was Oriel.', 'arvos brother of korvos'],
    ['Oriel', "Oriel is Arvos's wife and the mother of Korvos.", 'arvos husband of oriel', 'oriel mother of korvos'],
    [
      'Arvos',
      'Arvos is the son of Brennos, the god of frost, and Melia.',
      'brennos father of arvos',
      'melia mother of arvos',
      couple,
    ],
    [
      'Arvos',
      "Arvos's wife is Melia and their son is Korvos.",
      'arvos husband of melia',
      'arvos father of korvos',
      'melia mother of korvos',
    ],
    ['Arvos', 'A god.\n== Myths ==\nKorvos outran Arvos. Brennos killed him for it.'],
    ['Arvos', 'Melia was his wife, while Korvos and Oriel were their children.', 'arvos husband of melia'],
    ['Arvos', "Arvos killed Brennos's son."],
    ['Arvos', 'Arvos and Korvos are brothers of the dawn.'],
    ['Arvos', 'Arvos feasted with Melia and Korvos.'],
  ]);
});

describe('what is denied or unreal', () => {
  reads([
    ['Arvos', 'Arvos was not the son of Brennos.'],
    ['Arvos', 'There is no evidence that Arvos was the son of Brennos.'],
    ['Arvos', 'Arvos never married Melia.'],
    ['Arvos', 'Arvos is wrongly identified with Quintor.'],
    ['Arvos', 'Arvos would have married Melia.'],
    ['Arvos', 'If Arvos is the son of Brennos, the hymn is late.'],
    ['Arvos', 'Arvos was not only the son of Brennos.', 'brennos father of arvos'],
    ['Arvos', 'A god.\n== In popular culture ==\nArvos is the father of Korvos.'],
    ['Arvos', 'A god.\n== Legacy ==\nA television series of 1998 retells it. Arvos is the father of Korvos.'],
  ]);
});

describe('step-, foster and grand-', () => {
  reads([
    ['Arvos', 'Arvos is the stepson of Brennos.', 'brennos stepfather of arvos'],
    ['Arvos', 'Melia is the foster mother of Arvos.', 'melia foster mother of arvos'],
    ['Arvos', 'Arvos is the grandson of Brennos.', 'brennos grandfather of arvos'],
    ['Arvos', 'Arvos is the half-brother of Melia.', 'arvos half-brother of melia'],
    ['Arvos', 'Arvos is the son-in-law of Brennos and the nephew of Melia.'],
    ['Arvos', 'Arvos is the great-grandson of Brennos.'],
    [
      'Arvos',
      'Arvos is the grandson of Brennos. Arvos is the son of Korvos. Korvos is the son of Brennos.',
      'korvos father of arvos',
      'brennos father of korvos',
    ],
  ]);
});

describe('equivalents', () => {
  reads([
    ['Arvos', 'His Roman equivalent is Quintor.', 'arvos counterpart of quintor'],
    ['Arvos', 'Arvos was identified by the Romans with Quintor.', 'arvos identified with quintor'],
    [
      'Arvos',
      'Quintor and Pavona are the Roman equivalents of Arvos and Melia.',
      'arvos counterpart of quintor',
      'melia counterpart of pavona',
    ],
    [
      'Skarn',
      'One historian refers to Skarn as Quintor, and Melia as Pavona.',
      'quintor identified with skarn',
      'melia identified with pavona',
    ],
    ['Arvos', 'He hunted with Melia (Roman Pavona).', 'melia identified with pavona'],
    ['Arvos', 'Arvos was known to the Romans as Quintor.', 'arvos identified with quintor'],
    ['Arvos', 'Melia is the dark counterpart of Arvos.'],
  ]);
});

describe('rival traditions', () => {
  const traditions = (text) =>
    Object.fromEntries(relationsOf({ Arvos: text }).map(({ source, evidence }) => [source, evidence[0].tradition]));

  it('keeps each version with whose it is', () => {
    expect(traditions('Arvos is the son of Melia. According to Philon, he is the son of Oriel.')).toEqual({
      melia: undefined,
      oriel: 'Philon',
    });
  });

  it('hedges both sides of an "or", and makes no couple of them', () => {
    expect(traditions('Arvos is the son of Melia or Oriel.')).toEqual({
      melia: 'some accounts',
      oriel: 'some accounts',
    });
  });

  it("does not take a deity's second name, or the whole mythology, for a version", () => {
    expect(traditions('Arvos or Arvon was the son of Melia.')).toEqual({ melia: undefined });
    expect(traditions('According to Greek mythology, Arvos was the son of Melia.')).toEqual({ melia: undefined });
  });
});

describe('any text', () => {
  it('gets through phrases nested without end', () => {
    expect(toldBy('Arvos', `Arvos is ${'his son by '.repeat(40)}Melia.`)).toEqual([]);
  });

  it('gives only relations of two different people, with quotes from the text', () => {
    const words = `Arvos Melia Korvos Inga he she his her their son wife parents twins of by and or , , ; . was were not
      who bore married slew had the 's identified with`.split(/\s+/);
    const texts = fc.array(fc.constantFrom(...words), { minLength: 5, maxLength: 40, size: 'max' });
    const isSound = (drawn) => {
      const text = `Arvos is the son of Brennos. ${drawn.join(' ').replace(/ (?=[,;.'])/g, '')}`;
      const cleaned = parseArticle('Arvos', text).sections[0].paragraphs[0].text;
      for (const { source, target, evidence } of relationsOf({ Arvos: text })) {
        expect(source).not.toBe(target);
        expect(cleaned).toContain(evidence[0].quote);
      }
    };
    fc.assert(fc.property(texts, isSound), { seed: 7, numRuns: 300 });
  });
});
