import { setTimeout as sleep } from 'node:timers/promises';

const LOOK_MS = 100;
const STARTER_SITE = 'en-word.net';

/**
 * Asks the question whenever the index changes, until an answer cites the wiki. It gives the time and the wiki's count
 * of requests at that moment; both are infinite if the crawl `ending` came first and brought no such answer.
 */
export async function firstAnswerFromWiki({ store, researcher }, wiki, question, ending) {
  let hasEnded = false;
  const end = () => {
    hasEnded = true;
  };
  ending.then(end, end);
  let asked = (await store.info())?.version;
  for (let isLast = false; !isLast; await sleep(LOOK_MS)) {
    isLast = hasEnded;
    const version = (await store.info())?.version;
    if (version === asked) continue;
    asked = version;
    const { confidence, sources } = await researcher.answerQuestion(question);
    if (confidence !== 'none' && sources.some(({ url }) => !url.includes(STARTER_SITE)))
      return { at: Date.now(), requests: wiki.requests.length };
  }
  return { at: Number.POSITIVE_INFINITY, requests: Number.POSITIVE_INFINITY };
}
