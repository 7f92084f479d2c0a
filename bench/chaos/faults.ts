import { createDice } from './dice.js';

const DISCORD_ODDS = 0.02;
const DISCORD_FAULTS = {
  429: { retryAfter: 0.3 },
  500: { status: 500 },
  503: { status: 503 },
  'lost reply': { loseReply: true },
};

const GEMINI_ODDS = 0.1;
const GEMINI_FAULTS = {
  429: { error: 'per-minute', retrySeconds: 1 },
  500: { error: 'internal' },
  503: { error: 'overloaded' },
  'error in mid-stream': { breakOff: 'error' },
  'stream cut short': { breakOff: 'end' },
  'connection reset': { breakOff: 'reset' },
};

/** Spoils a share of all requests, acknowledgements included. Gives a function that counts the faults thrown. */
export function spoilDiscord(discord, seed) {
  const faults = Object.entries(DISCORD_FAULTS).map(([name, fault]) => {
    const dice = createDice(seed, `Discord ${name}`);
    // Starting a process is not what is tried here: one that cannot check its token rightly exits.
    const when = ({ path }) => !path.startsWith('/applications/') && dice.chance(DISCORD_ODDS);
    return [name, discord.fault({ ...fault, when, times: Number.POSITIVE_INFINITY })];
  });
  return () => Object.fromEntries(faults.map(([name, { hits }]) => [name, hits]));
}

/** Makes the model fail a share of its calls. Gives a function that counts the faults thrown. */
export function spoilGemini(gemini, script, seed) {
  const dice = createDice(seed, 'Gemini');
  const hits = Object.fromEntries(Object.keys(GEMINI_FAULTS).map((name) => [name, 0]));
  gemini.script((request) => {
    if (!dice.chance(GEMINI_ODDS)) return script(request);
    const [name, fault] = dice.pick(Object.entries(GEMINI_FAULTS));
    hits[name]++;
    return { ...script(request), ...fault };
  });
  return () => ({ ...hits });
}
