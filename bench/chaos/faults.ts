import { createDice } from './dice.js';

const DISCORD_ODDS = 0.02;
const DISCORD_FAULTS = {
  429: { retryAfter: 0.3 },
  500: { status: 500 },
  503: { status: 503 },
  'lost reply': { loseReply: true },
};

/** Discord has been seen to ask for this long. A question makes few requests of each kind, hence the higher odds. */
const LONG_WAIT = { retryAfter: 280, odds: 0.05 };
const LONG_WAITS = {
  'long 429 on making a thread': { method: 'POST', path: /threads$/ },
  'long 429 on a post': { method: 'POST', path: /messages$/, scope: 'user' },
  'long 429 on a token': { method: 'PATCH', path: /@original$/, scope: 'user' },
};

const GEMINI_ODDS = 0.1;
/** The stand-in sends each error as an event stream, as Gemini's streaming route does. */
const GEMINI_FAULTS = {
  429: { error: 'per-minute', retrySeconds: 1 },
  500: { error: 'internal' },
  503: { error: 'overloaded' },
  '503 in mid-stream': { breakOff: 'error' },
  '500 in mid-stream': { breakOff: 'error', breakOffError: 'internal' },
  'stream cut short': { breakOff: 'end' },
  'connection reset': { breakOff: 'reset' },
};
/** By the number of the call that gets it. Each benches a model for long, so more would leave none to spoil. */
const RARE_GEMINI_FAULTS = {
  30: ['429 in mid-stream', { breakOff: 'error', breakOffError: 'per-minute' }],
  90: ['daily quota', { error: 'per-day', retrySeconds: 36 }],
};

/**
 * Spoils a share of all requests, acknowledgements included. `counts` gives the faults thrown, and `wasLimited` says
 * whether a long 429 met a channel or a thread.
 */
export function spoilDiscord(discord, seed) {
  const limited = new Set();
  const stage = (name, fault, odds, onHit = (_path) => {}) => {
    const dice = createDice(seed, `Discord ${name}`);
    const when = ({ path }) => {
      // Starting a process is not what is tried here: one that cannot check its token rightly exits.
      const isHit = !path.startsWith('/applications/') && dice.chance(odds);
      if (isHit) onHit(path);
      return isHit;
    };
    return [name, discord.fault({ ...fault, when, times: Number.POSITIVE_INFINITY })];
  };
  const { retryAfter, odds } = LONG_WAIT;
  const faults = [
    ...Object.entries(DISCORD_FAULTS).map(([name, fault]) => stage(name, fault, DISCORD_ODDS)),
    ...Object.entries(LONG_WAITS).map(([name, fault]) =>
      stage(name, { ...fault, retryAfter }, odds, (path) => limited.add(path.split('/')[2])),
    ),
  ];
  return {
    counts: () => Object.fromEntries(faults.map(([name, { hits }]) => [name, hits])),
    wasLimited: ({ id }) => limited.has(id),
  };
}

/** Makes the model fail a share of its calls. Gives a function that counts the faults thrown. */
export function spoilGemini(gemini, script, seed) {
  const dice = createDice(seed, 'Gemini');
  const hits = {};
  let calls = 0;
  gemini.script((request) => {
    const usual = dice.chance(GEMINI_ODDS) ? dice.pick(Object.entries(GEMINI_FAULTS)) : [];
    const [name, fault] = RARE_GEMINI_FAULTS[++calls] ?? usual;
    if (name) hits[name] = (hits[name] ?? 0) + 1;
    return { ...script(request), ...fault };
  });
  return () => ({ ...hits });
}
