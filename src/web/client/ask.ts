import { byId, element } from '../../render/explorer/client/elements.js';
import type { Step } from '../../research/answer.js';
import { answerPath } from '../paths.js';
import type { QuestionAsked } from '../question-desk.js';
import { eventsOf, failureOf, UNREACHABLE } from './requests.js';

/** Sends the question, shows its steps as they come, and goes to the answer's page. */
export function addAsking(): void {
  const [form, input] = [byId<HTMLFormElement>('ask'), byId<HTMLInputElement>('question')];
  const [progress, stop] = [byId('progress'), byId('stop')];
  let running: AbortController | undefined;

  function showState(state: 'working' | 'stopped' | 'failed', words: string): void {
    if (document.activeElement === stop) input.focus();
    Object.assign(progress, { hidden: false, className: `progress ${state}` });
    stop.hidden = state !== 'working';
    byId('status').textContent = words;
  }

  /** The box takes any length, since a limit there would cut a pasted question in silence. */
  function checkLength(): boolean {
    const [length, longest] = [[...input.value.trim()].length, Number(input.dataset.longest)];
    const [has, may] = [length, longest].map((count) => count.toLocaleString('en'));
    const fits = length <= longest;
    const textContent = fits
      ? ''
      : `The question is too long. It has ${has} characters: shorten it to ${may} or fewer.`;
    Object.assign(byId('too-long'), { hidden: fits, textContent });
    input.ariaInvalid = String(!fits);
    return fits;
  }

  async function ask(): Promise<void> {
    if (!checkLength()) return byId('too-long').scrollIntoView({ block: 'nearest' });
    running?.abort();
    const own = new AbortController();
    running = own;
    byId('steps').replaceChildren();
    showState('working', 'Searching the sources…');
    progress.scrollIntoView({ block: 'nearest' });
    try {
      const [follows, about] = [form.dataset.follows || undefined, form.dataset.about || undefined];
      const id = await askFor({ question: input.value, follows, about }, own.signal);
      location.assign(new URL(answerPath(id), document.baseURI));
    } catch (error) {
      if (!own.signal.aborted) showState('failed', error instanceof TypeError ? UNREACHABLE : (error as Error).message);
    }
  }

  input.addEventListener('input', checkLength);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void ask();
  });
  stop.addEventListener('click', () => {
    running?.abort();
    showState('stopped', 'Stopped.');
  });
  for (const example of document.querySelectorAll('#examples button')) {
    example.addEventListener('click', () => {
      input.value = example.textContent ?? '';
      void ask();
    });
  }
  // The browser may keep this page alive for its Back button, and the run with it.
  addEventListener('pagehide', () => {
    running?.abort();
    progress.hidden = true;
  });
}

/** Gives the answer's id. */
async function askFor(request: QuestionAsked, signal: AbortSignal): Promise<string> {
  const headers = { 'content-type': 'application/json', accept: 'text/event-stream' };
  const response = await fetch('api/ask', { method: 'POST', headers, body: JSON.stringify(request), signal });
  if (!response.ok) throw await failureOf(response);
  for await (const event of eventsOf(response)) {
    if (event.name === 'step') showStep(event.data);
    if (event.name === 'error') throw new Error(event.data.error);
    if (event.name === 'answer') return event.data.id;
  }
  throw new Error('The connection broke before the answer came. Try again.');
}

function showStep({ type, text }: Step): void {
  const line = element('li', type, text.replace(/\\(.)|\*\*/g, '$1'));
  byId('steps').append(line);
  line.scrollIntoView({ block: 'nearest' });
}
