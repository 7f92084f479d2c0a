import { expect, it } from 'vitest';
import { parseArticle } from '../../src/extract/article/parse-article.js';
import { toPassages } from '../../src/extract/article/passages.js';
import { ancientSourcesOf, citeAncient } from '../../src/lore/ancient-source.js';
import { infobox, relationsOf } from './relations/pantheon.js';

const passagesOf = (wikitext) => toPassages(parseArticle('Arvos', wikitext), { id: 'arvos', url: '' });
const cited = (wikitext) =>
  passagesOf(wikitext).flatMap(({ attributions = [] }) =>
    attributions.flatMap(({ sources }) => sources.map(citeAncient)),
  );

it.each([
  ['According to Hesiod, he was born of foam.', ['Hesiod']],
  ["In Ovid's Metamorphoses (11.630) he sleeps.", ['Ovid, Metamorphoses 11.630']],
  ['In book 5 of the Iliad he is wounded.', ['Homer, Iliad']],
  ['The Roman poet Vergil (70 BC) calls him swift.', ['Virgil']],
  ['Varro and Cicero say that he is old.', ['Varro', 'Cicero']],
  ['In the Kalika Purana he dances.', ['Kalika Purana']],
  ['He is not mentioned in the Iliad.', []],
  ['Unlike in Homer, he is winged.', []],
  ["In Ovid's time his temple fell.", []],
  ['A scholiast on Pindar says that he flew.', []],
  ['He was painted by Winslow Homer, as Servius Tullius says.', []],
  ['Hesiod (c. 700 BC) was a farmer.', []],
])('reads who says so in “%s”', (sentence, sources) => {
  expect(cited(sentence)).toEqual(sources);
});

it.each([
  ["[[Hesiod]], ''[[Theogony]]'' [https://texts.example/1 886–900].", ['Hesiod, Theogony 886–900']],
  ["Macrobius ''Saturnalia'' I 15, 19; Livy 1.38.7; Smith, p. 4.", ['Macrobius, Saturnalia I 15, 19', 'Livy 1.38.7']],
  ['{{cite book |author=[[Ovid]] |title=[[Fasti]] |at=VI 213}}', ['Ovid, Fasti VI 213']],
  ["Smith, p. 4, citing Homer, ''Iliad'' 9.158.", ['Homer, Iliad 9.158']],
  ["Ovid, ''Metamorphoses'' 10.106ff.", ['Ovid, Metamorphoses 10.106']],
  ['Smith, p. 4. Compare Livy 1.2.', []],
  ["Smith, ''Hesiod and his World'' (1999), p. 4.", []],
  ['{{cite book |last=Smith |title=Ramayana |year=2000}}', []],
  ['Plato and the Gods, 1999.', []],
])('reads the footnote “%s”', (note, sources) => {
  expect(cited(`Arvos was born on a hill.<ref>${note}</ref>`)).toEqual(sources);
});

it('gives a footnote to its own sentence, wherever a named one is written, and leaves the text as it was', () => {
  const plain = 'Arvos was born on a hill. He grew up by the sea. He never came back home.';
  const [passage] = passagesOf(
    plain.replace('hill.', 'hill.<ref name="a" />').replace('home.', 'home.<ref name=a>Pausanias 2.34.2</ref>'),
  );
  expect(passage.text).toBe(plain);
  const source = { author: 'Pausanias', place: '2.34.2', isFootnote: true };
  expect(plain.split(/(?<=\.) /).map((quote) => ancientSourcesOf(passage, quote))).toEqual([[source], [], [source]]);
});

const whoGives = (wikitext) =>
  Object.fromEntries(
    relationsOf({ Arvos: wikitext })
      .filter(({ type }) => type === 'parent')
      .map(({ source, evidence: [{ ancientSources = [] }] }) => [source, ancientSources.map(citeAncient)]),
  );

it.each([
  [
    'According to Hesiod, Arvos is the son of Brennos, but Homer makes Arvos the son of Korvos.',
    { brennos: ['Hesiod'], korvos: ['Homer'] },
  ],
  [
    'According to Hesiod, Arvos is the son of Brennos, although some call Arvos the son of Korvos.',
    { brennos: ['Hesiod'], korvos: [] },
  ],
  ['Arvos, who appears in the Iliad, is the son of Brennos.', { brennos: [] }],
  ['Arvos is the son of Brennos.<ref>Apollodorus, 3.10.4</ref>', { brennos: ['Apollodorus 3.10.4'] }],
  [infobox({ parents: 'Brennos (Hesiod) or Korvos (Iliad)' }), { brennos: ['Hesiod'], korvos: ['Homer, Iliad'] }],
])('gives each tie in “%s” its own source or none', (wikitext, sources) => {
  expect(whoGives(wikitext)).toEqual(sources);
});
