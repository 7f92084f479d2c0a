const HOUR = 3_600_000;

/** The next midnight in California, where Google's daily quotas start afresh. */
export function nextPacificMidnight(now: number): number {
  const day = new Intl.DateTimeFormat('en-US', { timeZone: 'America/Los_Angeles' });
  // Going by whole hours keeps this right on the days when the clocks change.
  let time = Math.floor(now / HOUR) * HOUR;
  while (day.format(time) === day.format(now)) time += HOUR;
  return time;
}
