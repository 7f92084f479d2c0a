import { isIP } from 'node:net';

/**
 * Each proxy appends the address that called it to X-Forwarded-For, and the visitor can write anything before that.
 * So only the last `trustedProxies` entries are believed, and the first of those is the visitor.
 */
export function visitorAddress(peer: string, forwardedFor: string | undefined, trustedProxies: number): string {
  const [claimed = ''] = trustedProxies > 0 ? (forwardedFor?.split(',').slice(-trustedProxies) ?? []) : [];
  const address = claimed.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  return networkOf(isIP(address) ? address : peer);
}

/** One IPv6 subscriber has a whole /64 to choose addresses from. */
function networkOf(address: string): string {
  const plain = address.replace(/^::ffff:(?=\d+\.)|%.*/gi, '');
  if (isIP(plain) !== 6) return plain;
  const [head = [], tail = []] = plain.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return `${groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(':')}::/64`;
}
