import type { Dispatcher, RequestInit, Response } from 'undici';

/**
 * `fetch` with no time limit but its signal's. Node's own gives up after 300 s of silence, and a slow model says nothing
 * until it has finished. Requests still go through the process's dispatcher, which may be a proxy.
 */
export async function patientFetch(url: URL, init: RequestInit): Promise<Response> {
  // Loaded only here, as it takes longer than a cached answer does.
  const undici = await import('undici');
  const dispatcher = new (class extends undici.Dispatcher {
    override dispatch(options: Dispatcher.DispatchOptions, handler: Dispatcher.DispatchHandler): boolean {
      return undici.getGlobalDispatcher().dispatch({ ...options, headersTimeout: 0, bodyTimeout: 0 }, handler);
    }
  })();
  return undici.fetch(url, { ...init, dispatcher });
}
