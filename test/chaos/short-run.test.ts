import { expect, test } from 'vitest';
import { runChaos } from '../../bench/chaos/run-chaos.js';
import { LEAST_SHARE_ANSWERED } from '../../bench/chaos/verdict.js';

const QUESTIONS = 80;
const total = (counts) => Object.values(counts).reduce((sum, count) => sum + count);

test('no question is late, lost or doubled while workers are killed, Redis restarts and the services fail', async () => {
  const { verdicts, troubles, staged, jobsTakenOver } = await runChaos({ questions: QUESTIONS, workers: 2, seed: 1 });

  const wrong = verdicts.filter(({ ending }) => ending !== 'answered' && ending !== 'failed');
  expect(wrong.map(({ ending, question, why }) => `${ending}: ${question}: ${why}`)).toEqual([]);
  expect(troubles).toEqual([]);
  expect(verdicts.filter(({ ending }) => ending === 'answered').length).toBeGreaterThanOrEqual(
    QUESTIONS * LEAST_SHARE_ANSWERED,
  );

  expect(staged).toMatchObject({ kills: 4, restarts: 2 });
  expect(staged.gemini).toMatchObject({ '429 in mid-stream': 1, 'daily quota': 1 });
  expect(Math.min(jobsTakenOver, ...Object.values(staged.discord), total(staged.gemini))).toBeGreaterThan(0);
}, 420_000);
