import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readListings } from '../../../src/extract/article/listings.js';
import { parseArticle } from '../../../src/extract/article/parse-article.js';
import { toPassages } from '../../../src/extract/article/passages.js';
import { estimateTokens } from '../../../src/text/estimate-tokens.js';

const linesOf = ({ infobox, sections }) => [...infobox, ...sections.flatMap(({ paragraphs }) => paragraphs)];
const textOf = (wikitext) =>
  linesOf(parseArticle('Veln', wikitext))
    .map(({ text }) => text)
    .join('\n');
const shownLinks = ({ text, links }) => links.map(({ target, start, end }) => [target, text.slice(start, end)]);
const passagesOf = (wikitext) => toPassages(parseArticle('Veln', wikitext), { id: 'veln', url: 'https://w.test/Veln' });

describe('cleaning wikitext', () => {
  it.each([
    ['references', 'Veln<ref name="a">{{cite book|title=T}}</ref> sails.<ref name="a" />', 'Veln sails.'],
    ['comments', 'Veln <!-- not [[Orsa]] -->sails.', 'Veln sails.'],
    ['a pronunciation', "'''Veln''' ({{IPAc-en|v|ɛ|l|n}}; {{respell|VELN}}) sails.", 'Veln sails.'],
    ['a native name', 'Veln ({{lang-el|Βελν}}, {{IPA|veln}}) sails.', 'Veln (Greek: Βελν) sails.'],
    ['a picture', '[[File:V.jpg|thumb|Veln and [[Orsa]]]]\nVeln sails.', 'Veln sails.'],
    ['an outside link', 'Veln [https://other.test sails] west.', 'Veln sails west.'],
    ['accents saved apart', 'Ve\u0301ln sails.', 'V\u00e9ln sails.'],
    ['entities', 'Veln&nbsp;sails &amp; rows.', 'Veln sails & rows.'],
    ['end matter', 'Veln sails.\n== References ==\n* A book\n== See also ==\n* [[Orsa]]', 'Veln sails.'],
    ['a table', '{| class="x"\n! Child !! Mother\n|-\n| [[Ilk]] || Orsa\n|}', 'Child: Ilk; Mother: Orsa'],
    ['a possessive after italics', "The ''Song'''s poet and '''Veln'''.", "The Song's poet and Veln."],
    ['dashes', 'He sails{{em dash}}briefly, 4{{nbnd}}6 days.', 'He sails—briefly, 4–6 days.'],
    ['a date and a number', '{{As of|2011}}, he has {{formatnum:12000}} nets.', 'As of 2011, he has 12,000 nets.'],
    ['unknown templates', 'He{{x}}rows 4{{y}}{{z}}6 [[oar]]s{{x}}[[west]]{{sfn|A}}.', 'He rows 4 6 oars west.'],
    ['any list template', '{{Deity infobox|parents={{br list|[[Tam]]|Orsa}}}}', 'Parents: Tam, Orsa'],
    ['a glossary', '{{term|[[Ilk]]}}\n{{defn|A reef god.}}', 'Ilk: A reef god.'],
    [
      'a cell that spans rows',
      '{|\n! Mother !! Child\n|-\n| rowspan="2" | Orsa || Ilk\n|-\n| Tam\n|}',
      'Mother: Orsa; Child: Ilk\nMother: Orsa; Child: Tam',
    ],
    ['a link left open', 'Veln [[sails.\n== Cult ==\nHe has a shrine.', 'Veln sails.\nHe has a shrine.'],
  ])('handles %s', (_, wikitext, text) => {
    expect(textOf(wikitext)).toBe(text);
  });

  it('keeps where each link stands after the text before it has shrunk', () => {
    const [line] = linesOf(
      parseArticle('Veln', "'''Veln''' ({{IPA|x}}) wed [[orsa_(goddess)#Myth|Orsa]] of the [[reef]]s."),
    );
    expect(shownLinks(line)).toEqual([
      ['Orsa (goddess)', 'Orsa'],
      ['Reef', 'reefs'],
    ]);
  });

  it('reads an infobox as labelled lines, without its layout', () => {
    const { infobox, infoboxType } = parseArticle(
      'Veln',
      `{{Infobox deity\n| image = V.jpg\n| children = {{hlist|[[Ilk]]|Tam<ref>x</ref>}}
| equivalent1_type = Roman\n| equivalent1 = [[Velinus]]\n| mount = }}\nVeln sails.`,
    );
    expect(infoboxType).toBe('deity');
    expect(infobox.map(({ text }) => text)).toEqual(['Children: Ilk, Tam', 'Roman equivalent: Velinus']);
    expect(infobox.flatMap(shownLinks).map(([target]) => target)).toEqual(['Ilk', 'Velinus']);
  });

  it('tells the entries of a portal from mere mentions', () => {
    const listed = readListings(
      'List of sea gods',
      '== North ==\n* [[Veln]], a son of [[Orsa]]\n== See also ==\n* [[Tam]]',
    );
    expect(listed.links.map(({ target, listing }) => [target, listing.isEntry, listing.headings])).toEqual([
      ['Veln', true, ['North']],
      ['Orsa', false, ['North']],
      ['Tam', false, ['See also']],
    ]);
  });
});

describe('passages', () => {
  const story = (who) => Array.from({ length: 40 }, (_, day) => `On day ${day} ${who} rowed past the reef.`).join(' ');

  it('lose no sentence, cut none, and link to their section', () => {
    const passages = passagesOf(`Veln sails.\n== The (long) voyage ==\n${story('he')}`).slice(1);
    expect(passages.length).toBeGreaterThan(1);
    expect(passages.map(({ text }) => text).join(' ')).toBe(story('he'));
    for (const { text, url } of passages) {
      expect(text).toMatch(/^On day .*reef\.$/);
      expect(url).toBe('https://w.test/Veln#The_%28long%29_voyage');
    }
  });

  it('stay the same in the sections that an edit did not touch', () => {
    const page = (opening) => `${opening}\n== Voyage ==\n${story('he')}`;
    const voyage = (opening) => passagesOf(page(opening)).flatMap(({ section, text }) => (section ? text : []));
    expect(voyage(story('she'))).toEqual(voyage('Veln sails.'));
  });
});

describe('any wikitext', () => {
  const markup = `{{ }} [[ ]] | = '' ''' <ref> </ref> <ref/> <!-- --> <br> ( ) , . : * # {| |} |- ! &amp; &#xE000; \uE000 \uE002
    {{Infobox␣deity| {{hlist| {{lang-el| [[File: [[Category: [https://x.test ↵ ↵==␣H␣==↵ ␣ Veln Ōrsa 神 😀 is god`;
  const pieces = markup.split(/\s+/).map((piece) => piece.replaceAll('␣', ' ').replaceAll('↵', '\n'));
  const wikitexts = fc.array(fc.constantFrom(...pieces), { maxLength: 120, size: 'max' }).map((all) => all.join(''));
  const holds = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), { seed: 3, numRuns: 3000 });

  it('gives text without brackets or marks, and links that lie within it', () => {
    holds(wikitexts, (wikitext) => {
      for (const line of linesOf(parseArticle('Veln', wikitext))) {
        expect(line.text).not.toMatch(/\{\{|\}\}|\[\[|\]\]|<ref|[\uE000-\uE003\n]/);
        for (const { start, end } of line.links)
          expect(0 <= start && start < end && end <= line.text.length).toBe(true);
      }
    });
  });

  it('gives passages that fit the embedding model', () => {
    const long = fc.tuple(wikitexts, fc.integer({ min: 1, max: 12 })).map(([text, times]) => text.repeat(times));
    holds(long, (wikitext) => {
      for (const { text } of passagesOf(wikitext)) expect(estimateTokens(text)).toBeLessThanOrEqual(254);
    });
  });

  it('survives brackets nested 100,000 deep', () => {
    expect(textOf(`${'{{a|[['.repeat(100_000)}\n== Cult ==\nHe has a shrine.`)).toContain('He has a shrine.');
  });
});
