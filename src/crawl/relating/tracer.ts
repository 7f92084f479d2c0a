import { crc32 } from 'node:zlib';
import { detached } from '../../base/detached.js';

/** Parts a look-up's name from its arguments. No title or cleaned text holds it. */
const SEPARATOR = '\u001f';

/** What some work asked of the rest of the index, and a checksum of the answers. */
export interface Trace {
  questions: string[];
  answers: number;
}

type LookUps = Record<string, (...words: string[]) => unknown>;

/** Tells whether work on one page would give the same again: it would, if the index answers all its questions as before. */
export interface Tracer<Given extends LookUps> {
  /** These note each call while `trace` runs. */
  lookUps: Given;
  trace<Result>(work: () => Result): { result: Result; trace: Trace };
  holds(trace: Trace): boolean;
}

/** `describe` gives text that differs whenever the answer to a look-up does. */
export function createTracer<Given extends LookUps>(
  lookUps: Given,
  describe: (name: keyof Given, words: string[]) => string,
): Tracer<Given> {
  const checksums = new Map<string, number>();
  let asked = new Set<string>();

  function checksumOf(question: string): number {
    let checksum = checksums.get(question);
    if (checksum === undefined) {
      const [name = '', ...words] = question.split(SEPARATOR);
      // Signed, since V8 stores those without a box.
      checksum = crc32(name in lookUps ? question + describe(name, words) : '') | 0;
      checksums.set(question, checksum);
    }
    return checksum;
  }

  const answersTo = (questions: string[]): number => questions.reduce((sum, one) => (sum + checksumOf(one)) | 0, 0);
  const noting = Object.entries(lookUps).map(([name, lookUp]) => [
    name,
    (...words: string[]): unknown => {
      asked.add(name + SEPARATOR + words.join(SEPARATOR));
      return lookUp(...words);
    },
  ]);

  return {
    lookUps: Object.fromEntries(noting),
    trace<Result>(work: () => Result): { result: Result; trace: Trace } {
      asked = new Set();
      const result = work();
      const questions = [...asked].map(detached);
      return { result, trace: { questions, answers: answersTo(questions) } };
    },
    holds: ({ questions, answers }) => answersTo(questions) === answers,
  };
}
