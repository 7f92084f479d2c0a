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
- **Apps → Ask Promptheon** on any message asks what it says
### Under an answer
- **Follow up** goes on from it, as does asking again in its thread
- **Sources** gives the quote behind every line in the picture
- **Explore** opens the graph to zoom, search and filter`,
      es: `Pregunta por los dioses, héroes, criaturas y relatos de cualquier cultura. Muestro mi razonamiento en un hilo y luego respondo con fuentes y una imagen. Mis fuentes están en inglés, y es el idioma que mejor entiendo.
### Prueba {/ask} con
{examples}
### Consulta algo
- {/deity} muestra la ficha de un dios, héroe, criatura, lugar o relato
- {/family} dibuja un árbol genealógico
- {/connect} busca la cadena más corta entre dos
- **Aplicaciones → Preguntar a Promptheon** en un mensaje pregunta lo que este dice
### Bajo una respuesta
- **Seguir preguntando** continúa desde ella, igual que preguntar en su hilo
- **Fuentes** da la cita en que se basa cada línea de la imagen
- **Explorar** abre el grafo para ampliar, buscar y filtrar`,
      pt: `Pergunte sobre os deuses, heróis, criaturas e histórias de qualquer cultura. Mostro meu raciocínio em um tópico e depois respondo com fontes e uma imagem. Minhas fontes estão em inglês, o idioma que entendo melhor.
### Experimente {/ask} com
{examples}
### Consulte algo
- {/deity} mostra a ficha de um deus, herói, criatura, lugar ou história
- {/family} desenha uma árvore genealógica
- {/connect} encontra a ligação mais curta entre dois
- **Apps → Perguntar ao Promptheon** em uma mensagem pergunta o que ela diz
### Abaixo de uma resposta
- **Perguntar mais** continua a partir dela, assim como perguntar no tópico
- **Fontes** dá a citação por trás de cada linha da imagem
- **Explorar** abre o grafo para ampliar, pesquisar e filtrar`,
      fr: `Interroge-moi sur les dieux, héros, créatures et récits de toute culture. Je montre mon raisonnement dans un fil, puis je réponds avec des sources et une image. Mes sources sont en anglais, la langue que je comprends le mieux.
### Essaie {/ask} avec
{examples}
### Consulter
- {/deity} montre la fiche d’un dieu, héros, monstre, lieu ou récit
- {/family} dessine un arbre généalogique
- {/connect} trouve la plus courte chaîne entre deux noms
- **Applications → Demander à Promptheon** sur un message pose la question qu’il contient
### Sous une réponse
- **Poursuivre** la prolonge, tout comme une question dans son fil
- **Sources** donne la citation derrière chaque trait de l’image
- **Explorer** ouvre le graphe pour zoomer, chercher et filtrer`,
      de: `Frag nach den Göttern, Helden, Wesen und Sagen jeder Kultur. Ich zeige meine Überlegungen in einem Thread und antworte dann mit Quellen und einem Bild. Meine Quellen sind englisch, und Englisch verstehe ich am besten.
### Probier {/ask} mit
{examples}
### Nachschlagen
- {/deity} zeigt den Steckbrief zu Gott, Held, Wesen, Ort oder Sage
- {/family} zeichnet einen Stammbaum
- {/connect} findet die kürzeste Kette zwischen zweien
- **Apps → Promptheon fragen** an einer Nachricht stellt deren Text als Frage
### Unter einer Antwort
- **Nachfragen** knüpft an sie an, ebenso eine Frage in ihrem Thread
- **Quellen** nennt das Zitat hinter jeder Linie im Bild
- **Erkunden** öffnet den Graphen zum Zoomen, Suchen und Filtern`,
      ja: `あらゆる文化の神々、英雄、怪物、物語について質問できます。推論をスレッドに示してから、出典と図をつけて回答します。資料は英語なので、英語の質問がいちばん得意です。
### {/ask} の例
{examples}
### 調べる
- {/deity} は神、英雄、怪物、場所、物語のカードを表示します
- {/family} は家系図を描きます
- {/connect} は二者を結ぶ最短のつながりを探します
- メッセージの **アプリ → Promptheonに質問** で、その内容を質問できます
### 回答の下のボタン
- **続けて質問** は回答の続きを尋ねます。スレッド内で質問しても同じです
- **出典** は図の各線の根拠となる引用を示します
- **探索** はグラフを開き、拡大、検索、絞り込みができます`,
    },
    helpForModerators: {
      en: `### For moderators
- {/status} shows the index, the queue and the models
- {/recrawl} refreshes the index from Wikipedia`,
      es: `### Para moderadores
- {/status} muestra el índice, la cola y los modelos
- {/recrawl} actualiza el índice desde Wikipedia`,
      pt: `### Para moderadores
- {/status} mostra o índice, a fila e os modelos
- {/recrawl} atualiza o índice a partir da Wikipédia`,
      fr: `### Pour les modérateurs
- {/status} montre l’index, la file d’attente et les modèles
- {/recrawl} actualise l’index depuis Wikipédia`,
      de: `### Für Moderatoren
- {/status} zeigt den Index, die Warteschlange und die Modelle
- {/recrawl} aktualisiert den Index aus Wikipedia`,
      ja: `### モデレーター用
- {/status} は索引、待ち行列、モデルの状態を表示します
- {/recrawl} はWikipediaから索引を更新します`,
    },
    helpOnPrivacy: {
      en: `### Privacy
- Set \`private\` on a command, and only you see the answer
- {/forget} deletes what I keep of your questions`,
      es: `### Privacidad
- Activa \`privado\` en un comando y solo tú verás la respuesta
- {/forget} borra lo que guardo de tus preguntas`,
      pt: `### Privacidade
- Ative \`privado\` em um comando e só você verá a resposta
- {/forget} apaga o que guardo das suas perguntas`,
      fr: `### Vie privée
- Active \`privé\` sur une commande, et personne d’autre ne verra la réponse
- {/forget} supprime ce que je garde de tes questions`,
      de: `### Datenschutz
- Setze \`privat\` bei einem Befehl, dann siehst nur du die Antwort
- {/forget} löscht, was ich von deinen Fragen gespeichert habe`,
      ja: `### プライバシー
- コマンドで \`非公開\` を指定すると、回答は自分だけに表示されます
- {/forget} は保存されているあなたの質問を削除します`,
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
