import { tiesOf } from '../../../extract/relations/language/ties.js';
import { BEGETTING } from '../../../extract/relations/language/verb-frames.js';
import { POSSESSIVES, PRONOUNS } from '../../../extract/relations/language/words.js';
import type { Gender } from '../../../lore/entry.js';
import { BONDS, kindOf, RELATION_KINDS, type RelationKind, rowOf } from '../../../lore/relation-kinds.js';
import { idAt, type Piece, verbKey, wordAt } from './pieces.js';

/** A word for a kind of tie, with the nearest names on either side. */
export interface TieWord {
  kind: RelationKind;
  /** Of the one whom a noun is for; undefined for a verb. */
  gender?: Gender;
  /** Each side is one name or a list of them. */
  before: string[];
  after: string[];
  /** One of the two may be someone whom a pronoun stands for, or who goes unnamed. */
  hasOpenEnd: boolean;
}

/** Words for a kind beside those of the table, which has only the ones that name its two ends. */
const LOOSER_WORDS: Partial<Record<RelationKind, string>> = {
  parent: `${BEGETTING},birth,conceive,impregnate,pregnant,spring,emerge,produce,union`,
  consort: 'marriage,couple',
};
/** How many words may stand between a tie's word and a name that it is said of. */
const REACH = 7;
const LISTING = /^(?:,|and|or|by|with|the)$/;

const KINDS_BY_VERB = new Map(
  RELATION_KINDS.flatMap((kind) => {
    const rows = BONDS.filter((bond) => kindOf(bond) === kind).map(rowOf);
    const phrases = [...rows.flatMap(({ active, passive }) => [active, passive]), LOOSER_WORDS[kind]].flatMap(
      (list) => list?.split(',') ?? [],
    );
    // "Gave birth" and "had an affair" are not told by their first word.
    const telling = phrases.filter((phrase) => phrase.split(' ').length < 3 && !/ (?:forth|off)$/.test(phrase));
    return telling.map((phrase): [string, RelationKind] => [verbKey(phrase.split(' ')[0] ?? ''), kind]);
  }),
);

export function tieWordsIn(pieces: Piece[]): TieWord[] {
  return pieces.flatMap(({ word }, at) => {
    const kinds = [
      ...tiesOf(word).flatMap(({ bond }) => (bond ? kindOf(bond) : [])),
      KINDS_BY_VERB.get(verbKey(word)) ?? [],
    ].flat();
    if (kinds.length === 0) return [];
    const [before, after] = [namesFrom(pieces, at, -1), namesFrom(pieces, at, 1)];
    const hasPronoun = pieces
      .slice(Math.max(0, at - REACH), at + 3)
      .some((near) => PRONOUNS.has(near.word) || POSSESSIVES.has(near.word));
    return [...new Set(kinds)].map((kind) => ({
      kind,
      gender: tiesOf(word)[0]?.gender,
      before,
      after,
      hasOpenEnd: hasPronoun || before.length === 0 || after.length === 0,
    }));
  });
}

function namesFrom(pieces: Piece[], start: number, step: 1 | -1): string[] {
  const ids: string[] = [];
  for (let at = start + step, gap = 0; pieces[at] && gap <= (ids.length > 0 ? 2 : REACH); at += step) {
    if (idAt(pieces, at)) ids.push(idAt(pieces, at));
    gap = idAt(pieces, at) ? 0 : gap + Number(ids.length === 0 || !LISTING.test(wordAt(pieces, at)));
  }
  return ids;
}
