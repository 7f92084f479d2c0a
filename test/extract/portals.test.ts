import { describe, expect, it } from 'vitest';
import { judgePage } from '../../src/crawl/reading/judge-page.js';
import { readPortal } from '../../src/crawl/reading/read-portal.js';

const read = (wikitext, title = 'List of reef gods') => readPortal({ title, wikitext, stamp: '1' });
const entriesOf = (wikitext) => read(wikitext).links.flatMap(({ target, listing }) => (listing.isEntry ? target : []));
const grounds = { listings: [], borrowed: [], portalTags: {}, isAccepted: false };
const factsOf = (content) =>
  judgePage({ title: 'Veln', content, revision: 1, stamp: '1', grounds, groundsKey: '' }).facts;

describe('a list of deities', () => {
  it.each([
    ['columns', '{{Columns list|colwidth=20em|\n* [[Veln]]\n* [[Orsa]]\n}}'],
    ['columns by their short name', '{{cmn|2|\n* [[Veln]]\n* [[Orsa]]}}'],
    ['columns that open with a heading', '{{columns-list|\n=== North ===\n* [[Veln]]\n=== South ===\n* [[Orsa]]\n}}'],
    ['sort keys', '{|\n! Name\n|-\n| {{sort|Veln|[[Veln]]}}\n|-\n| {{sort|Orsa|[[Orsa|Órsa]]}}\n|}'],
    ['a glossary', '{{glossary}}\n{{term|[[Veln]]}}\n{{defn|[[Tam]]’s son}}\n{{term|term=Orsa|content=[[Orsa]]}}'],
    [
      'a gallery',
      '== Gallery ==\n<gallery mode="packed">\nFile:V.jpg|[[Veln]]\nO.jpg|alt=A statue|[[Orsa|Órsa]]\n</gallery>',
    ],
    ['a chart', '{{chart/start}}\n{{chart| |V|y|O|V=[[Veln]]|O=[[Orsa]]}}\n{{chart/end}}'],
    ['spanning cells', '{|\n! Coast !! Name\n|-\n| rowspan=2 | [[North]] || [[Veln]]\n|-\n| [[Orsa]]\n|}'],
    ['a template that we do not know', '{{boxed|title=Gods|body=\n* [[Veln]]{{efn|[[Tam]]}}\n* [[Orsa]]}}'],
  ])('gives the entries that stand in %s', (_, wikitext) => {
    expect(entriesOf(wikitext)).toEqual(['Veln', 'Orsa']);
  });

  it.each([
    '{{:Reef lore}}',
    '{{#section:Reef lore|gods}}',
    '{{trim|{{#section-h:Reef lore|Gods}}}}',
    '{{#lst:Reef lore|gods}}',
    '{{excerpt|Reef lore|Gods}}',
    '{{Excerpt|Reef lore#Gods}}',
  ])('leads on to the page that %s shows', (wikitext) => {
    expect(read(wikitext).onward).toEqual([{ target: 'Reef lore', isPromised: true }]);
  });

  it('leads on from the annotated links of an index', () => {
    const { onward } = read('* {{annotated link|List of reef gods}}\n* {{anl|Reef lore}}', 'Lists of deities');
    expect(onward).toEqual([
      { target: 'List of reef gods', isPromised: true },
      { target: 'Reef lore', isPromised: false },
    ]);
  });
});

describe('where an entry’s page leads', () => {
  it('is to its relatives first, then to whom it introduces, last to an overview, and never to fiction or a list', () => {
    const { leads } =
      factsOf(`{{Infobox deity|children=[[Ilk]]}}Veln is the [[Greek mythology|Greek]] god of [[Tamsey]].
== Myths ==
[[Ovid]] tells how he slew the monster [[Gorm]] and married [[Orsa]]. See [[List of reef gods]] and the hero [[Tam (comics)|Tam]].`);
    expect(leads).toEqual(['Ilk', 'Gorm', 'Orsa', 'Tamsey', 'Greek mythology']);
  });

  it('is to the relatives that it names, when it has no links', () => {
    expect(factsOf('Veln is a Norse god of Tamsey. He is the father of Ilk and the wolf Gorm.').leads).toEqual([
      'Ilk',
      'Gorm',
    ]);
  });
});

describe('a page that passes a limit', () => {
  const opening = 'Veln is the Greek god of reefs.\n\n';

  it('is read as far as the limit, and says which', () => {
    expect(factsOf(opening).cut).toBeUndefined();
    const nested = factsOf(`${opening}${'{{a|'.repeat(100_000)}${'}}'.repeat(100_000)}`);
    expect(nested).toMatchObject({ entry: { profile: { type: 'deity' } }, cut: expect.stringMatching(/nested/) });
    expect(factsOf(opening + ' '.repeat(3_000_000)).cut).toMatch(/first 2 MB/);
  });

  it('is judged by the start of an endless infobox field or description', () => {
    const endless = 'god of aa, '.repeat(50_000);
    const { entry } = factsOf(
      `{{Short description|${endless}}}{{Infobox deity|deity_of=God of war, ${endless}}}${opening}`,
    );
    expect(entry.profile.roles).toEqual(['war']);
  });

  it('says so when it is a list too', () => {
    const { links, cut } = read(Array.from({ length: 6001 }, (_, at) => `* [[God ${at}]]`).join('\n'));
    expect([links.length, cut]).toEqual([6000, 'only its first 6,000 links were read']);
  });
});
