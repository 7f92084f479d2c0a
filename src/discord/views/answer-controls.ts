import type { APIButtonComponent } from 'discord.js';
import type { Answer } from '../../research/answer.js';
import type { Say } from '../locale/catalogue.js';
import type { ControlRow } from '../message.js';
import type { LeftOut } from '../refused-parts.js';
import { button, buttonRow, customId, entryMenus, linkButton } from './controls.js';
import { readOnButton, sectionMenu } from './reading.js';

export interface AnswerControls {
  /** Of the saved answer. */
  key: string;
  answer: Answer;
  explorerUrl?: string;
  /** It is shown in a server that has the bot, and so has moderators to report it to. */
  mayReport?: boolean;
  leftOut: LeftOut;
  say: Say;
}

/** A phone breaks a longer row wherever it runs out of room. */
const BUTTONS_IN_ONE_ROW = 3;
/** Each is a full row on a phone. Explore has every entry. */
const MOST_MENUS = 2;

/** What stands under an answer: the ways to go on, the ways to check it, and the menus. */
export function answerControls(view: AnswerControls): ControlRow[] {
  const { key, answer, leftOut, say } = view;
  if (leftOut.has('buttons')) return [];
  const groups = [goingOn(view), checking(view)];
  const buttons = groups.flat().length > BUTTONS_IN_ONE_ROW ? groups : [groups.flat()];
  const sections = sectionMenu(answer.sections ?? [], key, say);
  const menus = [...sections, ...entryMenus(answer.figure.graph.nodes, say, MOST_MENUS - sections.length)];
  return [...buttons.map((row) => buttonRow(...row)), ...(leftOut.has('menus') ? [] : menus)];
}

function goingOn({ key, answer, say }: AnswerControls): APIButtonComponent[] {
  const readOn = answer.readOn && readOnButton(answer.readOn, say);
  const followUp = button(say('followUp'), customId('follow-up', key), { primary: !readOn });
  return [
    readOn ?? [],
    followUp,
    answer.more ? button(say(answer.hasSolution ? 'showSolution' : 'showAll'), customId('more', key)) : [],
  ].flat();
}

function checking({ key, answer, explorerUrl, mayReport, leftOut, say }: AnswerControls): APIButtonComponent[] {
  const { nodes, edges } = answer.figure.graph;
  const buttons: APIButtonComponent[] = [];
  if (edges.length + answer.sources.length > 0) buttons.push(button(say('sources'), customId('sources', key)));
  if (nodes.length > 1) {
    const isLink = explorerUrl && !leftOut.has('link');
    buttons.push(isLink ? linkButton(say('explore'), explorerUrl) : button(say('explore'), customId('explore', key)));
  }
  if (mayReport && !answer.isSmallTalk) buttons.push(button(say('report'), customId('report', key)));
  return buttons;
}
