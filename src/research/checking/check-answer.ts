import { readCitations } from '../grounding/citations.js';
import type { Workspace } from '../workspace.js';
import { type Backing, backingOf, backingOfSource, together } from './backing.js';
import { languageOf } from './language-of.js';
import { ENGLISH } from './languages.js';
import { countsWhatFollows, numbersIn, type StatedNumber } from './numbers.js';
import { inventedQuotations } from './quotations.js';
import { leadsOn, type Statement, splitStatements, withoutStatements } from './statements.js';
import { readWording, type Wording } from './wording.js';

export interface Fault {
  kind: 'not-in-source' | 'uncited' | 'unknown-citation' | 'invented-quotation';
  sentence: string;
  /** The names and numbers that are not borne out. */
  missing: string[];
}

export interface CheckedAnswer {
  /** Without its faulty statements, and with every citation as `[id]`. */
  text: string;
  faults: Fault[];
  /** How many cited statements stand. */
  borneOut: number;
}

/** What an answer is checked against. */
interface Case {
  statements: Statement[];
  /** The question's own names and numbers. */
  asked: Backing;
  backingOf(ids: string[]): Backing;
  retrieved: string[];
  /** The model says that it has no answer, or no one to draw. */
  declines: boolean;
}

/** Checks each statement of a model's answer against what it cites. docs/checking.md gives the rules and their limits. */
export function checkAnswer(draft: string, question: string, workspace: Workspace, declines = false): CheckedAnswer {
  const { sources, library } = workspace;
  const answer = readCitations(draft, sources);
  const statements = splitStatements(answer);
  const language =
    languageOf(
      statements
        .filter(({ form }) => form !== 'quote')
        .map(({ text }) => text)
        .join(' '),
    ) ?? ENGLISH;
  const asked = backingOf(question, library);
  for (const { value } of numbersIn(question, language)) asked.numbers.add(value);

  const known = new Map<string, Backing>();
  const backingOfId = (id: string): Backing =>
    known.get(id) ?? known.set(id, backingOfSource(id, workspace)).get(id) ?? asked;
  const theCase: Case = {
    statements,
    asked,
    declines,
    retrieved: sources.ids(),
    backingOf: (ids) => together([...new Set(ids)].map(backingOfId)),
  };

  const invented = inventedQuotations(answer, [question, ...sources.texts()]);
  const faults = new Map<Statement, Fault>();
  for (const statement of statements) {
    const isMisquoted = invented.some(({ start, end }) => start < statement.end && end > statement.start);
    const wording = readWording(
      statement.text,
      statement.form === 'quote' ? (languageOf(statement.text) ?? language) : language,
      library.catalog,
    );
    const fault = isMisquoted
      ? { kind: 'invented-quotation' as const, missing: [] }
      : faultOf(statement, wording, theCase);
    if (fault) faults.set(statement, { ...fault, sentence: statement.text });
  }
  return {
    text: withoutStatements(answer, statements, [...faults.keys()]),
    faults: [...faults.values()],
    borneOut: statements.filter((statement) => statement.ids.length > 0 && !faults.has(statement)).length,
  };
}

function faultOf(statement: Statement, wording: Wording, theCase: Case): Omit<Fault, 'sentence'> | undefined {
  if (statement.ids.length > 0) {
    const missing = missingFromCited(statement, wording, theCase);
    return missing.length > 0 ? { kind: 'not-in-source', missing } : undefined;
  }
  if (statement.citesUnknown) return { kind: 'unknown-citation', missing: [] };
  if (wording.statesNothing) return undefined;
  const citesAnything = theCase.statements.some(({ ids }) => ids.length > 0);
  const stands = citesAnything ? leansOnOthers(statement, wording, theCase) : isRefusal(wording, theCase);
  return stands ? undefined : { kind: 'uncited', missing: [] };
}

/** What the question names may be denied without a source, or take its source from elsewhere in the answer. */
function missingFromCited(statement: Statement, wording: Wording, { statements, asked, backingOf }: Case): string[] {
  const own = backingOf(statement.ids);
  const whole = backingOf(statements.flatMap(({ ids }) => ids));
  const names = wording.names.filter(
    (name) => !name.isBorneBy(own) && !(name.isBorneBy(asked) && (wording.denies || name.isBorneBy(whole))),
  );
  const numbers = wording.numbers.filter(
    (number) =>
      !own.numbers.has(number.value) &&
      !(wording.denies && asked.numbers.has(number.value)) &&
      !isCount(number, statement, statements),
  );
  return [...names, ...numbers].map(({ text }) => text);
}

/** A statement with no citation stands on those of its paragraph, or else on those of the whole answer. */
function leansOnOthers(statement: Statement, wording: Wording, theCase: Case): boolean {
  const { statements, asked, backingOf, retrieved } = theCase;
  if (wording.isConnecting) return true;
  const near = statements.filter(({ block }) => block === statement.block).flatMap(({ ids }) => ids);
  const ids = wording.isAside ? retrieved : near.length > 0 ? near : statements.flatMap((other) => other.ids);
  const backing = together([asked, backingOf(ids)]);
  if (!wording.names.every((name) => name.isBorneBy(backing))) return false;
  if (wording.isAside) return true;
  if (!wording.numbers.every((number) => backing.numbers.has(number.value) || isCount(number, statement, statements)))
    return false;
  if (leadsOn(statement)) return true;
  return wording.language === ENGLISH ? wording.echoes(backing) : near.length > 0 || statement.block === 0;
}

/** A reply that cites nothing may say only that it has no answer. */
function isRefusal(wording: Wording, { asked, backingOf, retrieved, declines }: Case): boolean {
  const { names, numbers, isAside, denies } = wording;
  // Where nothing was found, there is no answer that a few plain words could be passing off.
  if (wording.isConnecting && (declines || isAside || denies || retrieved.length === 0)) return true;
  const backing = declines && isAside ? together([asked, backingOf(retrieved)]) : asked;
  if (!names.every((name) => name.isBorneBy(backing))) return false;
  if (!numbers.every(({ value }) => backing.numbers.has(value))) return false;
  if (names.length === 0 && isAside) return true;
  return declines ? isAside || denies || wording.language !== ENGLISH : isAside && denies;
}

/** True of a number that counts the names after it, or the items of the list that it leads into. */
function isCount(number: StatedNumber, statement: Statement, statements: Statement[]): boolean {
  if (countsWhatFollows(number, statement.text) || /\b(?:the|these) two$/i.test(statement.text.slice(0, number.end)))
    return true;
  const items = statements.filter(({ form, start }) => form === 'item' && start > statement.start);
  const counts = [items.length, items.filter(({ block }) => block === statement.block).length];
  return statement.form !== 'item' && counts.includes(number.value);
}
