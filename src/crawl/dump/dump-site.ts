import { UserError } from '../../base/errors.js';
import { type Site, siteOf } from '../wiki/site.js';
import type { DumpSite } from './read-dump.js';

const WIKIPEDIA = 'https://en.wikipedia.org/wiki/$1';
const PLAIN_ADDRESS = /^https?:\/\/[\w.:-]+\/[\w./?=%:()-]*$/;

/** An export that names no wiki is taken for English Wikipedia's. */
export function siteOfDump({ base = '', sitename }: DumpSite): Site {
  const mainPage = URL.canParse(base) ? new URL(base).href : '';
  if (PLAIN_ADDRESS.test(mainPage)) return siteOf(mainPage.replace(/[^/=]*$/, '$$1'), sitename);
  if (sitename ? sitename === 'Wikipedia' : !base) return { urlPattern: WIKIPEDIA };
  throw new UserError(
    "The dump is not from Wikipedia, and its pages cannot be linked. Put the address of its wiki's main page in its <base> element.",
  );
}
