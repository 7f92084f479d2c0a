import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { HourlyLimit } from '../../queue/hourly-limit.js';
import { pseudonymOf } from '../../queue/member-traces.js';
import { correctionsOf, type Signature } from '../../queue/servers/corrections.js';
import { type Report, type Reporter, type ReportSubject, reportsOf } from '../../queue/servers/reports.js';
import { findServerKeys } from '../../queue/servers/server-keys.js';
import type { SettingsMirror } from '../../queue/servers/server-settings.js';
import type { DiscordApi } from '../api.js';
import { sayIn } from '../locale/catalogue.js';
import { isWaiting, type ReportState, reportCard } from './report-card.js';

const REPORTS_PER_HOUR = 5;
/** For each server. Past it the oldest settled report makes room, and if all are waiting a new one is refused. */
const MOST_REPORTS = 500;
const MOST_REPORTERS = 100;
/** Every question in the server reads them all. */
export const MOST_CORRECTIONS = 500;

export type Filing = { outcome: 'new' | 'counted' | 'repeated'; state: ReportState } | { outcome: 'full' };

/** Keeps each server's reports and corrections, and the reports channel in step with them. Only the bot has one. */
export class ReportDesk {
  readonly limit = new HourlyLimit(REPORTS_PER_HOUR);
  readonly #latestChange = new Map<string, Promise<unknown>>();

  constructor(
    private readonly redis: Redis,
    private readonly api: DiscordApi,
    private readonly settings: SettingsMirror,
    private readonly log: Logger,
  ) {}

  /** The oldest first. */
  async all(serverId: string): Promise<ReportState[]> {
    const [reports, corrections] = await Promise.all([
      reportsOf(this.redis, serverId).all(),
      correctionsOf(this.redis, serverId).all(),
    ]);
    const hiders = new Map(corrections.map(({ line, by }) => [line.id, by]));
    return reports
      .sort((a, b) => (a.reporters[0]?.at ?? 0) - (b.reporters[0]?.at ?? 0))
      .map((report) => ({ serverId, report, hiddenBy: hiders.get(report.id) }));
  }

  async find(serverId: string, id: string): Promise<ReportState | undefined> {
    const [report, correction] = await Promise.all([
      reportsOf(this.redis, serverId).find(id),
      correctionsOf(this.redis, serverId).find(id),
    ]);
    return report && { serverId, report, hiddenBy: correction?.by };
  }

  file(serverId: string, subject: ReportSubject, reporter: Reporter): Promise<Filing> {
    return this.#inTurn(serverId, subject.id, async (known) => {
      if (!known && !(await this.#makeRoom(serverId))) return { outcome: 'full' };
      const earlier = known?.report.reporters ?? [];
      if (known && earlier.some(({ userId }) => userId === reporter.userId))
        return { outcome: 'repeated', state: known };
      const report = { ...(known?.report ?? subject), reporters: [...earlier, reporter].slice(0, MOST_REPORTERS) };
      const state = await this.#save({ ...known, serverId, report });
      return { outcome: known ? 'counted' : 'new', state: await this.#postOnce(state) };
    });
  }

  /** Undefined, here and below, where the report is gone. */
  hide(serverId: string, id: string, by: Signature): Promise<ReportState | 'full' | undefined> {
    return this.#inTurn(serverId, id, async (state) => {
      const line = state?.report.line;
      if (!line || state.hiddenBy) return state;
      const corrections = correctionsOf(this.redis, serverId);
      if ((await corrections.all()).length >= MOST_CORRECTIONS) return 'full';
      await corrections.add(id, { line, by });
      const hidden = { ...state, hiddenBy: by };
      await this.#updatePost(hidden);
      return hidden;
    });
  }

  dismiss(serverId: string, id: string, by: Signature): Promise<ReportState | undefined> {
    return this.#inTurn(serverId, id, async (state) =>
      state && isWaiting(state) ? this.#save({ ...state, report: { ...state.report, dismissedBy: by } }) : state,
    );
  }

  /** The report goes with the correction, so that the line can be reported afresh. */
  restore(serverId: string, id: string, by: Signature): Promise<ReportState | undefined> {
    return this.#inTurn(serverId, id, async (state) => {
      await correctionsOf(this.redis, serverId).delete(id);
      if (!state?.hiddenBy) return state;
      await reportsOf(this.redis, serverId).delete(id);
      const restored = { serverId, report: state.report, restoredBy: by };
      await this.#updatePost(restored);
      return restored;
    });
  }

  /** Takes a member's name, reasons and questions out of every server's reports, and out of their messages. */
  async forget(userId: string): Promise<void> {
    const isAsker = ({ asked }: Report): boolean => asked?.asker === pseudonymOf(userId);
    const others = ({ reporters }: Report): Reporter[] => reporters.filter((one) => one.userId !== userId);
    const erase = async (state?: ReportState): Promise<unknown> => {
      if (!state) return;
      const { report, serverId } = state;
      const asked = isAsker(report) ? undefined : report.asked;
      const rest = { ...state, report: { ...report, asked, reporters: others(report) } };
      if (rest.report.reporters.length > 0) return this.#save(rest);
      await reportsOf(this.redis, serverId).delete(report.id);
      await this.#updatePost(rest);
    };
    for (const serverId of (await findServerKeys(this.redis, 'reports')).keys()) {
      const reports = await reportsOf(this.redis, serverId).all();
      const theirs = reports.filter((report) => isAsker(report) || others(report).length < report.reporters.length);
      await Promise.all(theirs.map(({ id }) => this.#inTurn(serverId, id, erase)));
    }
  }

  /** One change of a report at a time, so that none is lost, and its message ends as the last one left it. */
  async #inTurn<Result>(
    serverId: string,
    id: string,
    change: (state?: ReportState) => Promise<Result>,
  ): Promise<Result> {
    const key = `${serverId} ${id}`;
    const start = async (): Promise<Result> => change(await this.find(serverId, id));
    const turn = (this.#latestChange.get(key) ?? Promise.resolve()).then(start, start);
    this.#latestChange.set(key, turn);
    try {
      return await turn;
    } finally {
      if (this.#latestChange.get(key) === turn) this.#latestChange.delete(key);
    }
  }

  async #makeRoom(serverId: string): Promise<boolean> {
    const all = await this.all(serverId);
    if (all.length < MOST_REPORTS) return true;
    const settled = all.find((state) => !isWaiting(state));
    if (settled) await reportsOf(this.redis, serverId).delete(settled.report.id);
    return settled !== undefined;
  }

  async #save(state: ReportState): Promise<ReportState> {
    await reportsOf(this.redis, state.serverId).put(state.report.id, state.report);
    await this.#updatePost(state);
    return state;
  }

  /** One that Discord does not take is not lost: it waits in the list of corrections. */
  async #postOnce(state: ReportState): Promise<ReportState> {
    const { serverId, report } = state;
    const { reportChannelId: channelId, locale } = this.settings.of(serverId);
    if (report.post || !channelId || !isWaiting(state)) return state;
    const message = await this.api
      .post(channelId, reportCard(state, sayIn(locale)), `report ${report.id} ${report.reporters[0]?.at}`)
      .catch((err) => this.log.warn({ err }, 'A report could not be posted.'));
    if (!message) return state;
    const posted = { ...report, post: { channelId, messageId: message.id } };
    await reportsOf(this.redis, serverId).put(report.id, posted);
    return { ...state, report: posted };
  }

  async #updatePost(state: ReportState): Promise<void> {
    const { post } = state.report;
    if (!post) return;
    await this.api
      .edit(post.channelId, post.messageId, reportCard(state, sayIn(this.settings.of(state.serverId).locale)))
      .catch((err) => this.log.warn({ err }, "A report's message could not be changed."));
  }
}
