import type { Words } from '../language.js';

export const serverSettings = {
  terms: {},
  phrases: {
    answersElsewhere: {
      en: 'In this server I answer in {channels}.',
      es: 'En este servidor respondo en {channels}.',
      pt: 'Neste servidor eu respondo em {channels}.',
      fr: 'Sur ce serveur, je réponds dans {channels}.',
      de: 'Auf diesem Server antworte ich in {channels}.',
      ja: 'このサーバーでは {channels} でお答えします。',
    },
  },
} satisfies Words;
