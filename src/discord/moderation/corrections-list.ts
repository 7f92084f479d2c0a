import type { APISelectMenuOption } from 'discord.js';
import type { Correction } from '../../queue/servers/corrections.js';
import type { Say } from '../locale/catalogue.js';
import type { Message } from '../message.js';
import { plain, relativeTime } from '../text/safe-text.js';
import { splitMessage } from '../text/split-message.js';
import { button, buttonRow, customId, menuRow } from '../views/controls.js';
import { lineInBold, lineWords, type ReportState, whoAndWhen } from './report-card.js';

/** With the controls, one screen of a phone. */
const ROWS_PER_PAGE = 6;

export type ListName = 'waiting' | 'hidden';

export interface CorrectionsView {
  serverId: string;
  waiting: ReportState[];
  hidden: Correction[];
  list: ListName;
  /** From 0. */
  page: number;
  /** What has just been done. */
  news?: string;
}

interface ListRow {
  text: string;
  option: APISelectMenuOption;
}

/** One page of the reports that wait, or of the hidden lines. */
export function correctionsList(view: CorrectionsView, say: Say): Message {
  const { serverId, waiting, hidden, list, news } = view;
  const isOfHidden = list === 'hidden';
  const rows = isOfHidden ? hidden.map((one) => hiddenRow(one, say)) : waiting.map((one) => waitingRow(one, say));
  const pages = Math.ceil(rows.length / ROWS_PER_PAGE);
  const page = Math.max(0, Math.min(view.page, pages - 1));
  const shown = rows.slice(page * ROWS_PER_PAGE, (page + 1) * ROWS_PER_PAGE);
  const titles = {
    waiting: say('waitingReports', { count: waiting.length }),
    hidden: say('hiddenLines', { count: hidden.length }),
  };
  const lines = [
    news,
    `### ${titles[list]}`,
    ...(rows.length > 0 ? shown.map(({ text }) => text) : [say(isOfHidden ? 'nothingHidden' : 'noReports')]),
    pages > 1 && `-# ${say('pageOf', { page: page + 1, pages })}`,
  ];

  const menu = menuRow(
    customId(isOfHidden ? 'corrections-restore' : 'corrections-open', serverId, page),
    say(isOfHidden ? 'restoreOne' : 'openReport'),
    shown.map(({ option }) => option),
  );
  const turning = buttonRow(
    button(say('previous'), customId('corrections-page', serverId, list, page - 1), { disabled: page === 0 }),
    button(say('next'), customId('corrections-page', serverId, list, page + 1), { disabled: page === pages - 1 }),
  );
  const otherList = isOfHidden ? 'waiting' : 'hidden';
  const elsewhere = buttonRow(
    button(titles[otherList], customId('corrections-page', serverId, otherList, 0)),
    button(say('exportCorrections'), customId('corrections-export', serverId), { disabled: hidden.length === 0 }),
  );
  const [content = ''] = splitMessage(lines.filter(Boolean).join('\n'));
  return { content, controls: [...(pages > 0 ? [menu] : []), ...(pages > 1 ? [turning] : []), elsewhere] };
}

function hiddenRow({ line, by }: Correction, say: Say): ListRow {
  return {
    text: `${lineInBold(line)}\n-# ${say('hiddenBy', whoAndWhen(by))}`,
    option: { label: lineWords(line), value: line.id },
  };
}

function waitingRow({ report: { id, line, opening = '', reporters } }: ReportState, say: Say): ListRow {
  const whole = say('reportWholeAnswer');
  const subject = line ? lineInBold(line) : `**${whole}:** ${plain(opening, 80)}`;
  return {
    text: `${subject}\n-# ${say('reportCount', { count: reporters.length })} · ${relativeTime(reporters[0]?.at ?? 0)}`,
    option: { label: line ? lineWords(line) : `${whole}: ${opening}`, value: id },
  };
}
