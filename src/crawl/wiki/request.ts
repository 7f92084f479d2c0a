import { parseJson } from '../../text/find-json.js';
import { WikiBusyError, WikiRequestError, WikiUnavailableError } from './errors.js';
import { userAgent, type WikiSettings } from './etiquette.js';
import { type Reply, replySchema } from './reply.js';

const MAX_URL_LENGTH = 7000;
const DEFAULT_WAIT_MS = 5000;
const LEAST_WAIT_MS = 1000;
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
  if (status === 429 || (status === 503 && headers.has('retry-after')))
    throw new WikiBusyError('Wikipedia is limiting our requests', advisedWait(headers));
  if (status === 401 || status === 403)
    throw new WikiUnavailableError(
      `Wikipedia refused us (HTTP ${status}). Check WIKI_API_URL, and set WIKI_CONTACT to your e-mail address.`,
    );
  if (!response.ok) throw new WikiRequestError(`the wiki answered HTTP ${status}`);

  const reply = replySchema.safeParse(parseJson(body)).data;
  const code = reply?.error?.code;
  if (code === 'maxlag') throw new WikiBusyError("Wikipedia's database is lagging", advisedWait(headers));
  if (code === 'ratelimited') throw new WikiBusyError('Wikipedia is limiting our requests', advisedWait(headers));
  if (code) throw new WikiRequestError(`the wiki reported the error "${code.replace(/[^\w-]/g, '').slice(0, 60)}"`);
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
  } catch {
    signal?.throwIfAborted();
    const problem = timeout.aborted ? `gave no answer within ${timeoutMs / 1000} s` : 'could not be reached';
    throw new WikiRequestError(`the wiki at ${url.host} ${problem}`);
  }
}

/** Retry-After holds seconds or a date. */
function advisedWait(headers: Headers): number {
  const advice = headers.get('retry-after')?.trim() ?? '';
  const waitMs = /^[\d.]+$/.test(advice) ? Number(advice) * 1000 : Date.parse(advice) - Date.now();
  return Number.isNaN(waitMs) ? DEFAULT_WAIT_MS : Math.max(waitMs, LEAST_WAIT_MS);
}
