import { setFlagsFromString } from 'node:v8';

/**
 * Runs the work with V8's inlining switched off. The grammar is hundreds of small functions that call each other, and
 * compiling them into one another costs more processor time than it saves, which the embedding then lacks. A thread
 * cannot have flags of its own, so this holds for the whole process.
 */
export async function withoutInlining<Result>(work: () => Promise<Result>): Promise<Result> {
  setFlagsFromString('--no-turbo-inlining');
  try {
    return await work();
  } finally {
    setFlagsFromString('--turbo-inlining');
  }
}
