import { readCitations } from '../grounding/citations.js';
import type { Workspace } from '../workspace.js';
import { backingOf } from './backing.js';
import { type Case, judge, type Verdict } from './judge.js';
import { languageOf } from './language-of.js';
import { ENGLISH } from './languages.js';
import { numbersIn } from './numbers.js';
import { inventedQuotations } from './quotations.js';
import { readRetrieved } from './retrieved.js';
import { rewritten, type Statement, splitStatements, withDependants } from './statements.js';
import { readWording } from './wording.js';

const MISQUOTED: Verdict = { reason: 'no result has these words; quote exactly, or drop the quotation marks' };

export interface Fault {
  sentence: string;
  /** Worded for the model. */
  reason: string;
}

export interface CheckedAnswer {
  /** Without its faulty statements, and with every citation as `[id]`. */
  text: string;
  faults: Fault[];
  /** How many cited statements stand. */
  borneOut: number;
  /** How many of those the model itself gave a source for. */
  citedByModel: number;
}

/**
 * Checks each statement of a model's answer against what it cites. `declines` is set where the model says that it has
 * no answer. docs/checking.md gives the rules and their limits.
 */
export async function checkAnswer(
  draft: string,
  question: string,
  workspace: Workspace,
  declines = false,
): Promise<CheckedAnswer> {
  const { sources, library } = workspace;
  const answer = readCitations(draft, sources);
  const statements = splitStatements(answer);
  const ownWords = statements.flatMap(({ form, text }) => (form === 'quote' ? [] : text));
  const language = languageOf(ownWords.join(' ')) ?? ENGLISH;
  const asked = backingOf(question, library);
  for (const { value } of numbersIn(question, language)) asked.numbers.add(value);
  const theCase: Case = { statements, asked, declines, retrieved: readRetrieved(workspace), standing: [] };

  const invented = inventedQuotations(answer, [question, ...sources.texts()]);
  const faults = new Map<Statement, Fault>();
  const found = new Map<Statement, string>();
  for (const statement of statements) {
    const { text, form } = statement;
    const wording = readWording(text, form === 'quote' ? (languageOf(text) ?? language) : language, library.catalog);
    const isMisquoted = invented.some(({ start, end }) => start < statement.end && end > statement.start);
    const { reason, source } = isMisquoted ? MISQUOTED : await judge(statement, wording, theCase);
    if (source) found.set(statement, source);
    if (reason) faults.set(statement, { sentence: text, reason });
    else theCase.standing.push(statement);
  }
  const gone = withDependants([...faults.keys()], statements);
  const kept = statements.filter((statement) => !gone.includes(statement));
  return {
    text: rewritten(answer, statements, gone, found),
    faults: [...faults.values()],
    borneOut: kept.filter((statement) => statement.ids.length > 0 || found.has(statement)).length,
    citedByModel: kept.filter(({ ids }) => ids.length > 0).length,
  };
}
