import type { Words } from '../language.js';

export const help = {
  terms: {
    help: {
      en: ['help', 'What I can do, with example questions'],
      es: ['ayuda', 'Lo que sé hacer, con preguntas de ejemplo'],
      pt: ['ajuda', 'O que sei fazer, com exemplos de perguntas'],
      fr: ['aide', 'Ce que je sais faire, avec des exemples de questions'],
      de: ['hilfe', 'Was ich kann, mit Beispielfragen'],
      ja: ['ヘルプ', 'できることと質問の例'],
    },
  },
  phrases: {
    help: {
      en: `Ask about the gods, heroes, creatures and stories of any culture. I show my reasoning in a thread, then answer with sources and a picture.
### Try {/ask} with
{examples}
### Look something up
- {/deity} shows the card of a god, hero, creature, place or story
- {/family} draws a family tree
- {/connect} finds the shortest chain between two
- {/compare} sets two side by side
- {/random} draws a card by lot
- **Apps → Ask Promptheon** on any message asks what it says
### Play
- {/quiz} starts a game for the whole channel, with a leaderboard
### Under an answer
- **Follow up** goes on from it, as does asking again in its thread
- **Read on** continues the page that it quotes
- **Sources** gives the quote behind every line in the picture
- **Explore** opens the graph to zoom, search and filter
- **Report** tells the moderators what is wrong`,
      es: `Pregunta por los dioses, héroes, criaturas y relatos de cualquier cultura. Muestro mi razonamiento en un hilo y luego respondo con fuentes y una imagen. Mis fuentes están en inglés, y es el idioma que mejor entiendo.
### Prueba {/ask} con
{examples}
### Consulta algo
- {/deity} muestra la ficha de un dios, héroe, criatura, lugar o relato
- {/family} dibuja un árbol genealógico
- {/connect} busca la cadena más corta entre dos
- {/compare} pone a dos frente a frente
- {/random} saca una ficha al azar
- **Aplicaciones → Preguntar a Promptheon** en un mensaje pregunta lo que este dice
### Juega
- {/quiz} empieza una partida para todo el canal, con clasificación
### Bajo una respuesta
- **Seguir preguntando** continúa desde ella, igual que preguntar en su hilo
- **Seguir leyendo** continúa la página que cita
- **Fuentes** da la cita en que se basa cada línea de la imagen
- **Explorar** abre el grafo para ampliar, buscar y filtrar
- **Reportar** avisa a los moderadores de un error`,
      pt: `Pergunte sobre os deuses, heróis, criaturas e histórias de qualquer cultura. Mostro meu raciocínio em um tópico e depois respondo com fontes e uma imagem. Minhas fontes estão em inglês, o idioma que entendo melhor.
### Experimente {/ask} com
{examples}
### Consulte algo
- {/deity} mostra a ficha de um deus, herói, criatura, lugar ou história
- {/family} desenha uma árvore genealógica
- {/connect} encontra a ligação mais curta entre dois
- {/compare} põe dois lado a lado
- {/random} sorteia uma ficha
- **Apps → Perguntar ao Promptheon** em uma mensagem pergunta o que ela diz
### Jogue
- {/quiz} começa um jogo para o canal todo, com ranking
### Abaixo de uma resposta
- **Perguntar mais** continua a partir dela, assim como perguntar no tópico
- **Continuar lendo** segue na página que ela cita
- **Fontes** dá a citação por trás de cada linha da imagem
- **Explorar** abre o grafo para ampliar, pesquisar e filtrar
- **Relatar** avisa os moderadores de um erro`,
      fr: `Interroge-moi sur les dieux, héros, créatures et récits de toute culture. Je montre mon raisonnement dans un fil, puis je réponds avec des sources et une image. Mes sources sont en anglais, la langue que je comprends le mieux.
### Essaie {/ask} avec
{examples}
### Consulter
- {/deity} montre la fiche d’un dieu, héros, monstre, lieu ou récit
- {/family} dessine un arbre généalogique
- {/connect} trouve la plus courte chaîne entre deux noms
- {/compare} met deux noms côte à côte
- {/random} tire une fiche au sort
- **Applications → Demander à Promptheon** sur un message pose la question qu’il contient
### Jouer
- {/quiz} lance une partie pour tout le salon, avec un classement
### Sous une réponse
- **Poursuivre** la prolonge, tout comme une question dans son fil
- **Lire la suite** continue la page qu’elle cite
- **Sources** donne la citation derrière chaque trait de l’image
- **Explorer** ouvre le graphe pour zoomer, chercher et filtrer
- **Signaler** indique une erreur aux modérateurs`,
      de: `Frag nach den Göttern, Helden, Wesen und Sagen jeder Kultur. Ich zeige meine Überlegungen in einem Thread und antworte dann mit Quellen und einem Bild. Meine Quellen sind englisch, und Englisch verstehe ich am besten.
### Probier {/ask} mit
{examples}
### Nachschlagen
- {/deity} zeigt den Steckbrief zu Gott, Held, Wesen, Ort oder Sage
- {/family} zeichnet einen Stammbaum
- {/connect} findet die kürzeste Kette zwischen zweien
- {/compare} stellt zwei nebeneinander
- {/random} zieht einen zufälligen Steckbrief
- **Apps → Promptheon fragen** an einer Nachricht stellt deren Text als Frage
### Spielen
- {/quiz} startet ein Spiel für den ganzen Kanal, mit Bestenliste
### Unter einer Antwort
- **Nachfragen** knüpft an sie an, ebenso eine Frage in ihrem Thread
- **Weiterlesen** setzt die zitierte Seite fort
- **Quellen** nennt das Zitat hinter jeder Linie im Bild
- **Erkunden** öffnet den Graphen zum Zoomen, Suchen und Filtern
- **Melden** weist die Moderatoren auf einen Fehler hin`,
      ja: `あらゆる文化の神々、英雄、怪物、物語について質問できます。推論をスレッドに示してから、出典と図をつけて回答します。資料は英語なので、英語の質問がいちばん得意です。
### {/ask} の例
{examples}
### 調べる
- {/deity} は神、英雄、怪物、場所、物語のカードを表示します
- {/family} は家系図を描きます
- {/connect} は二者を結ぶ最短のつながりを探します
- {/compare} は二者を並べて比べます
- {/random} はカードをランダムに一枚引きます
- メッセージの **アプリ → Promptheonに質問** で、その内容を質問できます
### 遊ぶ
- {/quiz} はチャンネルのみんなで遊べるゲームを始めます。ランキングもあります
### 回答の下のボタン
- **続けて質問** は回答の続きを尋ねます。スレッド内で質問しても同じです
- **続きを読む** は引用したページの続きを表示します
- **出典** は図の各線の根拠となる引用を示します
- **探索** はグラフを開き、拡大、検索、絞り込みができます
- **報告** は誤りをモデレーターに知らせます`,
    },
    helpOnTalking: {
      en: `### Or just write to me
- Mention {bot} with a question, or send me a direct message
- Reply to an answer, with the ping on, to follow up`,
      es: `### O escríbeme sin más
- Menciona a {bot} con una pregunta, o envíame un mensaje directo
- Responde a una respuesta, con la mención activada, para seguir preguntando`,
      pt: `### Ou só escreva para mim
- Mencione {bot} com uma pergunta, ou me mande uma mensagem direta
- Responda a uma resposta, com a menção ligada, para perguntar mais`,
      fr: `### Ou écris-moi, tout simplement
- Mentionne {bot} avec une question, ou envoie-moi un message privé
- Réponds à une réponse, mention activée, pour poursuivre`,
      de: `### Oder schreib mir einfach
- Erwähne {bot} mit einer Frage oder schick mir eine Direktnachricht
- Antworte mit eingeschaltetem Ping auf eine Antwort, um nachzufragen`,
      ja: `### 話しかけるだけでも
- {bot} をメンションして質問するか、ダイレクトメッセージを送ってください
- 回答にメンションつきで返信すると、続けて質問できます`,
    },
    helpForModerators: {
      en: `### For moderators
- {/settings} sets channels, limits, language and a daily post
- {/corrections} lists reports and hidden lines
- {/status} shows the index, the queue and the models
- {/recrawl} refreshes the index from Wikipedia, and {/undoCrawl} takes that back`,
      es: `### Para moderadores
- {/settings} ajusta canales, límites, idioma y una publicación diaria
- {/corrections} lista los reportes y las líneas ocultas
- {/status} muestra el índice, la cola y los modelos
- {/recrawl} actualiza el índice desde Wikipedia, y {/undoCrawl} lo deshace`,
      pt: `### Para moderadores
- {/settings} define canais, limites, idioma e uma postagem diária
- {/corrections} lista os relatos e as linhas ocultas
- {/status} mostra o índice, a fila e os modelos
- {/recrawl} atualiza o índice a partir da Wikipédia, e {/undoCrawl} desfaz isso`,
      fr: `### Pour les modérateurs
- {/settings} règle les salons, les limites, la langue et un message quotidien
- {/corrections} liste les signalements et les liens masqués
- {/status} montre l’index, la file d’attente et les modèles
- {/recrawl} actualise l’index depuis Wikipédia, et {/undoCrawl} revient en arrière`,
      de: `### Für Moderatoren
- {/settings} regelt Kanäle, Limits, Sprache und einen täglichen Beitrag
- {/corrections} listet Meldungen und ausgeblendete Linien
- {/status} zeigt den Index, die Warteschlange und die Modelle
- {/recrawl} aktualisiert den Index aus Wikipedia, und {/undoCrawl} nimmt das zurück`,
      ja: `### モデレーター用
- {/settings} はチャンネル、上限、言語、毎日の投稿を設定します
- {/corrections} は報告と非表示の線を一覧します
- {/status} は索引、待ち行列、モデルの状態を表示します
- {/recrawl} はWikipediaから索引を更新します。{/undoCrawl} で元に戻せます`,
    },
    helpOnPrivacy: {
      en: `### Privacy
- Set \`private\` on a command, and only you see the answer
- {/forget} deletes what I keep of your questions, reports and scores`,
      es: `### Privacidad
- Activa \`privado\` en un comando y solo tú verás la respuesta
- {/forget} borra lo que guardo de tus preguntas, reportes y puntos`,
      pt: `### Privacidade
- Ative \`privado\` em um comando e só você verá a resposta
- {/forget} apaga o que guardo das suas perguntas, relatos e pontos`,
      fr: `### Vie privée
- Active \`privé\` sur une commande, et personne d’autre ne verra la réponse
- {/forget} supprime ce que je garde de tes questions, signalements et points`,
      de: `### Datenschutz
- Setze \`privat\` bei einem Befehl, dann siehst nur du die Antwort
- {/forget} löscht, was ich von deinen Fragen, Meldungen und Punkten gespeichert habe`,
      ja: `### プライバシー
- コマンドで \`非公開\` を指定すると、回答は自分だけに表示されます
- {/forget} は保存されているあなたの質問、報告、得点を削除します`,
    },
    privacyPolicy: {
      en: 'Privacy policy',
      es: 'Política de privacidad',
      pt: 'Política de privacidade',
      fr: 'Politique de confidentialité',
      de: 'Datenschutzerklärung',
      ja: 'プライバシーポリシー',
    },
    contact: {
      en: 'Contact',
      es: 'Contacto',
      pt: 'Contato',
      fr: 'Contact',
      de: 'Kontakt',
      ja: '連絡先',
    },
  },
} satisfies Words;
