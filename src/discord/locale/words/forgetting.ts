import type { Words } from '../language.js';

export const forgetting = {
  terms: {
    forget: {
      en: ['forget', 'Delete everything that I keep of your questions and reports'],
      es: ['olvidar', 'Borra todo lo que guardo de tus preguntas y reportes'],
      pt: ['esquecer', 'Apaga tudo o que guardo das suas perguntas e relatos'],
      fr: ['oublier', 'Supprime tout ce que je garde de tes questions et signalements'],
      de: ['vergessen', 'Löscht alles, was ich von deinen Fragen und Meldungen gespeichert habe'],
      ja: ['データ削除', 'あなたの質問と報告について保存しているものをすべて削除します'],
    },
  },
  phrases: {
    forgotten: {
      en: 'I have deleted everything that I kept of your questions and reports, so the buttons under your answers no longer work. Messages already in Discord stay until they are deleted there.',
      es: 'He borrado todo lo que guardaba de tus preguntas y reportes, así que los botones de tus respuestas ya no funcionan. Los mensajes que ya están en Discord siguen ahí hasta que se borren.',
      pt: 'Apaguei tudo o que guardava das suas perguntas e relatos, então os botões das suas respostas não funcionam mais. As mensagens que já estão no Discord continuam lá até serem apagadas.',
      fr: 'J’ai supprimé tout ce que je gardais de tes questions et signalements : les boutons sous tes réponses ne fonctionnent donc plus. Les messages déjà dans Discord y restent tant qu’ils ne sont pas supprimés.',
      de: 'Ich habe alles gelöscht, was ich von deinen Fragen und Meldungen gespeichert hatte; die Schaltflächen unter deinen Antworten funktionieren daher nicht mehr. Nachrichten in Discord bleiben, bis sie dort gelöscht werden.',
      ja: 'あなたの質問と報告について保存していたものをすべて削除しました。回答の下のボタンはもう使えません。Discord上のメッセージは、そちらで削除されるまで残ります。',
    },
    forgottenButRunning: {
      en: 'One of your questions has not stopped yet. Please use {/forget} again in a minute.',
      es: 'Una de tus preguntas aún no se ha detenido. Vuelve a usar {/forget} dentro de un minuto.',
      pt: 'Uma das suas perguntas ainda não parou. Use {/forget} de novo daqui a um minuto.',
      fr: 'Une de tes questions ne s’est pas encore arrêtée. Utilise de nouveau {/forget} dans une minute.',
      de: 'Eine deiner Fragen läuft noch. Bitte nutze {/forget} in einer Minute noch einmal.',
      ja: 'まだ停止していない質問があります。1分後にもう一度 {/forget} を使ってください。',
    },
  },
} satisfies Words;
