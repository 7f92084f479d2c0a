import { listOf } from '../../text/phrasing.js';
import { type Backing, backingOf, together } from './backing.js';
import { isCount } from './counts.js';
import { findSource } from './find-source.js';
import { ENGLISH } from './languages.js';
import type { Retrieved } from './retrieved.js';
import { type ReadSentence, readRoles } from './roles/reading.js';
import { wrongRoles } from './roles/wrong-roles.js';
import { leadsOn, type Statement } from './statements.js';
import { swappedThing } from './swapped-things.js';
import type { Wording } from './wording.js';

export interface Verdict {
  /** What is wrong with the statement, worded for the model. */
  reason?: string;
  /** The id of a text that bears it out, where its own citations do not. */
  source?: string;
}

/** What a statement is checked against. */
export interface Case {
  statements: Statement[];
  /** Those before it in which no fault was found. */
  standing: Statement[];
  /** The question's own names and numbers. */
  asked: Backing;
  retrieved: Retrieved;
  /** The model says that it has no answer, or no one to draw. */
  declines: boolean;
}

const UNCITED = 'it states a fact and cites nothing';
/** A passage says "he" of someone whom the answer brought in this many statements before. */
const STATEMENTS_IN_MIND = 4;
/** With one name, this many telling words and none from its source, a sentence is about something else. */
const FEWEST_STRAY_WORDS = 5;

export async function judge(statement: Statement, wording: Wording, theCase: Case): Promise<Verdict> {
  const { statements, retrieved } = theCase;
  const { ids, citesUnknown } = statement;
  if (ids.length === 0 && !citesUnknown && wording.statesNothing) return {};
  const roles = rolesOf(statement, theCase);
  const citesAnything = statements.some((other) => other.ids.length > 0);
  const leansOn = ids.length > 0 ? ids : nearestIds(statement, statements);

  const lack = (): string | undefined => {
    if (ids.length > 0) return missingFromCited(statement, wording, theCase);
    if (citesUnknown) return 'its citation is not an id from a tool result';
    const stands = citesAnything ? leansOnOthers(statement, wording, theCase) : isRefusal(wording, theCase);
    return stands ? undefined : UNCITED;
  };
  const cited = retrieved.sentencesOf(leansOn);
  const isComparable = wording.language === ENGLISH && statement.form !== 'quote' && leansOn.length > 0;
  const reason =
    lack() ??
    (isComparable
      ? ((await wrongRoles(roles, cited, retrieved.library)) ??
        (await swappedThing(statement.text, cited, theCase.asked)))
      : undefined);
  if (!reason) return {};
  const source = await findSource(wording, roles, retrieved);
  if (source) return { source };
  return !citesAnything && ids.length === 0 && introducesList(statement, wording, theCase) ? {} : { reason };
}

/** It is read after the sentence before it, which its "he" or "her" may point back to. */
function rolesOf({ text, form, block }: Statement, { standing, retrieved }: Case): ReadSentence {
  const before = standing.slice(-1).filter((last) => form === 'sentence' && last.form === form && last.block === block);
  const read = readRoles([...before.map((last) => last.text), text].join('\n'), retrieved.library);
  const own = read.filter((sentence) => text.includes(sentence.text));
  return {
    text,
    pieces: own.flatMap(({ pieces }) => pieces),
    claims: own.flatMap(({ claims }) => claims),
    deeds: own.flatMap(({ deeds }) => deeds),
  };
}

/** The citations of its paragraph, or else of the whole answer. */
function nearestIds({ block }: Statement, statements: Statement[]): string[] {
  const near = statements.filter((other) => other.block === block).flatMap(({ ids }) => ids);
  return near.length > 0 ? near : statements.flatMap(({ ids }) => ids);
}

/** What the question names may be denied without a source, or take its source from elsewhere in the answer. */
function missingFromCited(statement: Statement, wording: Wording, theCase: Case): string | undefined {
  const { statements, standing, asked, retrieved } = theCase;
  const own = retrieved.backingOf(statement.ids);
  const whole = retrieved.backingOf(statements.flatMap(({ ids }) => ids));
  const justTold = standing.filter(({ ids }) => ids.length > 0).slice(-STATEMENTS_IN_MIND);
  const inMind = backingOf(justTold.map(({ text }) => text).join('\n'), retrieved.library);
  const names = wording.names.filter(
    (name) =>
      !name.isBorneBy(own) &&
      !name.isBorneBy(inMind) &&
      !(name.isBorneBy(asked) && (wording.denies || name.isBorneBy(whole))),
  );
  const numbers = wording.numbers.filter(
    (number) =>
      !own.numbers.has(number.value) &&
      !inMind.numbers.has(number.value) &&
      !(wording.denies && asked.numbers.has(number.value)) &&
      !isCount(number, statement, statements),
  );
  const missing = [...new Set([...names, ...numbers].map(({ text }) => text))];
  if (missing.length > 0) return `what it cites does not have ${listOf(missing, 'or')}`;
  const isStray =
    wording.language === ENGLISH &&
    !wording.isAside &&
    !wording.denies &&
    wording.names.length === 1 &&
    wording.stems.length >= FEWEST_STRAY_WORDS &&
    wording.strayWords(together([own, asked])) === wording.stems.length;
  return isStray ? 'what it cites says nothing like this' : undefined;
}

/** A statement with no citation stands on those of its paragraph, or else on those of the whole answer. */
function leansOnOthers(statement: Statement, wording: Wording, { statements, asked, retrieved }: Case): boolean {
  const backing = together([
    asked,
    retrieved.backingOf(wording.isAside ? retrieved.ids : nearestIds(statement, statements)),
  ]);
  const isInCitedBlock = statements.some(({ block, ids }) => block === statement.block && ids.length > 0);
  const whole = together([asked, retrieved.backingOf(statements.flatMap(({ ids }) => ids))]);
  if (!wording.names.every((name) => name.isBorneBy(backing) || name.isBorneBy(whole))) return false;
  if (wording.isAside) return true;
  if (!wording.numbers.every((number) => backing.numbers.has(number.value) || isCount(number, statement, statements)))
    return false;
  if (leadsOn(statement) || wording.connects(whole)) return true;
  return wording.language === ENGLISH ? wording.echoes(backing) : isInCitedBlock || statement.block === 0;
}

/** A reply that cites nothing may say only that it has no answer. */
function isRefusal(wording: Wording, { asked, retrieved, declines }: Case): boolean {
  const { names, numbers, isAside, denies } = wording;
  // Where nothing was found, there is no answer that a few plain words could be passing off.
  if (wording.isBare && (declines || isAside || denies || retrieved.ids.length === 0)) return true;
  const backing = declines && isAside ? together([asked, retrieved.backingOf(retrieved.ids)]) : asked;
  if (!names.every((name) => name.isBorneBy(backing))) return false;
  if (!numbers.every(({ value }) => backing.numbers.has(value))) return false;
  if (names.length === 0 && isAside) return true;
  return declines ? isAside || denies || wording.language !== ENGLISH : isAside && denies;
}

/** A lead-in that only restates the question. It goes by itself if none of its items stands. */
function introducesList(statement: Statement, wording: Wording, { statements, asked }: Case): boolean {
  return (
    leadsOn(statement) &&
    wording.names.every((name) => name.isBorneBy(asked)) &&
    wording.numbers.length === 0 &&
    statements.some(({ start, block }) => start > statement.start && block === statement.block)
  );
}
