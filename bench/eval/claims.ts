import { checkAnswer } from '../../src/research/checking/check-answer.js';
import { Workspace } from '../../src/research/workspace.js';
import { readRows } from '../../test/support/shared.js';

// Each row has a passage, and sentences that are true to it. Swapping one name or number makes each a false one.
// All are model-written and model-labelled. The index supplies only the names and aliases that the check knows.

const MOST_TRUE_REMOVED = 0.02;
const LEAST_FALSE_CAUGHT = 0.9;

export default async function evaluateClaims({ parts }) {
  const library = await parts.openLibrary();
  const score = (file, set) => scoreClaims(readRows(new URL(file, import.meta.url)), library, set);
  const withoutTarget = ({ target: _, met: __, ...row }) => row;
  return [
    ...(await score('claims.jsonl', 'tuned on')),
    ...(await score('claims-later.jsonl', 'a later set, also tuned on')).map(withoutTarget),
  ];
}

export async function scoreClaims(rows, library, set) {
  const claims = [];
  for (const { page, passage, claims: written } of rows) {
    const workspace = new Workspace(library);
    const citation = workspace.sources.cite({ title: page, url: page, quote: passage });
    const faultsOf = async (sentence) => (await checkAnswer(`${sentence} ${citation}`, '', workspace)).faults;
    for (const claim of written) {
      const swapped = claim.true.replace(...claim.swap);
      claims.push({
        ...claim,
        swapped,
        wrongly: await faultsOf(claim.true),
        isCaught: (await faultsOf(swapped)).length > 0,
      });
    }
  }
  const removed = claims.filter(({ wrongly }) => wrongly.length > 0);
  const caught = claims.filter(({ isCaught }) => isCaught);
  const foreign = (some) => some.filter(({ language }) => language).length;
  const share = (some) =>
    `${some.length}/${claims.length} (${foreign(some)}/${foreign(claims)} of those not in English)`;
  return [
    {
      measure: `True sentences removed from a model’s answer (model-labelled, ${set})`,
      value: share(removed),
      target: `at most ${MOST_TRUE_REMOVED * 100}%`,
      met: claims.length > 0 && removed.length <= MOST_TRUE_REMOVED * claims.length,
      misses: removed.map((claim) => `${claim.true} (${claim.wrongly[0].reason})`),
    },
    {
      measure: `Sentences with a name or number swapped that are caught (model-labelled, ${set})`,
      value: share(caught),
      target: `${LEAST_FALSE_CAUGHT * 100}%`,
      met: claims.length > 0 && caught.length >= LEAST_FALSE_CAUGHT * claims.length,
      misses: claims.filter(({ isCaught }) => !isCaught).map(({ swapped }) => swapped),
    },
  ];
}
