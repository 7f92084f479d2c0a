import { setTimeout as sleep } from 'node:timers/promises';

/** Polls until the condition gives something truthy, and returns that. `context` adds to the error on a timeout. */
export async function until(condition, { timeoutMs = 45_000, context = () => '' } = {}) {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Waited ${timeoutMs} ms in vain for ${condition}\n${context()}`);
    await sleep(20);
  }
}
