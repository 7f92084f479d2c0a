/** Discord's error codes, with the HTTP status and words of each. */
const REFUSALS = {
  10003: [404, 'Unknown Channel'],
  10004: [404, 'Unknown Guild'],
  10007: [404, 'Unknown Member'],
  10008: [404, 'Unknown Message'],
  10015: [404, 'Unknown Webhook'],
  10062: [404, 'Unknown interaction'],
  40005: [413, 'Request entity too large'],
  40060: [400, 'Interaction has already been acknowledged.'],
  40094: [400, 'This interaction has hit the maximum number of follow up messages'],
  50001: [403, 'Missing Access'],
  50006: [400, 'Cannot send an empty message'],
  50007: [403, 'Cannot send messages to this user'],
  50013: [403, 'Missing Permissions'],
  50024: [400, 'Cannot execute action on this channel type'],
  50027: [401, 'Invalid Webhook Token'],
  50035: [400, 'Invalid Form Body'],
  50083: [400, 'Thread is archived'],
  50109: [400, 'The request body contains invalid JSON.'],
  160002: [403, 'Cannot reply without permission to read message history'],
  160004: [400, 'A thread has already been created for this message'],
  160005: [403, 'Thread is locked'],
  160006: [400, 'Maximum number of active threads reached'],
  200000: [400, 'Message was blocked by AutoMod'],
  200001: [400, 'Title was blocked by AutoMod'],
  240000: [400, 'Message blocked by harmful links filter'],
};

/** Refusals that no state of a server excuses: the client itself is at fault. */
const CLIENT_FAULTS = [10062, 40005, 40060, 40094, 50006, 50035, 50109];

export class Refusal extends Error {
  constructor(code, detail = '', status = REFUSALS[code]?.[0] ?? 400) {
    super([REFUSALS[code]?.[1], detail].filter(Boolean).join(': '));
    Object.assign(this, { code, status, isClientFault: CLIENT_FAULTS.includes(code) });
  }
}

export function refuseIf(condition, code, detail = '') {
  if (condition) throw new Refusal(code, detail);
}
