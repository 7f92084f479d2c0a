import type { Answer, Step } from '../research/answer.js';
import { VARIABLE_NAMES } from '../setup/variables.js';

/** The names with an underscore, which no ordinary text holds. */
const SETTING = new RegExp(`\\b(?:${VARIABLE_NAMES.filter((name) => name.includes('_')).join('|')})\\b`);

/**
 * A note that names a setting is advice for the host, and its cause may name their servers. Its first clause says
 * what that means for the answer, so a visitor gets that alone.
 */
export function notesForVisitors(notes: Iterable<string>): string[] {
  return [...notes].flatMap((note) => {
    if (!isForHost(note)) return note;
    const [effect = ''] = note.split(/[.:] | \(/);
    return isForHost(effect) ? [] : `${effect}.`;
  });
}

export function stepsForVisitors(steps: Step[]): Step[] {
  return steps.flatMap((step) =>
    step.type === 'notice' ? notesForVisitors([step.text]).map((text) => ({ ...step, text })) : step,
  );
}

export function answerForVisitors(answer: Answer): Answer {
  return { ...answer, notes: notesForVisitors(answer.notes), steps: stepsForVisitors(answer.steps) };
}

export function isForHost(note: string): boolean {
  return SETTING.test(note);
}
