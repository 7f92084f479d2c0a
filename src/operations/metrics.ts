import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { onHang } from '../base/watchdog.js';
import { withDeadline } from '../base/with-deadline.js';

/** Labels take a few fixed words, never an id or a member's text. */
export interface Metrics {
  registry: Registry;
  /** Commands, buttons, menus and modals received. */
  interactions: Counter<'name'>;
  /** Such as queued, refused, answered, failed, stopped. */
  questions: Counter<'outcome'>;
  answerSeconds: Histogram<'driver'>;
  modelCalls: Counter;
  crawls: Counter<'outcome'>;
}

/** `countJobs` gives the number of questions by state, and is asked at each scrape. */
export function createMetrics(countJobs: () => Promise<Record<string, number>>): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const counter = <Label extends string>(name: string, help: string, ...labelNames: Label[]): Counter<Label> =>
    new Counter({ name: `promptheon_${name}_total`, help, labelNames, registers });

  new Gauge({
    name: 'promptheon_queue_jobs',
    help: 'Questions in the shared queue, by state.',
    labelNames: ['state'],
    registers,
    async collect(): Promise<void> {
      // The other metrics matter most while Redis is down.
      const counts = await withDeadline(countJobs(), 2000).catch(() => ({}));
      this.reset();
      for (const [state, count] of Object.entries(counts)) this.set({ state }, count);
    },
  });

  const hangs = counter('hangs', 'Child processes and threads that hung, and were replaced.', 'part');
  onHang(({ part }) => hangs.inc({ part }));

  return {
    registry,
    interactions: counter('interactions', 'Commands, buttons, menus and modals received.', 'name'),
    questions: counter('questions', 'Questions, by what became of them.', 'outcome'),
    modelCalls: counter('model_calls', 'Calls made to chat models for answers.'),
    crawls: counter('crawls', 'Finished crawls, by outcome.', 'outcome'),
    answerSeconds: new Histogram({
      name: 'promptheon_answer_seconds',
      help: 'Time from a question to its answer, with the wait in the queue.',
      labelNames: ['driver'],
      buckets: [0.5, 1, 2, 5, 10, 20, 60, 180, 900],
      registers,
    }),
  };
}
