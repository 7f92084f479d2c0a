import { TextInputStyle } from 'discord.js';
import type { Phrase } from '../locale/catalogue.js';
import type { Message } from '../message.js';
import { button, buttonRow, customId } from '../views/controls.js';
import { type Form, textForm } from '../views/text-form.js';
import { FIELDS, type PanelView } from './settings-fields.js';

export type FieldName = keyof typeof FIELDS;

/** A message holds five rows, and a phone shows about as many, so the panel has tabs. */
const TABS: { title: Phrase; hint: Phrase; fields: FieldName[] }[] = [
  { title: 'answersTab', hint: 'answersTabHint', fields: ['channelIds', 'opensThreads', 'memberPerHour'] },
  { title: 'looksTab', hint: 'looksTabHint', fields: ['theme', 'locale'] },
  { title: 'moderatorsTab', hint: 'moderatorsTabHint', fields: ['moderatorRoleIds', 'reportChannelId'] },
  { title: 'dailyTab', hint: 'dailyTabHint', fields: ['dailyChannelId', 'dailyHour', 'timeZone'] },
];

export function isFieldName(name: string): name is FieldName {
  return Object.hasOwn(FIELDS, name);
}

/** The tab that holds a field. A menu hides its title once it has a value, so the text repeats them in order. */
export function settingsPanel(view: PanelView, field: FieldName = 'channelIds', news = ''): Message {
  const { serverId, say } = view;
  const open = TABS.find(({ fields }) => fields.includes(field));
  const names = open?.fields ?? [];
  const lines = [
    `### ${say('settingsTitle')}`,
    ...names.map((name) => `**${say(FIELDS[name].title)}:** ${FIELDS[name].shown(view)}`),
    open && `-# ${say(open.hint)}`,
    news,
  ];
  const tabs = TABS.map((tab) =>
    button(say(tab.title), customId('settings-tab', serverId, tab.fields[0] ?? ''), { primary: tab === open }),
  );
  const controls = names.map((name) => FIELDS[name].control(customId('settings-set', serverId, name), view));
  return { content: lines.filter(Boolean).join('\n'), controls: [...controls, buttonRow(...tabs)] };
}

export function timeZoneForm({ serverId, settings, say }: PanelView): Form {
  return textForm(customId('settings-zone', serverId), say('timeZoneSetting'), say('timeZoneLabel'), {
    custom_id: 'zone',
    style: TextInputStyle.Short,
    placeholder: 'Europe/Athens, New York, Tokyo',
    value: settings.timeZone,
    max_length: 60,
    required: true,
  });
}
