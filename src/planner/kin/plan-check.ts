import { isOneOfAKind, nameOfPath } from '../../lore/kinship.js';
import type { Draft } from '../../research/planner.js';
import { findPathTool } from '../../research/tools/find-path.js';
import type { KinQuestion } from '../../search/terms/read-kin.js';
import { hasCue } from '../../search/terms/terms.js';
import { bold, literal, paragraphs } from '../../text/markdown.js';
import { listOf } from '../../text/phrasing.js';
import { consultOnce, type PlanContext } from '../plan.js';
import { planProse } from '../plan-prose.js';
import { drawingOf } from './drawing.js';
import { citationsOf, named, quotesOf } from './name-relatives.js';
import { sentenceOnBoth } from './plan-connection.js';
import { lookUpRelatives } from './plan-relatives.js';
import { isTelling, tellChain } from './tell-chain.js';

const MOST_INSTEAD = 3;

/** "Is A the son of B?", and any question that takes it for granted. */
export async function planCheck(asked: KinQuestion, context: PlanContext): Promise<Draft | undefined> {
  const { workspace, terms } = context;
  const [found] = await lookUpRelatives({ ...asked, paths: asked.paths.slice(0, 1) }, context);
  const [owner] = asked.owners;
  if (!found || !owner) return undefined;
  const { path, relatives } = found;
  const confirmed = relatives.filter(({ id }) => asked.candidates.some((candidate) => candidate.id === id));
  const doubted = asked.candidates.filter(({ id }) => !confirmed.some((relative) => relative.id === id));
  const everyone = [...asked.owners, ...asked.candidates];
  const everyoneIds = everyone.map(({ id }) => id);
  workspace.add(everyoneIds);

  const usual = relatives.filter((relative) => !relative.isRival && !confirmed.includes(relative));
  const instead = usual.slice(0, MOST_INSTEAD);
  const isRival = confirmed.some((relative) => relative.isRival);
  const insteadAre = `${literal(owner.name)}’s ${nameOfPath(path, instead.length > 1)}`;
  const kin = `${literal(owner.name)}’s ${nameOfPath(path, confirmed.length > 1)}`;
  const names = listOf(confirmed.map(({ name }) => bold(name)));
  const statement = `${names} ${confirmed.length > 1 ? 'are' : 'is'} ${kin} ${citationsOf(confirmed, workspace)}.`;
  const quotes = quotesOf(
    confirmed.flatMap(({ chain }) => chain),
    workspace,
  );

  const [doubt] = doubted;
  if (!doubt) {
    const rivalled = isRival && isOneOfAKind(path) ? instead : [];
    const drawing = drawingOf(everyoneIds, [confirmed, rivalled]);
    if (!hasCue(terms, 'circumstance')) {
      const verdict = [`${isRival ? 'In some accounts' : 'Yes'}: ${statement}`, ...quotes].join('\n');
      const usually = rivalled.length > 0 && `The usual account has ${named(rivalled, path, workspace)}.`;
      return { text: paragraphs(verdict, usually), ...drawing };
    }
    const story = await planProse(context);
    return { ...story, text: paragraphs(story.text, statement), ...drawing };
  }

  const thought = 'The sources do not say so. I check whether they link the two in another way.';
  const { chain } =
    owner.deity && doubt.deity
      ? await consultOnce(context, thought, findPathTool, { from: doubt.id, to: owner.id })
      : {};
  const near = chain && isTelling(chain, workspace) ? chain : undefined;
  const pair = [owner, doubt].flatMap(({ deity }) => deity ?? []);
  const remark = near ? undefined : await sentenceOnBoth(pair, context);
  const claim = `${listOf(
    doubted.map(({ name }) => bold(name)),
    'or',
  )} is ${bold(owner.name)}’s ${nameOfPath(path)}`;
  const text = paragraphs(
    `My sources do not support that: none says that ${claim}.`,
    confirmed.length > 0 && `They do say that ${statement}`,
    near && tellChain(near, workspace),
    remark,
    instead.length > 0 && `As ${insteadAre} they name ${named(instead, path, workspace)}.`,
  );
  const { ids } = drawingOf(everyoneIds, [[...confirmed, ...instead]]);
  // Silence alone does not show a claim to be false.
  const confidence = near || (instead.length > 0 && path.at(-1)?.link !== 'equivalent') ? 'sure' : 'unsure';
  return { text, confidence, ids: [...ids, ...(near?.ids ?? [])] };
}
