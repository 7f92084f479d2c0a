import type { Step } from '../../research/answer.js';

export const UNREACHABLE = 'The server cannot be reached. Check your connection and try again.';

export class RefusedError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

type AskEvent =
  { name: 'step'; data: Step } | { name: 'answer'; data: { id: string } } | { name: 'error'; data: { error: string } };

/** Reads the stream of `POST /api/ask`. The browser's own EventSource cannot post. */
export async function* eventsOf({ body }: Response): AsyncGenerator<AskEvent> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unread = '';
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const blocks = (unread + chunk.value).split('\n\n');
    unread = blocks.pop() ?? '';
    for (const block of blocks) {
      const [, name, data] = /^event: (\w+)\ndata: (.*)$/s.exec(block) ?? [];
      if (data) yield { name, data: JSON.parse(data) } as AskEvent;
    }
  }
}

/** A proxy's own error page is no JSON. */
export async function failureOf(response: Response): Promise<RefusedError> {
  const { error }: { error?: string } = await response.json().catch(() => ({}));
  return new RefusedError(
    error ?? `The server answered with error ${response.status}. Try again in a moment.`,
    response.status,
  );
}

export async function fetchJson<Body>(path: string, signal?: AbortSignal): Promise<Body> {
  const response = await fetch(path, { signal }).catch(() => Promise.reject(new Error(UNREACHABLE)));
  if (!response.ok) throw await failureOf(response);
  return response.json();
}
