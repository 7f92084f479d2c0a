import {
  ChannelType,
  ComponentType,
  channelMention,
  Locale,
  roleMention,
  SelectMenuDefaultValueType,
} from 'discord.js';
import type { ServerSettings } from '../../queue/servers/server-settings.js';
import type { Phrase, Say } from '../locale/catalogue.js';
import type { ControlRow } from '../message.js';
import { button, buttonRow, MENU_SIZE, menuRow } from '../views/controls.js';

export interface PanelView {
  serverId: string;
  settings: ServerSettings;
  /** The host's limit for a member, which a server can only lower. */
  hostsPerHour?: number;
  say: Say;
}

/** One setting in the panel. */
export interface PanelField {
  title: Phrase;
  /** Its value in words. */
  shown(view: PanelView): string;
  control(id: string, view: PanelView): ControlRow;
  /** What a choice in its menu changes. */
  read(choices: string[], view: PanelView): Partial<ServerSettings>;
}

/** Each in its own language. */
const LANGUAGE_NAMES: [locale: string, name: string][] = [
  [Locale.EnglishUS, 'English'],
  [Locale.SpanishES, 'Español'],
  [Locale.PortugueseBR, 'Português'],
  [Locale.French, 'Français'],
  [Locale.German, 'Deutsch'],
  [Locale.Japanese, '日本語'],
];
const HOURLY_LIMITS = [1, 2, 3, 5, 10, 15, 20, 30, 50, 100];
const POSTING_CHANNELS = [ChannelType.GuildText, ChannelType.GuildAnnouncement];
const ASKING_CHANNELS = [...POSTING_CHANNELS, ChannelType.GuildForum, ChannelType.GuildVoice];

export const FIELDS: Record<keyof ServerSettings, PanelField> = {
  channelIds: channelsField('channelsSetting', 'everyChannel', 'channelIds'),
  opensThreads: listField('threadsSetting', 'opensThreads', ({ say }) => [
    [true, say('threadsOn')],
    [false, say('threadsOff')],
  ]),
  memberPerHour: listField('limitSetting', 'memberPerHour', ({ say, hostsPerHour: most, settings }) => [
    [undefined, most ? say('hostsLimit', { count: most }) : say('noLimit')],
    ...HOURLY_LIMITS.filter((count) => !most || count < most || count === settings.memberPerHour).map(
      (count): [number, string] => [count, say('perHour', { count })],
    ),
  ]),
  theme: listField('themeSetting', 'theme', ({ say }) => [
    [undefined, say('hostsTheme')],
    ['dark', say('darkTheme')],
    ['light', say('lightTheme')],
  ]),
  locale: listField('languageSetting', 'locale', ({ say }) => [[undefined, say('membersLanguage')], ...LANGUAGE_NAMES]),
  moderatorRoleIds: {
    title: 'rolesSetting',
    shown: ({ settings, say }) => settings.moderatorRoleIds.map((id) => roleMention(id)).join(' ') || say('noRoles'),
    control: (custom_id, { settings, say }) => ({
      type: ComponentType.ActionRow,
      components: [
        {
          type: ComponentType.RoleSelect,
          custom_id,
          placeholder: say('rolesSetting'),
          min_values: 0,
          max_values: MENU_SIZE,
          default_values: settings.moderatorRoleIds.map((id) => ({ id, type: SelectMenuDefaultValueType.Role })),
        },
      ],
    }),
    read: (moderatorRoleIds) => ({ moderatorRoleIds }),
  },
  reportChannelId: channelsField('reportsSetting', 'noReportsChannel', 'reportChannelId'),
  dailyChannelId: channelsField('dailyChannelSetting', 'noDailyChannel', 'dailyChannelId'),
  dailyHour: listField('dailyHourSetting', 'dailyHour', () =>
    Array.from({ length: 24 }, (_, hour) => [hour, `${String(hour).padStart(2, '0')}:00`]),
  ),
  /** There are too many for a menu, so its button opens a form. */
  timeZone: {
    title: 'timeZoneSetting',
    shown: ({ settings }) => `\`${settings.timeZone}\``,
    control: (id, { say }) => buttonRow(button(say('changeTimeZone'), id)),
    read: () => ({}),
  },
};

function listField<Name extends keyof ServerSettings>(
  title: Phrase,
  name: Name,
  optionsOf: (view: PanelView) => [value: ServerSettings[Name], label: string][],
): PanelField {
  return {
    title,
    shown: (view) => optionsOf(view).find(([value]) => value === view.settings[name])?.[1] ?? '',
    control(id, view): ControlRow {
      const isChosen = (value: unknown): boolean => value === view.settings[name];
      const options = optionsOf(view).map(([value, label]) => ({ label, value: `${value}`, default: isChosen(value) }));
      return menuRow(id, view.say(title), options);
    },
    read(choices, view): Partial<ServerSettings> {
      const option = optionsOf(view).find(([value]) => `${value}` === choices[0]);
      return option ? { [name]: option[0] } : {};
    },
  };
}

function channelsField(
  title: Phrase,
  none: Phrase,
  name: 'channelIds' | 'reportChannelId' | 'dailyChannelId',
): PanelField {
  const isList = name === 'channelIds';
  const idsOf = ({ settings }: PanelView): string[] => [settings[name] ?? []].flat();
  return {
    title,
    shown: (view) => idsOf(view).map(channelMention).join(' ') || view.say(none),
    control: (custom_id, view) => ({
      type: ComponentType.ActionRow,
      components: [
        {
          type: ComponentType.ChannelSelect,
          custom_id,
          placeholder: view.say(title),
          channel_types: isList ? ASKING_CHANNELS : POSTING_CHANNELS,
          min_values: 0,
          max_values: isList ? MENU_SIZE : 1,
          default_values: idsOf(view).map((id) => ({ id, type: SelectMenuDefaultValueType.Channel })),
        },
      ],
    }),
    read: (choices) => ({ [name]: isList ? choices : choices[0] }),
  };
}
