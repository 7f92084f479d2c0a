import { once } from 'node:events';
import { Client, GatewayIntentBits } from 'discord.js';
import { afterEach, expect, test } from 'vitest';
import { startDiscord } from './index.js';

const COMMAND = {
  name: 'trial',
  description: 'A command',
  options: [
    {
      type: 1,
      name: 'say',
      description: 'Says',
      options: [{ type: 3, name: 'word', description: 'A word', autocomplete: true }],
    },
  ],
};

let discord;
let client;
afterEach(async () => {
  await client.destroy();
  await discord.stop();
});

async function logIn(options = {}, intents = [GatewayIntentBits.Guilds]) {
  discord = await startDiscord({ rateLimits: false, ...options });
  client = new Client({ intents, shards: 'auto', rest: { api: discord.env.DISCORD_API_URL } });
  await Promise.all([once(client, 'clientReady'), client.login(discord.env.DISCORD_TOKEN)]);
  await client.application.commands.set([COMMAND]);
  await discord.ready();
}

/** Does something as a member, and gives the run with what the bot's handler made of it. */
async function exchange(act, handle) {
  const handled = once(client, 'interactionCreate').then(([interaction]) => handle(interaction));
  const [run, result] = await Promise.all([act(), handled]);
  return { run, result };
}

test('discord.js defers, opens a thread on the reply and edits it', async () => {
  await logIn();
  const { run } = await exchange(
    () => discord.command('say', { word: 'hello' }),
    async (interaction) => {
      const { resource } = await interaction.deferReply({ withResponse: true });
      const thread = await resource.message.startThread({ name: 'Steps' });
      await thread.send('A step');
      const file = { attachment: Buffer.from('png'), name: 'a.png', description: 'Alt' };
      await interaction.followUp({ content: interaction.options.getString('word'), files: [file] });
    },
  );
  expect(run.reply).toMatchObject({ text: 'hello', loading: false, files: [{ name: 'a.png', description: 'Alt' }] });
  expect(discord.messagesIn()).toEqual([run.reply]);
  expect(discord.messagesIn(discord.threadOf(run.reply))).toMatchObject([{ text: 'A step' }]);
  expect(discord.violations).toEqual([]);
});

test('autocomplete, a menu, a button and its modal reach discord.js', async () => {
  await logIn();
  const { run: choices } = await exchange(
    () => discord.autocomplete('say', { word: 'he' }),
    (interaction) => interaction.respond([{ name: `${interaction.options.getFocused()}llo`, value: 'v' }]),
  );
  expect(choices).toEqual([{ name: 'hello', value: 'v' }]);

  const row = (component) => ({ type: 1, components: [component] });
  const components = [
    row({ type: 2, style: 1, label: 'More', custom_id: 'more' }),
    row({ type: 3, custom_id: 'menu', options: [{ label: 'One', value: '1' }] }),
  ];
  const { run } = await exchange(
    () => discord.command('say'),
    (interaction) => interaction.reply({ components }),
  );
  await exchange(
    () => discord.choose(run.reply, 'One'),
    (interaction) => interaction.update(`chose ${interaction.values}`),
  );
  expect(run.reply.text).toBe('chose 1');

  const field = { type: 18, label: 'Words', component: { type: 4, style: 1, custom_id: 'words' } };
  const { run: clicked } = await exchange(
    () => discord.click(run.reply, 'More'),
    (interaction) => interaction.showModal({ custom_id: 'form', title: 'Form', components: [field] }),
  );
  const { run: submitted } = await exchange(
    () => discord.submit(clicked, 'typed'),
    (interaction) => interaction.reply({ content: interaction.fields.getTextInputValue('words'), flags: 64 }),
  );
  expect(submitted.reply).toMatchObject({ text: 'typed', ephemeral: true });
});

test('an acknowledgement after 3 s is refused', async () => {
  await logIn();
  const arrival = once(client, 'interactionCreate');
  discord.command('say').catch(() => {});
  const [interaction] = await arrival;
  discord.advanceClock(3001);
  await expect(interaction.deferReply()).rejects.toMatchObject({ code: 10062 });
  expect(discord.violations).toHaveLength(1);
});

test('a second acknowledgement is refused, and so is a token after 15 minutes', async () => {
  await logIn();
  const { result: interaction } = await exchange(
    () => discord.command('say'),
    (interaction) => interaction.deferReply().then(() => interaction),
  );
  const again = client.rest.post(`/interactions/${interaction.id}/${interaction.token}/callback`, {
    body: { type: 5 },
  });
  await expect(again).rejects.toMatchObject({ code: 40060 });
  discord.advanceClock(15 * 60_000 + 1);
  await expect(interaction.editReply('late')).rejects.toMatchObject({ code: 50027 });
});

test('an app that a member installed gets five follow-ups and no channel', async () => {
  await logIn();
  const channel = discord.addChannel({ guild: discord.addGuild({ hasBot: false }) });
  const { result: interaction } = await exchange(
    () => discord.command('say', {}, { channel }),
    (interaction) => interaction.reply('first').then(() => interaction),
  );
  for (let count = 0; count < 5; count++) await interaction.followUp('more');
  await expect(interaction.followUp('more')).rejects.toMatchObject({ code: 40094 });
  await expect(client.rest.get(`/channels/${channel.id}`)).rejects.toMatchObject({ code: 50001 });
});

test('each server is heard on its own shard, also after a dropped connection is resumed', async () => {
  await logIn({ shards: 2 });
  const channel = discord.addChannel({ guild: discord.addGuild({ shard: 1 }) });
  const resumed = new Set();
  client.on('shardResume', (shard) => resumed.add(shard));
  discord.dropGateway();
  await discord.until(() => resumed.size === 2);
  const { run } = await exchange(
    () => discord.command('say', {}, { channel }),
    (interaction) => interaction.reply(`shard ${interaction.guild.shardId}`),
  );
  expect(run.reply.text).toBe('shard 1');
  expect(discord.identifies).toHaveLength(2);
});

test('a privileged intent is refused', async () => {
  await expect(logIn({}, [GatewayIntentBits.MessageContent])).rejects.toThrow(/intents/i);
});
