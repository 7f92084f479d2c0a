import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import type { MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { streamSSE } from 'hono/streaming';
import { MAX_QUESTION_LENGTH } from '../../research/question.js';
import { ANSWER_KEY, type KeptAnswer } from '../kept-answers.js';
import { answerPath } from '../paths.js';
import { createQuestionDesk, type RunQuestion } from '../question-desk.js';
import { Refusal, toRefusal } from '../refusal.js';
import { LONGEST_NAME, type Site, type WebContext, type WebEnv } from '../site.js';
import { replies, sharedAnswer } from './schemas.js';
import { visitorsJson } from './visitors-json.js';

/** The longest question fits with every character escaped. */
const MOST_BODY_BYTES = 16 * 1024;
/** Proxies close a stream that is silent for a minute or so. */
const HEARTBEAT_MS = 15_000;

const key = z.string().regex(ANSWER_KEY, 'Give the id of an answer.');
const question = z
  .string('Give the question as a string.')
  .openapi({ minLength: 1, maxLength: MAX_QUESTION_LENGTH, example: 'Who are the Norse goddesses?' });
const askBody = z.object({
  question,
  follows: key.optional().describe('The id of the answer that this follows up.'),
  about: z.string().max(LONGEST_NAME).optional().describe('The id of the entry that "he", "she" or "it" means.'),
});

const answered = replies('The answer.', sharedAnswer);
const STREAM = 'With `Accept: text/event-stream`: a `step` event for each step, then one `answer` or `error` event.';
answered[200].content['text/event-stream'] = { schema: z.string().describe(STREAM) };

/** Also keeps other sites' forms from asking in a visitor's name, as they cannot send this type. */
const requireJson: MiddlewareHandler = (c, next) => {
  if (/^application\/json\s*(?:;|$)/i.test(c.req.header('content-type') ?? '')) return next();
  throw new Refusal(415, 'Send the question as JSON, with "Content-Type: application/json".');
};

/** To limit a body of unknown length Hono copies the request, and Node's Request cannot copy the adapter's own kind. */
const useNodeRequest: MiddlewareHandler = (c, next) => {
  const { url, method, headers, body } = c.req.raw;
  c.req.raw = new Request(url, { method, headers, body, duplex: 'half' } as RequestInit);
  return next();
};

const requireSmallBody = bodyLimit({
  maxSize: MOST_BODY_BYTES,
  onError: () => {
    throw new Refusal(413, `The body is too large: it may have ${MOST_BODY_BYTES} bytes.`);
  },
});

export function addAnswerRoutes(app: OpenAPIHono<WebEnv>, site: Site): void {
  const admit = createQuestionDesk(site);
  app.post('/api/ask', useNodeRequest, requireSmallBody, requireJson);
  app.openapi(
    createRoute({
      method: 'post',
      path: '/api/ask',
      summary: 'Answer a question. Hanging up stops the work.',
      request: { body: { required: true, content: { 'application/json': { schema: askBody } } } },
      responses: answered,
    }),
    async (c) => {
      const run = await admit(c, c.req.valid('json'));
      if (c.req.header('accept')?.includes('text/event-stream')) return streamAnswer(c, run);
      return c.json(sharedJson(c, await run(() => {})));
    },
  );
  app.openapi(
    createRoute({
      method: 'get',
      path: '/api/answers/{id}',
      summary: 'Read an earlier answer.',
      request: { params: z.object({ id: key }) },
      responses: replies('The answer.', sharedAnswer),
    }),
    async (c) => c.json(sharedJson(c, await site.answers.find(c.req.valid('param').id))),
  );
}

function streamAnswer(c: WebContext, run: RunQuestion): Response {
  // Tells nginx to pass each step on at once.
  c.header('x-accel-buffering', 'no');
  return streamSSE(c, async (stream) => {
    let sent = Promise.resolve();
    const send = (event: string, data: object): void => {
      sent = sent.then(() => stream.writeSSE({ event, data: JSON.stringify(data) }));
    };
    const heartbeat = setInterval(() => stream.write(': waiting\n\n'), HEARTBEAT_MS);
    try {
      send('answer', sharedJson(c, await run((step) => send('step', step))));
    } catch (error) {
      send('error', { error: toRefusal(error, c).message });
    } finally {
      clearInterval(heartbeat);
    }
    await sent;
  });
}

function sharedJson(c: WebContext, { key: id, question, answer, hasLink }: KeptAnswer): object {
  return { ...visitorsJson(answer), id, question, url: hasLink ? new URL(answerPath(id), c.var.home).href : undefined };
}
