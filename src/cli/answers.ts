import { isWorthDrawing } from '../lore/graph.js';
import type { PictureOptions } from '../render/renderer.js';
import type { Answer, Step } from '../research/answer.js';
import { answerJson } from '../research/answer-json.js';
import type { CardRequest } from '../research/card-table.js';
import { checkQuestion } from '../research/question.js';
import type { Researcher } from '../research/researcher.js';
import { answerText } from './answer-text.js';
import { checkGraphFile, saveGraph } from './graph-file.js';
import { loadSettings } from './load-settings.js';
import { lookOf } from './look.js';
import { withoutMarkup } from './markdown.js';
import { EXIT, printJson, tell, write } from './terminal.js';
import { withParts } from './with-parts.js';

interface AnswerFlags extends PictureOptions {
  json?: boolean;
  out?: string;
  colorBy?: PictureOptions['colourBy'];
}

const STEP_LABELS: Record<Step['type'], string> = {
  thought: 'Thought',
  action: 'Action',
  observation: 'Observation',
  notice: 'Notice',
};

export function ask(text: string, flags: AnswerFlags): Promise<number> {
  const question = checkQuestion(text);
  const onStep = (step: Step): void => tell(`${STEP_LABELS[step.type]}: ${withoutMarkup(step.text)}`);
  return present(flags, (researcher) => researcher.answerQuestion(question, { onStep }));
}

export function showCard(request: CardRequest, flags: AnswerFlags): Promise<number> {
  return present(flags, (researcher) => researcher.card(request));
}

async function present(flags: AnswerFlags, find: (researcher: Researcher) => Promise<Answer>): Promise<number> {
  const settings = loadSettings();
  // Checked first, so that a slip in the path costs no model call.
  if (flags.out !== undefined) await checkGraphFile(flags.out);
  const out = flags.out ?? (flags.json ? undefined : 'graph.png');
  const options = { theme: flags.theme ?? settings.theme, colourBy: flags.colourBy ?? flags.colorBy };

  await withParts(settings, async ({ researcher, renderer }) => {
    const answer = await find(researcher);
    try {
      await (flags.json ? printJson(answerJson(answer)) : write(answerText(answer, lookOf(process.stdout))));
    } finally {
      // A file that was asked for by name is written even where the picture would not show the answer.
      const hasPicture = flags.out ? answer.figure.graph.nodes.length > 0 : isWorthDrawing(answer.figure);
      if (out && hasPicture) await saveGraph(renderer, answer.figure, options, out);
      else if (out) tell(`There is no graph for this answer, so ${out} was not written.`);
    }
  });
  return EXIT.ok;
}
