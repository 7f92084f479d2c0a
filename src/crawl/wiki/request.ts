import { reasonOf, reasonOfThrown } from '../../models/chat/trouble.js';
import { parseJson } from '../../text/find-json.js';
import { shortened } from '../../text/phrasing.js';
import { WikiBusyError, WikiRequestError, WikiUnavailableError } from './errors.js';
import { userAgent, type WikiSettings } from './etiquette.js';
import { plainText } from './plain-text.js';
import { type Reply, replySchema } from './reply.js';

const MAX_URL_LENGTH = 7000;
const DEFAULT_WAIT_MS = 5000;
const LEAST_WAIT_MS = 1000;
const LONGEST_QUOTE = 200;
const ERROR_PAGE_READ = 20_000;
const LIMITED = 'Wikipedia is limiting our requests';
const NOT_AN_API = 'did not answer as a MediaWiki API does (WIKI_API_URL should end in api.php)';

export interface RequestLimits {
  timeoutMs: number;
  signal?: AbortSignal;
}

/** One `action=query` request, with no retry. Its error's class says what to do next. */
export async function requestQuery(
  wiki: WikiSettings,
  params: Record<string, string>,
  limits: RequestLimits,
): Promise<Reply> {
  const { response, body } = await send(wiki, params, limits);
  const { status, headers } = response;
  if (!response.ok) {
    const reason = reasonOf(status, '', errorPageWords(body));
    if (status === 429 || (status === 503 && headers.has('retry-after')))
      throw new WikiBusyError(`${LIMITED} (${reason})`, advisedWait(headers));
    if (status === 401 || status === 403)
      throw new WikiUnavailableError(
        `Wikipedia refused us (${reason}). Check WIKI_API_URL, and set WIKI_CONTACT to your e-mail address.`,
      );
    throw new WikiRequestError(`the wiki answered ${reason}`);
  }

  const reply = replySchema.safeParse(parseJson(body)).data;
  if (reply?.error) {
    const { code, info } = reply.error;
    const reason = quotable(info ? `${code}: ${info}` : code);
    if (code === 'maxlag') throw new WikiBusyError(`Wikipedia's database is lagging (${reason})`, advisedWait(headers));
    if (code === 'ratelimited') throw new WikiBusyError(`${LIMITED} (${reason})`, advisedWait(headers));
    throw new WikiRequestError(`the wiki reported an error (${reason})`);
  }
  if (!reply?.query) throw new WikiRequestError(`the wiki ${NOT_AN_API}`);
  return { query: reply.query, continuation: reply.continue };
}

async function send(
  wiki: WikiSettings,
  params: Record<string, string>,
  { timeoutMs, signal }: RequestLimits,
): Promise<{ response: Response; body: string }> {
  const form = new URLSearchParams({ action: 'query', format: 'json', formatversion: '2', ...params });
  const url = new URL(wiki.apiUrl);
  url.search = form.toString();
  const fitsInUrl = url.href.length <= MAX_URL_LENGTH;
  const timeout = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetch(fitsInUrl ? url : wiki.apiUrl, {
      ...(fitsInUrl ? {} : { method: 'POST', body: form }),
      headers: { 'user-agent': userAgent(wiki.contact), 'accept-encoding': 'gzip' },
      signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    });
    return { response, body: await response.text() };
  } catch (error) {
    signal?.throwIfAborted();
    const problem = timeout.aborted
      ? `gave no answer within ${timeoutMs / 1000} s`
      : `could not be reached (${reasonOfThrown(error)})`;
    throw new WikiRequestError(`the wiki at ${url.host} ${problem}`);
  }
}

/**
 * Wikimedia's error page opens with a style sheet and an apology, then gives the client's address, which is not for a
 * Discord channel, and only after "Error:" the cause.
 */
function errorPageWords(body: string): string {
  const page = body.slice(0, ERROR_PAGE_READ).replace(/<(style|script)\b.*?<\/\1>/gis, '');
  return quotable(plainText(page.replaceAll('<', ' <')).replace(/^.*\bError: /, ''));
}

function quotable(words: string): string {
  return shortened(words.replace(/[\s\p{Cc}]+/gu, ' '), LONGEST_QUOTE).replace(/\.$/, '');
}

/** Retry-After holds seconds or a date. */
function advisedWait(headers: Headers): number {
  const advice = headers.get('retry-after')?.trim() ?? '';
  const waitMs = /^[\d.]+$/.test(advice) ? Number(advice) * 1000 : Date.parse(advice) - Date.now();
  return Number.isNaN(waitMs) ? DEFAULT_WAIT_MS : Math.max(waitMs, LEAST_WAIT_MS);
}
