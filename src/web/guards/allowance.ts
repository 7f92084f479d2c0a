import { HourlyLimit } from '../../queue/hourly-limit.js';
import { counted } from '../../text/counted.js';
import { Refusal } from '../refusal.js';

/** Counts one use by a visitor, or refuses it and says when to come back. `what` is a plural, such as "pictures". */
export function hourlyAllowance(perHour: number | undefined, what: string): (visitor: string) => void {
  const limit = new HourlyLimit(perHour);
  return (visitor) => {
    const now = Date.now();
    const until = limit.blockedUntil(visitor, now);
    if (until === undefined) return limit.use(visitor, now);
    const seconds = Math.ceil((until - now) / 1000);
    const wait = counted(Math.ceil(seconds / 60), 'minute');
    throw new Refusal(
      429,
      `Your address has reached its limit of ${what}, ${perHour} an hour. Try again in ${wait}.`,
      seconds,
    );
  };
}
