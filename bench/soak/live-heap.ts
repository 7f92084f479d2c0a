import { until } from '../../test/support/until.js';

export const PROBE_ENV = { NODE_OPTIONS: `--import ${new URL('heap-probe.mjs', import.meta.url)}` };

/** The bytes that a product started with `PROBE_ENV` holds on to. It shows a leak far smaller than the resident size can. */
export async function liveHeap(product) {
  const seen = product.stderr.length;
  product.child.kill('SIGUSR2');
  const [, bytes] = await until(() => /live heap: (\d+)\n/.exec(product.stderr.slice(seen)));
  return Number(bytes);
}
