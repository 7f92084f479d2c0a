import type { ChatModel } from '../../agent/model.js';
import type { PreparedCall } from '../../agent/prepared.js';
import { NO_USAGE } from '../../agent/usage.js';
import { modelLabel } from '../../models/chat/model-identity.js';
import { type Conclusion, conclude, verdictOn } from '../checking/conclusion.js';
import { CITATION } from '../grounding/citations.js';
import { asksForInvention } from '../invention.js';
import { PLAIN_INVENTION_PROMPT, PLAIN_PROMPT } from '../prompts/plain.js';
import type { Run } from '../run.js';
import { type Attempt, chainOf } from './attempt.js';
import { showLoop } from './show-loop.js';

/** In characters. A small model on a processor spends most of its time reading, and strays in a long text. */
const LONGEST_NOTES = 2400;
const MOST_TOKENS = { answer: 200, invention: 400 };

/** One request with the passages and no tools, for a model that cannot use them. Nothing is sent back to it. */
export async function writePlainly(run: Run, model: ChatModel, prepared: PreparedCall[]): Promise<Attempt> {
  const { workspace, interpretation, history, onStep } = run;
  const { question, standalone, isForeign } = interpretation;
  const invents = asksForInvention(question, history);
  const notes = notesOf(prepared);
  // The check could find a source for no sentence of its reply.
  if (!invents && (notes === '' || isForeign)) return { conclusions: [], usage: NO_USAGE };

  const conclusions: Conclusion[] = [];
  onStep({
    type: 'notice',
    text: `${modelLabel(model.name)} cannot use tools, so it writes from what has been found.`,
  });
  const outcome = await showLoop(run, {
    ...chainOf([model], run),
    system: invents ? PLAIN_INVENTION_PROMPT : PLAIN_PROMPT,
    question: `Notes:\n${notes}\n\n${invents ? `Request: ${question}` : `Question: ${history?.length ? standalone : question}`}`,
    tools: [],
    maxSteps: 1,
    maxTokens: MOST_TOKENS[invents ? 'invention' : 'answer'],
    atLimit: 'stop',
    async review(text): Promise<undefined> {
      onStep({ type: 'action', text: workspace.words.checking });
      const submission = invents ? { answer: '', invented: text } : { answer: text };
      const conclusion = await conclude(submission, model.name, question, workspace);
      onStep({ type: 'observation', text: verdictOn(conclusion, workspace) });
      conclusions.push({ ...conclusion, isDoubted: true });
    },
  });
  return { ...outcome, conclusions };
}

/** The lines that can be cited, without their ids. Each call has a share of the room, and passes on what it leaves. */
function notesOf(prepared: PreparedCall[]): string {
  const notes: string[] = [];
  for (const [at, { text }] of prepared.entries()) {
    const used = (): number => notes.join('\n').length;
    const end = used() + (LONGEST_NOTES - used()) / (prepared.length - at);
    for (const line of text.split('\n').filter((one) => one.match(CITATION))) {
      if (used() < end) notes.push(line.replace(CITATION, '').replace(/ {2,}/g, ' ').trim());
    }
  }
  return notes.join('\n');
}
