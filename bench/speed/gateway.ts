import { setTimeout as sleep } from 'node:timers/promises';
import { startRig } from '../../test/e2e/rig.js';
import { liveHeap, PROBE_ENV } from '../soak/live-heap.js';
import { processorSeconds } from '../support/process-tree.js';
import { median } from '../support/timing.js';
import { createCrowd, nthQuestion } from '../support/traffic.js';

const MESSAGES_PER_SECOND = 200;
const TICK_MS = 50;
const COMMANDS_PER_SECOND = 2;
const SECONDS = { warmUp: 10, quiet: 10, flood: 30 };
const SLOWEST_ACK_MS = 1000;
/** Keeping so much as an id of each message would take more. */
const MOST_BYTES_A_MESSAGE = 30;

/** Members talk among themselves, each message from another member, while others ask the bot. */
export default async function benchGateway() {
  const rig = await startRig({ roles: [], env: { QUEUE_SIZE: '1000' } });
  const { discord } = rig;
  const whereIs = createCrowd(discord);
  const channels = Array.from({ length: 500 }, (_, n) => whereIs(n).channel);
  let asked = 0;

  /** Keeps to the rate by the clock, so a slow machine sends its messages in bursts and not fewer of them. */
  async function chat(seconds) {
    const start = Date.now();
    const total = seconds * MESSAGES_PER_SECOND;
    for (let sent = 0; sent < total; await sleep(TICK_MS)) {
      for (const due = Math.min(total, ((Date.now() - start) * MESSAGES_PER_SECOND) / 1000); sent < due; sent++) {
        discord.chatter('Anyone up for a game tonight?', {
          channel: channels[sent % channels.length],
          member: discord.addMember(),
        });
      }
    }
    // The bot handles events in order, so it has seen them all by the time it answers this.
    await discord.command('help');
  }

  async function acknowledgements(seconds) {
    const runs = [];
    while (runs.length < seconds * COMMANDS_PER_SECOND) {
      runs.push(discord.command('ask', { question: nthQuestion(++asked) }, whereIs(asked)));
      await sleep(1000 / COMMANDS_PER_SECOND);
    }
    return (await Promise.all(runs)).map(({ ackMs }) => ackMs);
  }

  try {
    const bot = await rig.start('bot', PROBE_ENV);
    const used = async () => (await processorSeconds([bot.pid]))[0];
    await chat(SECONDS.warmUp);
    const [heapBefore, usedBefore] = [await liveHeap(bot), await used()];
    await chat(SECONDS.flood);
    const [usedAfter, heapAfter] = [await used(), await liveHeap(bot)];

    const quiet = await acknowledgements(SECONDS.quiet);
    const [busy] = await Promise.all([acknowledgements(SECONDS.flood), chat(SECONDS.flood)]);

    const messages = SECONDS.flood * MESSAGES_PER_SECOND;
    const told = (times) => `median ${median(times)} ms, slowest ${Math.max(...times)} ms`;
    const [kept, cost] = [(heapAfter - heapBefore) / messages, (usedAfter - usedBefore) / messages];
    return [
      {
        work: `acknowledging ${busy.length} questions among ${MESSAGES_PER_SECOND} other messages a second`,
        baseline: 'with no other messages',
        ours: told(busy),
        base: told(quiet),
        target: `none past ${SLOWEST_ACK_MS} ms`,
        met: Math.max(...busy) <= SLOWEST_ACK_MS,
      },
      {
        work: `the bot's live heap over ${messages} other messages`,
        ours: `${kept.toFixed(1)} bytes kept a message, at ${(cost * 1000).toFixed(2)} ms of processor time each`,
        target: `under ${MOST_BYTES_A_MESSAGE} bytes`,
        met: kept < MOST_BYTES_A_MESSAGE,
      },
    ];
  } finally {
    await rig.stop();
  }
}
