import { describe, expect, it } from 'vitest';
import { parseArticle } from '../../src/extract/article/parse-article.js';
import { readAttributes } from '../../src/extract/attributes/read-attributes.js';

const veln = { id: 'veln', type: 'deity', title: 'Veln', name: 'Veln', gender: 'male', url: 'https://w.test/Veln' };
const ids = { Orsa: 'orsa', Reefhall: 'reefhall', 'Tidebreaker (spear)': 'tidebreaker' };
const read = (wikitext, entry = veln) => readAttributes(parseArticle('Veln', wikitext), entry, (title) => ids[title]);
const told = (wikitext) => read(wikitext).map(({ kind, value }) => `${kind}: ${value}`);
const inBody = (prose) => `Veln is a god of the reef.\n== Myths ==\n${prose}`;

describe('attributes in an infobox', () => {
  it.each([
    ['symbols = {{hlist|Net|oar and [[gull]]}}', ['symbol: Net', 'symbol: oar', 'symbol: gull']],
    ['weapon = Bow and arrows, Tam (axe)', ['weapon: Bow and arrows', 'weapon: Tam (axe)']],
    ['mount = A chariot drawn by seals, when at sea', ['mount: chariot drawn by seals']],
    ['abode = Reefhall, the capital of the deep', ['abode: Reefhall']],
    ['abode = Varies by source', []],
    ['abode = Reefhall (with parents), King of the deep', ['abode: Reefhall']],
    ['symbols = religious and military dress', ['symbol: religious and military dress']],
    ['weapons = ClubMace', ['weapon: Club', 'weapon: Mace']],
    ['birth_place = Tamby, Northland (present-day Anywhere)', ['birthplace: Tamby']],
    ['festivals = March 1 Velnia (from 300 BC)', ['festival: Velnia']],
  ])('reads “%s”', (field, expected) => {
    expect(told(`{{Infobox deity|${field}}}`)).toEqual(expected);
  });

  it('leads to an entry only where the link is the whole value', () => {
    const attributes = read("{{Infobox deity|abode=[[Reefhall]], [[Orsa]]'s cave}}");
    expect(attributes.map(({ entryId }) => entryId)).toEqual(['reefhall', undefined]);
  });

  it('gives a group none, since they are its members’', () => {
    expect(read('{{Infobox deity|weapon=Spear}}', { ...veln, type: 'group' })).toEqual([]);
  });
});

describe('attributes in prose', () => {
  it.each([
    ['His symbols are the net, the oar, and the gull, which he tamed.', ['symbol: net', 'symbol: oar', 'symbol: gull']],
    ["Veln's emblem is the limpet, a small shell.", ['symbol: limpet']],
    ['The heron and the willow were sacred to him.', ['animal: heron', 'symbol: willow']],
    ['Veln owns a net, wields the spear Tam, and rides a grey horse.', ['weapon: Tam', 'mount: grey horse']],
    ['Veln was born on the island of Tamsey.', ['birthplace: Tamsey']],
    ['He dwells in the halls of Reefhall.', ['abode: Reefhall']],
    ['Reefhall is the hall of Veln.', ['abode: Reefhall']],
    ['His main festival was the Velnia, held in spring.', ['festival: Velnia']],
    ['Festivals in honour of Veln included the Velnia and Netday.', ['festival: Velnia', 'festival: Netday']],
    ['A festival called Velnia was held in his honour.', ['festival: Velnia']],
    ['The Velnia was a spring festival dedicated to Veln.', ['festival: Velnia']],
    ['Veln possesses the horn Tam and the grey horse Orsa.', ['mount: Orsa']],
    ['Within Tamsey lies his hall, Reefhall.', ['abode: Reefhall']],
    ['Nets were another of his symbols.', ['symbol: Nets']],
    ['He is usually shown holding a net, and accompanied by a seal.', ['symbol: net']],
    ['Veln rides a chariot that was pulled by seals, which could fly.', ['mount: chariot pulled by seals']],
    ['All of the seals obeyed him. His symbol is the net.', ['symbol: net']],
  ])('reads “%s”', (prose, expected) => {
    expect(told(inBody(prose))).toEqual(expected);
  });

  it.each([
    'Tam visits the reef. He rides a grey horse.',
    'The son of Veln rides a grey horse.',
    'Veln has a brother, who lives in Reefhall.',
    'Her symbol is the net.',
    'Veln never rides a horse.',
    'Veln was born on Monday.',
    'Veln rides to Reefhall.',
    'The seventh day was sacred to him.',
    'His festivals were held in spring.',
    'In the video game, Veln wields a spear.',
    'His festival was in May.',
    'During a festival of Veln, nets were burnt.',
    'Veln visits Tam in his hall, Reefhall.',
    'On one vase he is shown holding a net.',
    'This is his emblematic role.',
    'Veln may have had a horse named Orsa.',
  ])('takes nothing from “%s”', (prose) => {
    expect(told(inBody(prose))).toEqual([]);
  });

  it('names a thing once, though the prose describes it in other words', () => {
    const prose = 'His symbols are the oak, the laurel and a golden net. Veln wields a thunderbolt.';
    const infobox = '{{Infobox deity|symbols=Oak tree, net, laurel wreath|weapon=Tam (thunderbolt)}}';
    expect(told(infobox + inBody(prose)).sort()).toEqual([
      'symbol: Oak tree',
      'symbol: laurel',
      'symbol: laurel wreath',
      'symbol: net',
      'weapon: Tam (thunderbolt)',
    ]);
  });

  it('joins the statements of one thing, each with its own words and section', () => {
    const sentence = 'Veln wields the spear [[Tidebreaker (spear)|Tidebreaker]].';
    expect(read(`{{Infobox deity|weapon=Net, Tidebreaker}}${inBody(sentence)}`)[0]).toEqual({
      kind: 'weapon',
      value: 'Tidebreaker',
      entryId: 'tidebreaker',
      evidence: [
        { quote: 'Weapon: Net, Tidebreaker', url: veln.url, page: 'Veln' },
        { quote: 'Veln wields the spear Tidebreaker.', url: `${veln.url}#Myths`, page: 'Veln' },
      ],
    });
  });
});
