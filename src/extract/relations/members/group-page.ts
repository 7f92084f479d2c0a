import type { Entry } from '../../../lore/entry.js';
import { SOME_ACCOUNTS } from '../../../lore/evidence.js';
import { sentenceSpans } from '../../../text/sentences.js';
import type { Article } from '../../article/article.js';
import type { Claim, Placed } from '../claim.js';
import { type Token, tokenize } from '../language/tokens.js';
import { traditionOf } from '../language/traditions.js';
import { COPULAS, NEGATIONS, NUMBERS } from '../language/words.js';
import { nameListsIn } from '../lists.js';
import type { Cast } from '../naming/cast.js';
import { textsOf } from '../naming/directory.js';
import { hasPage, isBeing } from '../naming/person.js';
import { groupKeys, singularKey } from '../naming/spelling.js';
import { LONGEST_SENTENCE, sliceText } from '../prose.js';
import { paragraphsInScope, sectionsInScope } from '../scope.js';
import { nameRunsIn } from './name-runs.js';
import { type IsGroupWord, introducesNames, isAboutGroup } from './roll-intro.js';

/** One list of members that a group's page gives. */
interface Roll {
  members: { name: Token; quote: string; isAlternative?: boolean }[];
  /** The words that lead into it. */
  intro: Token[];
  heading: string;
  place: 'lead' | 'body';
}

const LIST_HEADING = /^(?:the )?(?:names?|members?|list|crew)\b/i;
const PARTIAL = /^(?:some|known|notable|among|other|others)\b|\b(?:including|includes?|included|such as)\b[^,]{0,30}$/;
/** A table whose first column is headed otherwise lists something else by its members. */
const NAME_COLUMN = /^$|^names? (?:of |in |\()|^\S+$/i;
const PLURAL_PRONOUN = /^(?:They|These)\b/;
const USUAL = /^(?:usual|usually|typically|generally|commonly|classical|traditional|traditionally|canonical)$/;

/** A page that uses its creature's name in the plural this often is about a kind of creature. */
const PLURAL_USES = 5;
/** Fewer sections that open with their own heading are a matter of chance. */
const FEWEST_PORTRAITS = 3;

/** A group, or a kind of creature, of which a few may have names. */
export function hasMembers({ type, name }: Entry, article: Article): boolean {
  if (type !== 'creature') return type === 'group';
  const words = textsOf(article).flatMap(({ text }) => text.match(/\p{L}+s\b/gu) ?? []);
  const isPlural = (word: string): boolean => word.length > name.length && singularKey(word) === singularKey(name);
  return words.filter(isPlural).length >= PLURAL_USES;
}

/** The members in a group's own lists, tables and prose. Each list is an account of its own, the usual one first. */
export function readGroupPage(group: Entry, article: Article, cast: Cast): Placed[] {
  const keys = groupKeys(group);
  const isGroupWord = (text: string): boolean => keys.includes(singularKey(text));
  const mayBelong = (name: Token): boolean => {
    const person = cast.identifyMember(name);
    return isBeing(person) || person.isGroup === true;
  };
  const stated = [
    ...proseRolls(article, cast, isGroupWord).filter(({ members }) => members.every(({ name }) => mayBelong(name))),
    ...listedRolls(article, cast, isGroupWord),
  ];
  const rolls = (stated.length > 0 || group.type !== 'group' ? stated : portraitRolls(article, cast))
    .map((roll) => weighed(roll, cast))
    .sort((a, b) => a.standing.map((value, at) => (b.standing[at] ?? 0) - value).find(Boolean) ?? 0);

  // Where the best list only gives examples, the others add to it.
  const isClosed = rolls[0]?.isWhole ?? false;
  return rolls.flatMap(({ members, tradition, heading, place }, at) => {
    const list = { rank: isClosed ? at : tradition === SOME_ACCOUNTS ? at + 1 : 0, isClosed };
    return members.map(({ name, quote, isAlternative }) => {
      const ends = { source: cast.identifyMember(name), target: cast.self };
      const claim: Claim = { bond: 'member', ...ends, tradition: isAlternative ? SOME_ACCOUNTS : tradition, list };
      return { claim, quote, heading, place };
    });
  });
}

/** The usual list is a whole one in the lead, or one called usual, or else the unhedged one with the most entries. */
function weighed(roll: Roll, cast: Cast): Roll & { tradition?: string; isWhole: boolean; standing: number[] } {
  const has = (words: RegExp): boolean => roll.intro.some(({ word }) => words.test(word));
  const tradition = has(USUAL) ? undefined : traditionOf(roll.intro);
  const isFlat = tradition !== SOME_ACCOUNTS;
  const isWhole = isFlat && !PARTIAL.test(roll.intro.map(({ word }) => word).join(' '));
  const entries = roll.members.filter(({ name }) => hasPage(cast.identifyMember(name))).length;
  const standing = [isWhole && roll.place === 'lead', isWhole && has(USUAL), isFlat, entries].map(Number);
  return { ...roll, tradition, isWhole, standing };
}

function proseRolls(article: Article, cast: Cast, isGroupWord: IsGroupWord): Roll[] {
  return paragraphsInScope(article).flatMap(({ paragraph, heading, place }) =>
    sentenceSpans(paragraph.text).flatMap(({ start, end }) => {
      const sentence = sliceText(paragraph, start, end);
      if (paragraph.kind === 'row' || sentence.text.length > LONGEST_SENTENCE) return [];
      const tokens = tokenize(sentence, cast.isKnownName);
      // The group's own name is none of the run that follows it, though one of "their names" may be like it.
      const isOwnName = ({ text }: Token, at: number): boolean => isGroupWord(text) && tokens[at - 2]?.word !== 'names';
      const others = tokens.map((token, at) => (isOwnName(token, at) ? { ...token, isName: false } : token));
      return nameRunsIn(others).flatMap(({ at, names }) => {
        const intro = tokens.slice(0, at);
        const isRoll = introducesNames(intro, names.length, isGroupWord) && isAboutGroup(intro, isGroupWord);
        // In a list of other things, "their names" are those of the item.
        const isOwn = !paragraph.kind || intro.some(({ text }) => isGroupWord(text));
        return isRoll && isOwn
          ? { members: names.map((one) => ({ ...one, quote: sentence.text })), intro, heading, place }
          : [];
      });
    }),
  );
}

/** A page with no list may give each member a section, which opens with "Name is the …". */
function portraitRolls(article: Article, cast: Cast): Roll[] {
  const members = sectionsInScope(article).flatMap(({ heading, paragraphs: [first] }) => {
    const sentence = first && sliceText(first, 0, sentenceSpans(first.text)[0]?.end);
    const [name, ...rest] = sentence ? tokenize(sentence, cast.isKnownName) : [];
    const isPortrait =
      name?.isName && heading.split(' (')[0] === name.text && rest.some(({ word }) => COPULAS.has(word));
    return sentence && isPortrait ? { name, quote: sentence.text } : [];
  });
  return members.length >= FEWEST_PORTRAITS ? [{ members, intro: [], heading: '', place: 'body' }] : [];
}

function listedRolls(article: Article, cast: Cast, isGroupWord: IsGroupWord): Roll[] {
  return sectionsInScope(article).flatMap((section) =>
    nameListsIn(section, cast).flatMap(({ intro: sentence, before, column, items }): Roll[] => {
      const { heading } = section;
      const intro = tokenize(sentence, cast.isKnownName);
      // A pronoun stands for whatever the sentence before it was about, unless that has the pronoun too.
      const isPronoun = PLURAL_PRONOUN.test(sentence.text) && !PLURAL_PRONOUN.test(before);
      const subject = isPronoun ? tokenize({ text: before, links: [] }, cast.isKnownName) : intro;
      const isAnnounced = /:$|\bfollowing\b/.test(sentence.text) && isAboutGroup(subject, isGroupWord, heading === '');
      const words = heading.replace(/^The /, '').split(' ');
      const isCounted = NUMBERS.has(words[0]?.toLowerCase() ?? '') && words.length === 2;
      const isTabled = column === 'Name' && heading.split(/[^\p{L}\p{M}]+/u).some(isGroupWord);
      const isHeaded =
        LIST_HEADING.test(heading) || isCounted || isTabled || [words.at(-1) ?? '', column].some(isGroupWord);
      if (
        !(isAnnounced || isHeaded) ||
        !NAME_COLUMN.test(column) ||
        intro.some(({ word }) => NEGATIONS.has(word) && word !== 'not')
      )
        return [];
      const members = items.flatMap(({ names, quote }) => names.map((name) => ({ name, quote })));
      return [{ members, intro: isAnnounced ? intro : [], heading, place: heading === '' ? 'lead' : 'body' }];
    }),
  );
}
