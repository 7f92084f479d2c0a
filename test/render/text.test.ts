import { Resvg } from '@resvg/resvg-js';
import { describe, expect, it } from 'vitest';
import { compose } from '../../src/render/svg/compose.js';
import { toSvg } from '../../src/render/svg/to-svg.js';
import { hasGlyphs } from '../../src/render/text/fonts.js';
import { edge, figure, node } from './figures.js';
import { readXml } from './read-xml.js';

const namesOf = ({ diagram }) => diagram.cards.map(({ name }) => name.map(({ text }) => text).join(' '));
const pictureOf = (names, more = {}) =>
  compose(
    figure(
      names.map((name) => node(name)),
      [],
      more,
    ),
  );

/** The share of each name's box that differs from its card's fill, when drawn with no font at hand. */
function inkOfNames(picture) {
  const { pixels, width } = new Resvg(toSvg(picture), { font: { loadSystemFonts: false } }).render();
  const { scale, offset } = picture;
  const red = (x, y) => pixels[(Math.round(y * scale + offset.y) * width + Math.round(x * scale + offset.x)) * 4];
  return picture.diagram.cards.map(({ box: card, name: [{ box }] }) => {
    const fill = red(card.x + 6, card.y + card.height / 2);
    let inked = 0;
    for (let y = box.y; y < box.y + box.height; y++) {
      for (let x = box.x; x < box.x + box.width; x++) if (Math.abs(red(x, y) - fill) > 60) inked++;
    }
    return inked / (box.width * box.height);
  });
}

describe('on a host with no fonts', () => {
  it('draws accented, Greek and Cyrillic names as they are spelt', () => {
    const names = ['Njörðr', 'Ištaran', 'Tlāloc', 'Baʿal', 'Ḫepat', 'Þrúðr', 'Ἥφαιστος', 'Перун', 'Ọ̀ṣun'];
    const picture = pictureOf(names, { title: 'Ḫepat and Baʿal' });
    expect(namesOf(picture)).toEqual(names.map((name) => name.normalize('NFC')));
    expect(picture.title.map(({ text }) => text)).toEqual(['Ḫepat and Baʿal']);
    for (const { text, face } of [...picture.title, ...picture.diagram.cards.flatMap(({ name }) => name)]) {
      expect(hasGlyphs(text, face), text).toBe(true);
    }
    expect(Math.min(...inkOfNames(picture))).toBeGreaterThan(0.1);
  });

  it('transliterates scripts that the font lacks, rather than drawing empty boxes', () => {
    const picture = pictureOf(['天照', 'शिव', 'בעל', '𒀭𒈹', 'Rꜥ', '⚡ Thor', '🌞']);
    expect(namesOf(picture).slice(0, 2)).toEqual(['TianZhao', 'Siv']);
    for (const name of namesOf(picture))
      expect([name, hasGlyphs(name, 'bold')]).toEqual([expect.stringMatching(/\S/), true]);
    expect(Math.min(...inkOfNames(picture))).toBeGreaterThan(0.05);
    expect(hasGlyphs('天照', 'bold')).toBe(false);
  });

  it.each(['オーディンの息子は誰ですか', '🌞🌞🌞', ''])(
    'titles the picture by its deities when the question is "%s"',
    (title) => {
      expect(pictureOf(['Odin', 'Thor'], { title }).title.map(({ text }) => text)).toEqual(['Odin and Thor']);
    },
  );
});

describe('hostile text', () => {
  it.each(['</text>', '"/><image href="x"/>', '<@&1> @everyone', '[x](//evil.example)', ']]>&amp;<!--'])(
    '%s stays text wherever it stands',
    (text) => {
      const nodes = [node(text, text, { summary: text, roles: [text] }), node('B', 'norse')];
      const edges = [edge(text, text, 'B', { type: 'other' })];
      const elements = readXml(toSvg(compose(figure(nodes, edges, { title: text, credit: text }))));
      expect([...new Set(elements.map(({ name }) => name))].sort()).toEqual([
        'desc',
        'g',
        'path',
        'rect',
        'svg',
        'title',
      ]);
      const labels = elements.map(({ attributes }) => attributes['aria-label']);
      expect(labels.filter((label) => label === text).length).toBeGreaterThanOrEqual(4);
    },
  );

  it('drops control characters and half a surrogate pair, which XML cannot hold', () => {
    const picture = pictureOf(['A\u0000B\u202eC\ud83d']);
    expect(namesOf(picture)).toEqual(['ABC']);
    expect(readXml(toSvg(picture))[0].name).toBe('svg');
  });
});
