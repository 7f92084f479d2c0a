import { UsageError } from '../../src/base/errors.js';
import { type ReportState, reportCard } from '../../src/discord/moderation/report-card.js';
import { MOST_CORRECTIONS, type ReportDesk } from '../../src/discord/moderation/report-desk.js';
import type { Signature } from '../../src/queue/servers/corrections.js';
import type { Control } from '../command.js';
import { forModerators } from '../moderators.js';

type Verdict = (desk: ReportDesk, ...what: [string, string, Signature]) => Promise<ReportState | 'full' | undefined>;

/** The buttons on a report. */
export const verdictControls = {
  'report-hide': verdictButton((desk, ...what) => desk.hide(...what)),
  'report-dismiss': verdictButton((desk, ...what) => desk.dismiss(...what)),
  'report-restore': verdictButton((desk, ...what) => desk.restore(...what)),
};

function verdictButton(verdict: Verdict): Control {
  return forModerators(async (interaction, { reports }, [serverId = '', id = '']) => {
    const { address, say } = interaction;
    await interaction.acceptClick();
    const state = await verdict(reports, serverId, id, { userId: address.userId, at: Date.now() });
    if (state === 'full') throw new UsageError(say('correctionsFull', { count: MOST_CORRECTIONS }));
    if (!state) throw new UsageError(say('reportGone'));
    // The desk keeps the message in the reports channel up to date.
    if (interaction.messageId !== state.report.post?.messageId) await interaction.edit(reportCard(state, say));
  });
}
