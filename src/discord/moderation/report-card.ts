import { type APIButtonComponent, userMention } from 'discord.js';
import type { Signature } from '../../queue/servers/corrections.js';
import type { PictureLine } from '../../queue/servers/picture-line.js';
import type { Report } from '../../queue/servers/reports.js';
import { cleanQuestion } from '../../text/clean-question.js';
import type { Say } from '../locale/catalogue.js';
import type { Message } from '../message.js';
import { oneLine } from '../text/clip.js';
import { isWebAddress, link, linkTo, plain, relativeTime } from '../text/safe-text.js';
import { splitMessage } from '../text/split-message.js';
import { button, buttonRow, customId, linkButton } from '../views/controls.js';

export const LONGEST_REASON = 200;
const LONGEST_NAME = 60;
const LONGEST_QUOTE = 400;
const LONGEST_QUESTION = 200;
const REPORTERS_SHOWN = 3;

/** A report, and what has been done about its line. */
export interface ReportState {
  serverId: string;
  report: Report;
  hiddenBy?: Signature;
  restoredBy?: Signature;
}

export function isWaiting({ report, hiddenBy, restoredBy }: ReportState): boolean {
  return !(report.dismissedBy || hiddenBy || restoredBy);
}

/** What moderators read, in the reports channel or in private. It needs no permission but to send messages. */
export function reportCard(state: ReportState, say: Say): Message {
  const { line, opening, asked, reporters, evidence = line?.evidence } = state.report;
  if (reporters.length === 0) return { content: `-# ${say('reportWithdrawn')}` };
  // Those who said why come first.
  const shown = reporters.toSorted((a, b) => Number(!a.reason) - Number(!b.reason)).slice(0, REPORTERS_SHOWN);
  const lines = [
    statusLine(state, say),
    line ? lineInBold(line) : `**${say('reportWholeAnswer')}:** ${plain(opening ?? '', LONGEST_QUOTE)}`,
    evidence && `> ${plain(evidence.quote, LONGEST_QUOTE)} — ${link(evidence.page, evidence.url)}`,
    asked && say('reportQuestion', { question: questionWords(asked, say) }),
    say('reportCount', { count: reporters.length }),
    ...shown.map(({ userId, reason }) => `- ${userMention(userId)}${reason && `: ${plain(reason, LONGEST_REASON)}`}`),
  ];
  const [content = ''] = splitMessage(lines.filter(Boolean).join('\n'));
  const editUrl = evidence && editAddress(evidence.url);
  const buttons = [...verdictButtons(state, say), ...(editUrl ? [linkButton(say('editOnWikipedia'), editUrl)] : [])];
  return { content, controls: buttons.length > 0 ? [buttonRow(...buttons)] : [] };
}

/** "Zeus, father of Ares", as plain text for a menu. */
export function lineWords(
  { source, label, target }: PictureLine,
  asName: (text: string) => string = oneLine,
  asLabel: (text: string) => string = oneLine,
): string {
  return `${asName(source.name)}${label.endsWith(' of') ? ',' : ''} ${asLabel(label)} ${asName(target.name)}`;
}

export function lineInBold(line: PictureLine): string {
  const escaped = (text: string): string => plain(text, LONGEST_NAME);
  return lineWords(line, (name) => `**${escaped(name)}**`, escaped);
}

export function whoAndWhen({ userId, at }: Signature): { who: string; when: string } {
  return { who: userMention(userId), when: relativeTime(at) };
}

function statusLine({ report, hiddenBy, restoredBy }: ReportState, say: Say): string {
  if (restoredBy) return `↩️ ${say('restoredBy', whoAndWhen(restoredBy))}`;
  if (hiddenBy) return `✅ ${say('hiddenBy', whoAndWhen(hiddenBy))}`;
  if (report.dismissedBy) return `✖️ ${say('dismissedBy', whoAndWhen(report.dismissedBy))}`;
  return `🚩 ${say('reportedAsWrong')}`;
}

function questionWords({ question, url }: NonNullable<Report['asked']>, say: Say): string {
  const words = plain(cleanQuestion(question).shown, LONGEST_QUESTION);
  return url ? `${words} (${linkTo(say('seeTheAnswer'), url)})` : words;
}

/** A dismissed line can still be hidden, since more members may come to agree. */
function verdictButtons(state: ReportState, say: Say): APIButtonComponent[] {
  const { serverId, report, hiddenBy, restoredBy } = state;
  const idOf = (action: string): string => customId(action, serverId, report.id);
  if (restoredBy) return [];
  if (hiddenBy) return [button(say('restore'), idOf('report-restore'))];
  return [
    ...(report.line ? [button(say('hideHere'), idOf('report-hide'), { primary: isWaiting(state) })] : []),
    ...(isWaiting(state) ? [button(say('dismiss'), idOf('report-dismiss'))] : []),
  ];
}

/** Undefined for a source that is no wiki's page, such as the starter set's. */
function editAddress(pageUrl: string): string | undefined {
  const url = URL.parse(pageUrl);
  if (!url || !/\/(wiki|index\.php)\//.test(url.pathname)) return undefined;
  const address = `${url.origin}${url.pathname}?action=edit`;
  return isWebAddress(address) ? address : undefined;
}
