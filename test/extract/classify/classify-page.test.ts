import { describe, expect, it } from 'vitest';
import { parseArticle } from '../../../src/extract/article/parse-article.js';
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

  it('makes a new tag of a culture that the vocabulary lacks', () => {
    expect(profileOf('In Zarnish mythology, Veln is the god of the tide.').cultures).toEqual(['zarnish']);
  });
});
