import { messageOf } from '../../base/errors.js';
import { paceFor } from '../../crawl/wiki/etiquette.js';
import { requestQuery } from '../../crawl/wiki/request.js';
import { DEFAULTS } from '../../setup/variables.js';
import type { Check } from './finding.js';

const WIKI_PATIENCE_MS = 10_000;

export const checkWiki: Check = async ({ wiki }) => {
  try {
    await requestQuery(wiki, { meta: 'siteinfo' }, { timeoutMs: WIKI_PATIENCE_MS });
  } catch (error) {
    // Answers need no Wikipedia, so being offline is no failure. An address that someone chose should work.
    const verdict = wiki.apiUrl === DEFAULTS.WIKI_API_URL ? 'warn' : 'FAIL';
    return [[verdict, `Check the network and WIKI_API_URL, or nothing can be crawled: ${messageOf(error)}`]];
  }
  const { advice } = paceFor(wiki);
  return [advice ? ['warn', advice] : ['ok', `${new URL(wiki.apiUrl).host} answers.`]];
};
