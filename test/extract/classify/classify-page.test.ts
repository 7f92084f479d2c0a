import { describe, expect, it } from 'vitest';
import { parseArticle } from '../../../src/extract/article/parse-article.js';
import { isCategoryWorthFollowing } from '../../../src/extract/classify/categories.js';
import { classifyPage } from '../../../src/extract/classify/classify-page.js';
import { readProfile } from '../../../src/extract/classify/profile.js';

const entry = (portal, line = 'Veln') => ({ portal, headings: [], line, isEntry: true });
const typeOf = (wikitext, listings = []) => classifyPage(parseArticle('Veln', wikitext), listings).type;
const profileOf = (wikitext, listings = []) => readProfile(parseArticle('Veln', wikitext), 'deity', listings);

describe('whether a page is about one deity', () => {
  it.each([
    'In Baltic mythology, Veln is the god of reefs and tides.',
    'Veln (also Velnis) was a minor sea goddess in ancient Thrace.',
    'Veln is the personification of the evening calm in Greek myth.',
    'Veln is one of the seven harbour gods of the northern coast.',
    'Veln is the most important of a host of Chinese harbour gods.',
    'Veln has been interpreted as the local equivalent of the Aztec god Tam.',
    'Veln is the tide personified in Norse mythology.',
    'Veln is the highest god in the Hindu universe.',
    'Veln is a Chinese sea goddess.\n[[Category:960 births]]',
    'Veln is the evening star.\n[[Category:Greek gods]]\n[[Category:Stellar gods]]',
    'Veln is a figure of the old coastal tales. She is the goddess of nets and knots.',
  ])('takes “%s”', (wikitext) => {
    expect(typeOf(wikitext)).toBe('deity');
  });

  it.each([
    'Veln is a small planet named after the Roman god of reefs.',
    'In Greek mythology, Veln was a king of the islands and a son of Orsa, goddess of the sea.',
    'The Veln are the three goddesses of the turning tide.',
    'Veln is a fictional god in a series of fantasy novels.',
    'Veln may refer to:\n* [[Veln (god)]], a sea god\n* [[Veln (town)]]',
    'A veln is a minor deity of a household on the northern coast.',
    'Veln was a Roman general who was later worshipped as a god.\n[[Category:12 BC births]]',
    'Veln is a festival held for the sea god each spring.',
  ])('leaves “%s”, even where a list of deities has it', (wikitext) => {
    expect(typeOf(wikitext, [entry('List of Greek deities')])).not.toBe('deity');
  });

  it('is in doubt about a spirit, until a portal and a category agree', () => {
    const spirit = 'In Greek mythology, Veln is a nymph of the shallow bays.\n[[Category:Nymphs]]';
    expect(classifyPage(parseArticle('Veln', spirit), [])).toMatchObject({ type: 'figure', isDoubtful: true });
    expect(typeOf(`${spirit}\n[[Category:Greek goddesses]]`, [entry('List of Greek deities')])).toBe('deity');
  });
});

describe('the type of a page that is no deity', () => {
  it.each([
    ['figure', 'In Greek mythology, Veln was a king of the islands.'],
    ['figure', 'In Norse mythology, Veln is the daughter of a giant.'],
    ['figure', 'In Irish mythology, Veln was a mortal netmaker.\n[[Category:Mythological spiders]]'],
    ['figure', 'Veln was the king of Tam.\n[[Category:Kings in Greek mythology]]'],
    ['creature', 'In Norse mythology, Veln is an eight-finned fish.'],
    ['creature', 'A veln is a water spirit of the north.\n[[Category:Slavic legendary creatures]]'],
    ['group', 'The Veln are the three Greek goddesses of the turning tide.'],
    ['group', 'The Veln were a band of heroes in Greek mythology.'],
    ['place', 'In Norse mythology, Veln is a hall beneath the reef.'],
    ['object', 'Veln is the spear of the god Tam.'],
    ['story', 'In Hindu mythology, Veln is a series of battles for the reef.'],
    ['figure', "In Norse mythology, Veln is the god Tam's messenger."],
    ['creature', 'Veln was a demon in ancient Egyptian religion.'],
    ['creature', 'Veln are a type of legendary creature.'],
    ['place', 'Veln is a Greek conception of the afterlife.'],
    ['story', 'Veln is an epic poem from ancient Mesopotamia.'],
    [undefined, 'Veln is a mountain in Canada, named for Tam, the thunder god of Norse mythology.'],
    [undefined, 'Veln is the goddess of the elves in two campaign settings.'],
    [undefined, 'Veln is a malign deity in the works of A. B. Tam.'],
    [undefined, 'Veln is the god of war in the Reefhammer universe.'],
    [undefined, 'Veln is the god of light in the 1998 film Reef.'],
    ['object', 'Veln is the best of ships in Norse mythology.'],
    [undefined, 'Veln (1895–1948) was a legendary swimmer. He was a hero to many.'],
    [undefined, 'Veln, the setting of many Greek myths, is a town.\n[[Category:Populated places in Boeotia]]'],
    [undefined, 'Veln was a king of the islands, who built their first harbour.'],
    [undefined, 'Veln is an island in the Aegean Sea.\n[[Category:Locations in Greek mythology]]\n[[Category:Ports]]'],
    [undefined, 'A veln is a cup made of horn, often shown in the hands of gods.'],
    [
      undefined,
      'Veln is an 1890 bronze sculpture. In Maori mythology, Veln was the goddess of reefs. She is shown wet.',
    ],
    [undefined, 'Veln is the deity of the Church of Veln. It was made up in a satirical letter of 2004.'],
    [undefined, 'Veln is a hero of Norse myth.\n[[Category:Comics characters introduced in 1965]]'],
    [
      undefined,
      'In Greek mythology, Veln is the name of three figures.\n* Veln, a Trojan, son of Tam and of Orsa of the reef\n* Veln, a nymph of the shallow bays',
    ],
    ['place', '{{Short description|Underworld of Norse myth}}Veln is a concept in Norse mythology.'],
    ['figure', 'Veln was the legendary founder of Tam.\n[[Category:770s BC births]]'],
    [undefined, 'Veln was a Greek poet who wrote on mythology.'],
    [undefined, 'Veln is a set of religious beliefs that grew from Greek myth.'],
    ['deity', 'Veln is a Chinese door god.\n[[Category:Chinese gods]]\n[[Category:Deified Chinese people]]'],
  ])('is %s for “%s”', (type, wikitext) => {
    expect(typeOf(wikitext)).toBe(type);
  });
});

describe('the categories worth listing', () => {
  it.each([
    ['Hindu gods', true],
    ['Greek legendary creatures', true],
    ['Locations in Norse mythology', true],
    ['Children of Veln', true],
    ['Characters in the Mahabharata', true],
    ['Fictional deities', false],
    ['Temples of Hindu gods', false],
    ['Films based on Greek mythology', false],
    ['Greek mythology stubs', false],
    ['Islands of Greece', false],
  ])('%s: %s', (name, isWorth) => {
    expect(isCategoryWorthFollowing(name)).toBe(isWorth);
  });
});

describe('a deity’s profile', () => {
  it('has its cultures, roles, gender, other names and summary', () => {
    expect(
      profileOf(
        "'''Veln''' ({{lang-sux|𒀭𒊩}}), also known as '''Velna''', is the Sumerian goddess of the moon and war.",
      ),
    ).toEqual({
      type: 'deity',
      name: 'Veln',
      aliases: ['𒀭𒊩', 'Velna'],
      cultures: ['mesopotamian', 'sumerian'],
      roles: ['moon', 'war'],
      gender: 'female',
      summary: 'Veln, also known as Velna, is the Sumerian goddess of the moon and war.',
    });
  });

  it('takes nothing from a relative or a counterpart', () => {
    const wikitext =
      'Veln is the Roman goddess of wine and the daughter of the sun god Tam. Her Greek equivalent is Orsa.';
    expect(profileOf(wikitext)).toMatchObject({ cultures: ['roman'], roles: ['wine'], gender: 'female', aliases: [] });
  });

  it('takes a culture from the portal that lists it, not from one that mentions it', () => {
    const mention = { ...entry('List of Roman deities'), isEntry: false };
    const { cultures } = profileOf('Veln is the god of reefs and of the tide.', [
      mention,
      entry('List of Greek deities'),
    ]);
    expect(cultures).toEqual(['greek']);
  });

  it.each([
    ['a depiction', 'Veln is a Greek sky goddess. She could be represented as a cobra or a tree.', ['sky']],
    ['the god whose form it is', 'Veln is a Hindu goddess of speech, a form of Orsa, the Divine Mother.', ['speech']],
    ['a companion', 'Veln is a sun goddess. She was worshipped alongside the gods of the moon.', ['sun']],
  ])('takes no role from %s', (_, wikitext, roles) => {
    expect(profileOf(wikitext).roles).toEqual(roles);
  });

  it.each([
    ['Veln is an Egyptian deity. He was the god of the Moon, wisdom and writing.', ['moon', 'wisdom', 'writing']],
    ['Veln is a kami. The brother of Orsa, goddess of the sun, he is a god of storms.', ['storm']],
    ['Veln is one of the two door gods of China.', ['boundaries']],
    ['Veln is the goddess of retribution for evil deeds.', ['vengeance']],
    ['Veln is the goddess of the hunt and childbirth, bringing and relieving disease.', ['hunting', 'childbirth']],
    ['Veln is the personification of sloth and idleness.', ['sloth', 'idleness']],
  ])('reads the roles in “%s”', (wikitext, roles) => {
    expect(profileOf(wikitext).roles).toEqual(roles);
  });

  it('takes its gender from the first noun that has one', () => {
    expect(profileOf('Veln is a Chinese goddess and culture hero.').gender).toBe('female');
  });

  it('takes no culture from a parallel', () => {
    const wikitext = 'Veln, parallel to Tam in Estonian mythology, is the Finnish god of the sky.';
    expect(profileOf(wikitext).cultures[0]).toBe('finnish');
  });

  it('takes no festival, deed or companion for a name', () => {
    const wikitext =
      "'''Veln''', also called '''Velnis''', ruled the sea with '''Orsa''' and was known for the '''Tidefight'''. A festival called the '''Velnia''' was his.";
    expect(profileOf(wikitext).aliases).toEqual(['Velnis']);
  });

  it('finds the roles in the first section when the lead has none', () => {
    const wikitext = 'Veln is an Assyrian goddess of note.\n== Nature ==\nVeln is a goddess of love and war.';
    expect(profileOf(wikitext).roles).toEqual(['love', 'war']);
  });

  it('takes no language for a name, and no alphabet for a culture', () => {
    const wikitext =
      'Veln (Old High German; Faroese Velnur, Swedish and Danish), in Roman letters VLN, is a Norse god.';
    expect(profileOf(wikitext)).toMatchObject({ aliases: ['Velnur'], cultures: ['norse', 'germanic'] });
  });

  it('gives a group its plain names', () => {
    const wikitext =
      "The '''Seven Veln''' are Greek sea gods, known as the '''Tides'''. Their feast is the '''Velnia'''.";
    expect(readProfile(parseArticle('Seven Veln', wikitext), 'group', [])).toMatchObject({
      aliases: ['Tides', 'Veln'],
      roles: ['sea'],
    });
  });

  it('makes a new tag of a culture that the vocabulary lacks', () => {
    expect(profileOf('In Zarnish mythology, Veln is the god of the tide.').cultures).toEqual(['zarnish']);
  });
});
