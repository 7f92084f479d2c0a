import { RESTJSONErrorCodes as Code, channelMention } from 'discord.js';
import { hasCode, unlessRefused } from '../src/discord/errors.js';
import { answerKeyOn } from '../src/discord/hearing.js';
import { sayIn } from '../src/discord/locale/catalogue.js';
import type { Message } from '../src/discord/message.js';
import { plain } from '../src/discord/text/safe-text.js';
import { missingToWrite } from '../src/discord/writing.js';
import { newExplorerKey } from '../src/operations/explorer-server.js';
import { dailyCard } from '../src/planner/daily-card.js';
import { type Address, DEFAULT_UPLOAD_LIMIT } from '../src/queue/address.js';
import { type DailyLog, dueDay, readDailyLog, writeDailyLog } from '../src/queue/daily-log.js';
import { type DailyRequest, JOB_VERSION } from '../src/queue/job-data.js';
import type { RequestQueue } from '../src/queue/queues.js';
import {
  changeSettings,
  readAllSettings,
  readSettings,
  type ServerSettings,
} from '../src/queue/servers/server-settings.js';
import type { Attempt } from '../src/queue/worker.js';
import { toExchange } from '../src/research/answer.js';
import type { JobContext } from './context.js';
import { deliver } from './deliver.js';
import { presentAnswer } from './present-answer.js';

const MOST_PAGES_SEARCHED = 10;

type Post = Attempt<DailyRequest> &
  JobContext & { serverId: string; channelId: string; day: string; settings: ServerSettings };

/** Any number of workers may call this at any time: a server has one such job at most, which checks again. */
export async function queueDuePosts(queue: RequestQueue<DailyRequest>, { redis }: JobContext): Promise<void> {
  for (const [serverId, settings] of await readAllSettings(redis)) {
    if (!settings.dailyChannelId || !dueDay(settings, await readDailyLog(redis, serverId), Date.now())) continue;
    await queue.add('request', { version: JOB_VERSION, request: { serverId } }, { jobId: `daily-${serverId}` });
  }
}

/** Makes a server's post of the day, unless it is made. An outage throws, and the job is tried again. */
export async function dailyJob(attempt: Attempt<DailyRequest>, context: JobContext): Promise<void> {
  const { serverId } = attempt.request;
  const { redis } = context;
  const [settings, log] = await Promise.all([readSettings(redis, serverId), readDailyLog(redis, serverId)]);
  const day = dueDay(settings, log, Date.now());
  if (!day || !settings.dailyChannelId) return;
  const post = { ...context, ...attempt, serverId, channelId: settings.dailyChannelId, day, settings };

  const outcome = await send(post, log).catch((error) => {
    if (hasCode(error, Code.UnknownChannel)) return 'gone';
    if (hasCode(error, Code.MissingAccess, Code.MissingPermissions, Code.UnknownGuild)) return 'barred';
    throw error;
  });
  const { entryIds, warnedOf } = await readDailyLog(redis, serverId);
  if (outcome === 'gone') {
    await tellModerators(post, 'dailyGone');
    await changeSettings(redis, serverId, { dailyChannelId: undefined });
  } else {
    if (outcome === 'barred' && warnedOf !== post.channelId) await tellModerators(post, 'dailyBarred');
    await writeDailyLog(redis, serverId, {
      lastDay: day,
      entryIds,
      warnedOf: outcome === 'barred' ? post.channelId : undefined,
    });
  }
  attempt.log.info({ day, outcome }, 'The daily post is settled.');
}

async function send(post: Post, log: DailyLog): Promise<'posted' | 'barred'> {
  const { api, answers, serverId, channelId, day, settings } = post;
  const address: Address = {
    ...(await post.readAccess(serverId, channelId)),
    interaction: { id: post.id, applicationId: '', token: '' },
    receivedAt: Date.now(),
    userId: '',
    serverId,
    channelId,
    uploadLimit: DEFAULT_UPLOAD_LIMIT,
    isPrivate: false,
    locale: settings.locale,
  };
  if (missingToWrite(address).length > 0) return 'barred';
  const begun = log.sending?.day === day ? log.sending : undefined;
  if (begun && (await isInChannel(post, begun.answerKey))) return 'posted';

  const key = begun?.answerKey ?? (await prepare(post, log));
  const say = sayIn(settings.locale);
  const attribution = (await answers.find(key))?.answer.figure.credit ?? '';
  const finding = { key, heading: `### 🏛️ ${say('dailyHeading')}`, attribution, notes: [] };
  const channel = {
    async deliver(messages: Message[]): Promise<boolean> {
      for (const [part, message] of messages.entries()) await api.post(channelId, message, `daily ${day} ${part}`);
      return true;
    },
  };
  return (await deliver(channel, await presentAnswer(finding, { ...post, address }, post), new Map(), say))
    ? 'posted'
    : 'barred';
}

/** Chooses the entry, and notes that its post is about to be sent. Gives the key of the saved card. */
async function prepare({ redis, researcher, answers, serverId, day }: Post, log: DailyLog): Promise<string> {
  const answer = await dailyCard(await researcher.openLibrary(), `${serverId} ${day}`, log.entryIds);
  const answerKey = newExplorerKey();
  await answers.save(answerKey, {
    answer,
    history: [toExchange(answer.figure.title, answer)],
    isPublic: true,
    serverId,
  });
  const entryIds = [...log.entryIds, ...answer.figure.focus];
  await writeDailyLog(redis, serverId, { ...log, entryIds, sending: { day, answerKey } });
  return answerKey;
}

/** A nonce keeps a post from doubling for only a few minutes, and a restart may take longer. */
async function isInChannel({ api, channelId }: Post, answerKey: string): Promise<boolean> {
  let before: string | undefined;
  for (let page = 0; page < MOST_PAGES_SEARCHED; page++) {
    const messages = await api.messages(channelId, before);
    if (messages.some((message) => answerKeyOn(message) === answerKey)) return true;
    before = messages.at(-1)?.id;
    if (!before) break;
  }
  return false;
}

/** In the channel for reports, or else to the server's owner. */
async function tellModerators(
  { api, serverId, channelId, day, settings }: Post,
  phrase: 'dailyGone' | 'dailyBarred',
): Promise<void> {
  const words = sayIn(settings.locale)(phrase, { channel: channelMention(channelId) });
  const identity = `${phrase} ${serverId} ${day}`;
  const { reportChannelId } = settings;
  if (reportChannelId && (await unlessRefused(api.post(reportChannelId, { content: `⚠️ ${words}` }, identity)))) return;
  const server = await unlessRefused(api.server(serverId));
  const direct = server && (await unlessRefused(api.directChannel(server.owner_id)));
  if (direct) await unlessRefused(api.post(direct.id, { content: `⚠️ **${plain(server.name)}**: ${words}` }, identity));
}
