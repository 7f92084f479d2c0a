import type { Language } from './language.js';

/** Model-translated from en.ts. */
export const de: Language = {
  about: 'Götter und Mythen: Antworten mit Quellen und Bilder ihrer Beziehungen',
  askAboutMessage: 'Promptheon fragen',

  terms: {
    ask: ['fragen', 'Frag nach Göttern und Mythen, verfolge die Überlegungen und erhalte eine Antwort mit Quellen'],
    deity: ['gottheit', 'Der Steckbrief zu Gott, Held, Wesen, Gruppe, Ort, Gegenstand oder Sage'],
    family: ['familie', 'Der Stammbaum eines Gottes, Helden oder Wesens'],
    connect: ['verbinden', 'Die kürzeste belegte Kette zwischen zwei Namen'],
    help: ['hilfe', 'Was ich kann, mit Beispielfragen'],
    forget: ['vergessen', 'Löscht alles, was ich von deinen Fragen gespeichert habe'],
    recrawl: ['aktualisieren', 'Moderatoren: den Index aus Wikipedia aktualisieren'],
    status: ['status', 'Moderatoren: der Index, die Warteschlange und die Modelle'],
    question: ['frage', 'Was möchtest du wissen?'],
    name: ['name', 'Wen oder was ich nachschlagen soll'],
    depth: ['generationen', 'Wie viele Generationen aufwärts und abwärts'],
    from: ['von', 'Wo die Kette beginnt'],
    to: ['bis', 'Wo sie endet'],
    private: ['privat', 'Zeigt die Antwort nur dir'],
    portal: ['liste', 'Nur diese Liste von Gottheiten'],
    page: ['gottheit', 'Nur diese Seite'],
    full: ['vollständig', 'Alle Seiten neu lesen, ob geändert oder nicht'],
  },

  words: {
    stop: 'Stopp',
    cancel: 'Abbrechen',
    cancelCrawl: 'Aktualisierung abbrechen',
    followUp: 'Nachfragen',
    showAll: 'Alle zeigen',
    sources: 'Quellen',
    explore: 'Erkunden',
    previous: 'Zurück',
    next: 'Weiter',
    readAbout: 'Mehr über…',
    readAboutRange: 'Mehr über: {first} bis {last}',
    followUpLabel: 'Was möchtest du noch wissen?',
    followUpExample: 'Und wer sind ihre Kinder?',
    shortenLabel: 'Die Nachricht ist lang. Was ist die Frage?',

    nextInQueue: 'Als Nächstes an der Reihe…',
    placeInQueue: 'Nummer {place} in der Warteschlange…',
    lookingUp: 'Ich schlage nach…',
    researching: 'Ich recherchiere…',
    researchingInThread: 'Ich recherchiere… Meine Überlegungen stehen im Thread.',
    tryingAgain: '{trouble} Ich versuche es erneut…',
    stopped: 'Gestoppt.',
    threadName: 'Eine Frage an Promptheon',
    threadDone: 'Fertig: Die Antwort ist die Nachricht ganz oben. Mit {/ask} kannst du hier nachfragen.',
    threadFailed: 'Diese Frage konnte ich nicht abschließen.',
    ready: 'Deine Antwort ist da.',
    familyHeading: 'Die Familie von {name}',
    chainHeading: 'Von {from} zu {to}',

    byModel: 'Beantwortet von {model}',
    withoutModel: 'Ohne Sprachmodell beantwortet',
    answeredBefore: '{author} (gespeicherte Antwort)',
    imageCredit: 'Bildnachweis',
    relations: 'Beziehungen',
    moreUnderSources: 'und {count} weitere unter **Quellen**',
    inThePicture: 'Im Bild',
    citedInTheAnswer: 'In der Antwort zitiert',
    accountsDiffer: 'die Überlieferungen weichen ab',
    accordingTo: 'laut {tradition}',
    shareARole: '{one} und {other} teilen eine Rolle: {role}',
    noSources: 'Diese Antwort hat keine Quellen.',
    pageOf: 'Seite {page} von {pages}',
    explorerFile:
      'Lade die Datei herunter und öffne sie im Browser, um im Graphen zu zoomen, zu suchen und zu filtern. Sie braucht kein Netz.',

    blankQuestion: 'Die Frage ist leer: Gib eine ein, etwa "Who are the Norse goddesses?"',
    longQuestion: 'Die Frage hat {length} Zeichen: Kürze sie auf höchstens {limit}.',
    blankMessage: 'Diese Nachricht enthält keinen Text, den ich lesen kann. Stell die Frage mit {/ask}.',
    queueFull: 'Meine Warteschlange ist gerade voll. Bitte versuch es in ein paar Minuten noch einmal.',
    memberLimit: 'Du hast dein Stundenlimit erreicht. Du kannst {when} wieder fragen.',
    serverLimit: 'Dieser Server hat sein Stundenlimit erreicht. Du kannst {when} wieder fragen.',
    noQueue:
      'Ich erreiche meine Warteschlange nicht. Wenn hier in ein paar Minuten keine Antwort steht, frag bitte noch einmal.',
    noIndex: 'Ich erreiche meine Bibliothek der Gottheiten gerade nicht.',
    wentWrong: 'Bei mir ist etwas schiefgegangen.',
    tryLater: '{trouble} Bitte versuch es in ein paar Minuten noch einmal.',
    interrupted: 'Ich wurde bei jedem Versuch unterbrochen. Bitte versuch es später noch einmal.',
    unknownCommand: 'Das kenne ich nicht. {/help} zeigt, was ich kann.',
    notYoursToStop: 'Das kann nur stoppen, wer gefragt hat, oder ein Moderator.',
    alreadyFinished: 'Diese Frage ist schon abgeschlossen.',
    expired:
      'Diese Antwort ist leider abgelaufen: Ich speichere die Einzelheiten nur eine Weile. Frag einfach noch einmal!',
    earlierForgotten:
      'An die frühere Antwort erinnere ich mich nicht mehr, daher habe ich diese Frage für sich genommen.',
    blockedByAutoMod:
      'Discord hat meine Antwort abgelehnt. Der AutoMod dieses Servers hat ein Wort oder einen Link darin blockiert.',
    refused: 'Discord hat meine Antwort abgelehnt (Fehler {code}). Wer mich betreibt, findet den Grund in meinem Log.',
    pictureNotDrawn: 'Das Bild konnte diesmal nicht gezeichnet werden.',
    pictureTooLarge: 'Das Bild ist zu groß, um es hier zu senden.',
    pictureRefused: 'Discord hat das Bild abgelehnt.',
    explorerTooLarge: 'Der Explorer ist zu groß, um ihn hier zu senden.',
    tooManyThreads: 'Dieser Server hat so viele offene Threads, wie Discord erlaubt.',
    needForThread: 'Um meine Überlegungen in einem Thread zu zeigen, fehlt mir in diesem Kanal: {permissions}.',
    needForPicture: 'Um das Bild zu zeigen, fehlt mir in diesem Kanal: {permissions}.',
    needForExplorer: 'Um den Explorer zu senden, fehlt mir in diesem Kanal: {permissions}.',

    viewChannel: 'Kanal anzeigen',
    sendMessages: 'Nachrichten senden',
    createPublicThreads: 'Öffentliche Threads erstellen',
    sendMessagesInThreads: 'Nachrichten in Threads senden',
    readMessageHistory: 'Nachrichtenverlauf anzeigen',
    embedLinks: 'Links einbetten',
    attachFiles: 'Dateien anhängen',

    forModerators:
      'Das ist für Moderatoren eines Servers, der mich hinzugefügt hat: Es braucht die Berechtigung „Server verwalten“.',
    orModeratorRole: 'Eine Moderatorenrolle genügt auch.',
    serverMayNotCrawl:
      'Alle Server teilen einen Index, und wer den Bot betreibt, hat diesem Server nicht erlaubt, ihn zu aktualisieren.',
    crawlBusy: 'Es läuft schon eine Aktualisierung. {/status} zeigt, wie weit sie ist.',
    crawlCoolingDown: 'Die letzte Aktualisierung ist noch nicht lange her. Die nächste kann {when} beginnen.',
    crawlEnded: 'Diese Aktualisierung ist schon beendet.',
    crawlCancelling: 'Wird abgebrochen. Die nächste Aktualisierung macht dort weiter, wo diese aufhört.',
    crawlCancelled: 'Abgebrochen.',

    forgotten:
      'Ich habe alles gelöscht, was ich von deinen Fragen gespeichert hatte; die Schaltflächen unter deinen Antworten funktionieren daher nicht mehr. Nachrichten in Discord bleiben, bis sie dort gelöscht werden.',
    forgottenButRunning: 'Eine deiner Fragen läuft noch. Bitte nutze {/forget} in einer Minute noch einmal.',

    help: `Frag nach den Göttern, Helden, Wesen und Sagen jeder Kultur. Ich zeige meine Überlegungen in einem Thread und antworte dann mit Quellen und einem Bild. Meine Quellen sind englisch, und Englisch verstehe ich am besten.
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
    helpForModerators: `### Für Moderatoren
- {/status} zeigt den Index, die Warteschlange und die Modelle
- {/recrawl} aktualisiert den Index aus Wikipedia`,
    helpOnPrivacy: `### Datenschutz
- Setze \`privat\` bei einem Befehl, dann siehst nur du die Antwort
- {/forget} löscht, was ich von deinen Fragen gespeichert habe`,
    privacyPolicy: 'Datenschutzerklärung',
    contact: 'Kontakt',
  },
};
