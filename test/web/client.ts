export const STREAMED = { accept: 'text/event-stream' };

/** Calls the web app as a program would. */
export function clientOf(url) {
  const get = (path, options = {}) => fetch(new URL(path, url), options);
  const post = (body, headers = {}, options = {}) =>
    get('/api/ask', {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
      ...options,
    });
  return {
    url,
    get,
    post,
    text: async (path) => (await get(path)).text(),
    json: async (path) => (await get(path)).json(),
    ask: async (question, more = {}) => (await post({ question, ...more })).json(),
  };
}

/** Those of a whole stream, as `[name, data]`. */
export function eventsIn(stream) {
  return [...stream.matchAll(/^event: (\w+)\ndata: (.*)$/gm)].map(([, name, data]) => [name, JSON.parse(data)]);
}
