import { namesTie } from '../language/ties.js';
import { isPlainWord, type Token } from '../language/tokens.js';

/** "A, B and either C or D" */
export interface NameRun {
  /** Where it starts among the tokens. */
  at: number;
  names: { name: Token; isAlternative?: boolean }[];
}

/** What may part two names of a run, with "x" for any plain word: "A the maker, B", "A and the males B". */
const JOINT = /^(?:the x )?(?:(?:,|and|or|either) )+(?:the x )?$/;

export function nameRunsIn(tokens: Token[]): NameRun[] {
  const runs: NameRun[] = [];
  let joint = '';
  let hasEnded = false;
  for (const [at, token] of tokens.entries()) {
    if (!token.isName || tokens[at + 1]?.word === "'s") {
      const isPlain = isPlainWord(token) && token.word !== 'either' && !namesTie(token.word);
      joint += isPlain ? 'x ' : `${token.text} `;
      continue;
    }
    const names = runs.at(-1)?.names;
    const last = names?.at(-1);
    const [isOr, startsPart] = [joint.includes('or '), joint.endsWith('and the x ')];
    // "A, the Four Brothers, B"
    const isBand = joint === ', the ' && token.link !== undefined && token.text.endsWith('s');
    if (!names || !last || !(JOINT.test(joint) || isBand) || (hasEnded && !isOr && !startsPart)) {
      runs.push({ at, names: [{ name: token }] });
      hasEnded = false;
    } else if (!isOr) {
      names.push({ name: token });
      hasEnded = joint.includes('and ') && !startsPart;
    } else if (token.link) {
      // An unlinked name after "or" is only another spelling of the one before.
      names.splice(-1, 1, { ...last, isAlternative: true }, { name: token, isAlternative: true });
    }
    joint = '';
  }
  return runs;
}
