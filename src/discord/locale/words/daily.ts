import type { Words } from '../language.js';

export const daily = {
  terms: {},
  phrases: {
    dailyHeading: {
      en: 'Myth of the day',
      es: 'El mito del día',
      pt: 'O mito do dia',
      fr: 'Le mythe du jour',
      de: 'Mythos des Tages',
      ja: '今日の神話',
    },
    dailyGone: {
      en: 'The channel for the daily post is gone, so I have stopped posting. Choose another in {/settings}.',
      es: 'El canal de la publicación diaria ya no existe, así que he dejado de publicar. Elige otro en {/settings}.',
      pt: 'O canal da postagem diária não existe mais, então parei de postar. Escolha outro em {/settings}.',
      fr: 'Le salon du message quotidien n’existe plus, j’ai donc arrêté de publier. Choisis-en un autre dans {/settings}.',
      de: 'Den Kanal für den täglichen Beitrag gibt es nicht mehr, daher poste ich nicht weiter. Wähl in {/settings} einen anderen.',
      ja: '毎日の投稿先のチャンネルがなくなったため、投稿を止めました。{/settings} で別のチャンネルを選んでください。',
    },
    dailyBarred: {
      en: 'I may not write in {channel}, so there was no daily post. Let me see it and send messages there, or choose another channel in {/settings}.',
      es: 'No puedo escribir en {channel}, así que no hubo publicación diaria. Déjame verlo y enviar mensajes allí, o elige otro canal en {/settings}.',
      pt: 'Não posso escrever em {channel}, então não houve postagem diária. Deixe-me ver o canal e enviar mensagens nele, ou escolha outro em {/settings}.',
      fr: 'Je ne peux pas écrire dans {channel}, il n’y a donc pas eu de message quotidien. Laisse-moi le voir et y écrire, ou choisis un autre salon dans {/settings}.',
      de: 'In {channel} darf ich nicht schreiben, daher fiel der tägliche Beitrag aus. Lass mich den Kanal sehen und dort schreiben, oder wähl in {/settings} einen anderen.',
      ja: '{channel} に書き込めないため、今日の投稿はできませんでした。チャンネルの閲覧と送信を許可するか、{/settings} で別のチャンネルを選んでください。',
    },
  },
} satisfies Words;
