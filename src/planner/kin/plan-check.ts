import { nameOfPath } from '../../lore/kinship.js';
import { findPathTool } from '../../research/tools/find-path.js';
import type { KinQuestion } from '../../search/terms/read-kin.js';
import { hasWord } from '../../search/terms/terms.js';
import { bold, literal, paragraphs } from '../../text/markdown.js';
import { listOf } from '../../text/phrasing.js';
import { consultOnce, type Plan, type PlanContext } from '../plan.js';
import { planFact, sentenceOnBoth } from '../plan-fact.js';
import { drawingOf, lookUpRelatives } from './plan-relatives.js';
import { isTelling, tellChain } from './tell-chain.js';
import { named, quotesOf, splitByTradition } from './tell-relatives.js';

const MOST_INSTEAD = 3;

/** "Is A the son of B?", and any question that takes it for granted. */
export async function* planCheck(asked: KinQuestion, context: PlanContext): Plan {
  const { workspace, terms } = context;
  const [found] = yield* lookUpRelatives({ ...asked, paths: asked.paths.slice(0, 1) }, context);
  const [owner] = asked.owners;
  if (!found || !owner) throw new Error('A check needs an owner and a path.');
  const { path, relatives } = found;
  const confirmed = relatives.filter(({ id }) => asked.candidates.some((candidate) => candidate.id === id));
  const doubted = asked.candidates.filter(({ id }) => !confirmed.some((relative) => relative.id === id));
  const everyone = [...asked.owners, ...asked.candidates];
  workspace.add(everyone.map(({ id }) => id));

  const [, rivals] = splitByTradition(path, relatives, workspace);
  const hedge = confirmed.some((relative) => rivals.includes(relative)) ? 'In some traditions' : 'Yes';
  const kin = `${literal(owner.name)}’s ${nameOfPath(path, confirmed.length > 1)}`;
  const citations = new Set(
    confirmed.flatMap(({ chain }) => chain.map((link) => workspace.sources.citeRelation(link))),
  );
  const names = listOf(confirmed.map(({ name }) => bold(name)));
  const statement = `${names} ${confirmed.length > 1 ? 'are' : 'is'} ${kin} ${[...citations].join('')}.`;
  const quotes = quotesOf(
    confirmed.flatMap(({ chain }) => chain),
    workspace,
  );

  const [doubt] = doubted;
  if (!doubt) {
    const drawing = drawingOf(everyone, [{ ...found, relatives: confirmed }]);
    if (!hasWord(terms, 'why', 'how', 'where', 'when'))
      return { text: [`${hedge}: ${statement}`, ...quotes].join('\n'), ...drawing };
    const story = yield* planFact({ deities: everyone.flatMap(({ deity }) => deity ?? []), isOnTopic: true }, context);
    return { text: paragraphs(story.text, statement), ...drawing };
  }

  const thought = 'The sources do not say so. I check whether they link the two in another way.';
  const { chain } =
    owner.deity && doubt.deity
      ? yield* consultOnce(context, thought, findPathTool, { from: doubt.id, to: owner.id })
      : {};
  const near = chain && isTelling(chain, workspace) ? chain : undefined;
  const pair = [owner, doubt].flatMap(({ deity }) => deity ?? []);
  const remark = near ? undefined : yield* sentenceOnBoth(pair, context);
  const instead = relatives.filter((relative) => !confirmed.includes(relative)).slice(0, MOST_INSTEAD);
  const claim = `${listOf(
    doubted.map(({ name }) => bold(name)),
    'or',
  )} is ${bold(owner.name)}’s ${nameOfPath(path)}`;
  const text = paragraphs(
    `My sources do not support that: none says that ${claim}.`,
    confirmed.length > 0 && `They do say that ${statement}`,
    near && tellChain(near, workspace),
    remark,
    instead.length > 0 &&
      `As ${literal(owner.name)}’s ${nameOfPath(path, instead.length > 1)} they name ${named(instead, path, workspace)}.`,
  );
  const { ids } = drawingOf(everyone, [{ ...found, relatives: [...confirmed, ...instead] }]);
  return { text, ids: [...ids, ...(near?.ids ?? [])] };
}
