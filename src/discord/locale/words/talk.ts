import type { Words } from '../language.js';

export const talk = {
  terms: {},
  phrases: {
    talkHint: {
      en: 'Write your question in the same message, such as "Who are the Norse goddesses?" {/help} shows what else I do.',
      es: 'Escribe tu pregunta en el mismo mensaje, como "Who are the Norse goddesses?" {/help} muestra qué más hago.',
      pt: 'Escreva sua pergunta na mesma mensagem, como "Who are the Norse goddesses?" {/help} mostra o que mais eu faço.',
      fr: 'Écris ta question dans le même message, par exemple "Who are the Norse goddesses?" {/help} montre le reste.',
      de: 'Schreib deine Frage in dieselbe Nachricht, etwa "Who are the Norse goddesses?" {/help} zeigt, was ich sonst kann.',
      ja: '同じメッセージに "Who are the Norse goddesses?" のような質問を書いてください。ほかの機能は {/help} で見られます。',
    },
    needToAnswer: {
      en: 'To answer there, I need permission: {permissions}. {/ask} works without it.',
      es: 'Para responder allí necesito permiso: {permissions}. {/ask} funciona sin él.',
      pt: 'Para responder lá, preciso de permissão: {permissions}. {/ask} funciona sem ela.',
      fr: 'Pour y répondre, il me faut une permission : {permissions}. {/ask} s’en passe.',
      de: 'Um dort zu antworten, fehlt mir: {permissions}. {/ask} geht auch ohne.',
      ja: 'そこで答えるには次の権限が必要です:{permissions}。{/ask} は権限がなくても使えます。',
    },
  },
} satisfies Words;
