export const THREE_PANTHEONS =
  'Give me at least 5 deities from Greece, 5 Mesopotamian deities, and 7 deities from Canaan.';

const THREE_SEARCHES = [
  { cultures: ['Greece'], limit: 5 },
  { cultures: ['Mesopotamian'], limit: 5 },
  { cultures: ['Canaan'], limit: 7 },
];

/** The deities that `search_deities` listed in a request's tool results, with their citations. */
export function deitiesListed({ results }) {
  const lines = results.filter(({ name }) => name === 'search_deities').flatMap(({ text }) => text.split('\n'));
  return lines.flatMap((line) => {
    const [, name, id, gloss, citation] = /^(\S[^:(]*?)(?: \(id ([^)]+)\))?: (.*) (\[s\w{5}\])$/.exec(line) ?? [];
    return name ? [{ name, id: id ?? name, gloss, citation }] : [];
  });
}

/** A model for the Gemini stand-in: it makes searches of its own, then answers from what it was really sent. */
export function searchThenFinish(searches: object[] = THREE_SEARCHES, { withLabelling = false, delayMs = 0 } = {}) {
  return (request) => {
    if (request.wantsJson) return { json: labelPairs(request), delayMs };
    if (request.step === 0) {
      const calls = searches.map((args) => ({ name: 'search_deities', args }));
      return { thoughts: ['**Planning**\n\nI will search for each group at once.'], calls, delayMs };
    }
    return { calls: finishWith(deitiesListed(request), withLabelling), delayMs };
  };
}

/** A model that answers a request for a list from the results that came with it. */
export function finishAtOnce({ withLabelling = false, delayMs = 0 } = {}) {
  return (request) => {
    if (request.wantsJson) return { json: labelPairs(request), delayMs };
    const calls = finishWith(deitiesListed({ results: request.prepared }), withLabelling);
    return { thoughts: ['The first search has them all.'], calls, delayMs };
  };
}

function finishWith(listed, withLabelling) {
  const answer = listed.map(({ name, gloss, citation }) => `- **${name}**, ${gloss} ${citation}`).join('\n');
  const finish = { name: 'finish', args: { answer: answer || 'I found none.', deities: listed.map(({ id }) => id) } };
  return [...(withLabelling ? [{ name: 'label_pairs' }] : []), finish];
}

/** Labels every pair that it is sent, in a form that passes the checks. What the labels say is of no worth. */
function labelPairs({ said: [prompt] }) {
  const pairs = [...prompt.matchAll(/^(\d+)\. (.+?) \| .+? \| «(.*)»$/gm)];
  return {
    relations: pairs.map(([, pair, source, quote]) => ({
      pair: Number(pair),
      source,
      type: 'other',
      label: 'rival of',
      quote,
    })),
  };
}
