import type { Language } from './language.js';

/** Model-translated from en.ts. */
export const fr: Language = {
  about: 'Dieux et mythes : des réponses sourcées, et leurs liens en images',
  askAboutMessage: 'Demander à Promptheon',

  terms: {
    ask: [
      'demander',
      'Une question sur les dieux et les mythes : le raisonnement, puis une réponse sourcée et illustrée',
    ],
    deity: ['divinité', 'La fiche d’un dieu, héros, monstre, groupe, lieu, objet ou récit'],
    family: ['famille', 'L’arbre généalogique d’un dieu, d’un héros ou d’une créature'],
    connect: ['relier', 'La plus courte chaîne sourcée entre deux noms'],
    help: ['aide', 'Ce que je sais faire, avec des exemples de questions'],
    forget: ['oublier', 'Supprime tout ce que je garde de tes questions'],
    recrawl: ['actualiser', 'Modérateurs : actualise l’index depuis Wikipédia'],
    status: ['état', 'Modérateurs : l’index, la file d’attente et les modèles'],
    question: ['question', 'Que veux-tu savoir ?'],
    name: ['nom', 'Qui ou quoi chercher'],
    depth: ['générations', 'Combien de générations vers le haut et vers le bas'],
    from: ['de', 'Où commence la chaîne'],
    to: ['à', 'Où elle finit'],
    private: ['privé', 'Ne montre la réponse qu’à toi'],
    portal: ['liste', 'Seulement cette liste de divinités'],
    page: ['divinité', 'Seulement cette page'],
    full: ['complet', 'Relit toutes les pages, modifiées ou non'],
  },

  words: {
    stop: 'Arrêter',
    cancel: 'Annuler',
    cancelCrawl: 'Annuler l’actualisation',
    followUp: 'Poursuivre',
    showAll: 'Tout voir',
    sources: 'Sources',
    explore: 'Explorer',
    previous: 'Précédent',
    next: 'Suivant',
    readAbout: 'En savoir plus sur…',
    readAboutRange: 'En savoir plus : de {first} à {last}',
    followUpLabel: 'Que veux-tu savoir d’autre ?',
    followUpExample: 'Et qui sont leurs enfants ?',
    shortenLabel: 'Ce message est long. Quelle est la question ?',

    nextInQueue: 'Prochaine dans la file…',
    placeInQueue: 'Numéro {place} dans la file…',
    lookingUp: 'Je cherche…',
    researching: 'Recherche en cours…',
    researchingInThread: 'Recherche en cours… Mon raisonnement est dans le fil.',
    tryingAgain: '{trouble} Je réessaie…',
    stopped: 'Arrêté.',
    threadName: 'Une question pour Promptheon',
    threadDone: 'Terminé : la réponse est le message tout en haut. Utilise {/ask} ici pour poursuivre.',
    threadFailed: 'Je n’ai pas pu terminer celle-ci.',
    ready: 'Ta réponse est prête.',
    familyHeading: 'La famille de {name}',
    chainHeading: 'De {from} à {to}',

    byModel: 'Réponse de {model}',
    withoutModel: 'Réponse sans modèle de langage',
    answeredBefore: '{author} (réponse enregistrée)',
    imageCredit: 'Crédit de l’image',
    relations: 'Relations',
    moreUnderSources: 'et {count} de plus sous **Sources**',
    inThePicture: 'Dans l’image',
    citedInTheAnswer: 'Cité dans la réponse',
    accountsDiffer: 'les versions diffèrent',
    accordingTo: 'selon {tradition}',
    shareARole: '{one} et {other} partagent un rôle : {role}',
    noSources: 'Cette réponse n’a pas de sources.',
    pageOf: 'Page {page} sur {pages}',
    explorerFile:
      'Télécharge ce fichier et ouvre-le dans un navigateur pour zoomer, chercher et filtrer dans le graphe. Il fonctionne hors ligne.',

    blankQuestion: 'La question est vide : écris-en une, par exemple "Who are the Norse goddesses?"',
    longQuestion: 'La question compte {length} caractères : ramène-la à {limit} au plus.',
    blankMessage: 'Ce message n’a pas de texte que je puisse lire. Écris la question avec {/ask}.',
    queueFull: 'Ma file d’attente est pleine. Réessaie dans quelques minutes.',
    memberLimit: 'Tu as atteint ta limite horaire. Tu pourras redemander {when}.',
    serverLimit: 'Ce serveur a atteint sa limite horaire. Tu pourras redemander {when}.',
    noQueue:
      'Je n’arrive pas à joindre ma file d’attente. Si aucune réponse n’apparaît ici d’ici quelques minutes, redemande.',
    noIndex: 'Je n’arrive pas à joindre ma bibliothèque de divinités pour l’instant.',
    wentWrong: 'Quelque chose a échoué de mon côté.',
    tryLater: '{trouble} Réessaie dans quelques minutes.',
    interrupted: 'J’ai été interrompu à chaque tentative. Réessaie plus tard.',
    unknownCommand: 'Je ne connais pas cela. {/help} montre ce que je sais faire.',
    notYoursToStop: 'Seule la personne qui a posé la question, ou un modérateur, peut l’arrêter.',
    alreadyFinished: 'Celle-ci est déjà terminée.',
    expired:
      'Désolé, cette réponse a expiré : je n’en garde les détails qu’un temps. Redemande pour en avoir une nouvelle !',
    earlierForgotten: 'Je ne me souviens plus de la réponse précédente, j’ai donc traité cette question seule.',
    blockedByAutoMod: 'Discord a refusé ma réponse. L’AutoMod de ce serveur y a bloqué un mot ou un lien.',
    refused:
      'Discord a refusé ma réponse (erreur {code}). La personne qui m’héberge trouvera la raison dans mon journal.',
    pictureNotDrawn: 'Je n’ai pas pu dessiner l’image cette fois.',
    pictureTooLarge: 'L’image est trop lourde pour être envoyée ici.',
    pictureRefused: 'Discord a refusé l’image.',
    explorerTooLarge: 'L’explorateur est trop lourd pour être envoyé ici.',
    tooManyThreads: 'Ce serveur a autant de fils ouverts que Discord le permet.',
    needForThread:
      'Pour montrer mon raisonnement dans un fil, il me faut une permission dans ce salon : {permissions}.',
    needForPicture: 'Pour montrer l’image, il me faut une permission dans ce salon : {permissions}.',
    needForExplorer: 'Pour envoyer l’explorateur, il me faut une permission dans ce salon : {permissions}.',

    viewChannel: 'Voir le salon',
    sendMessages: 'Envoyer des messages',
    createPublicThreads: 'Créer des fils publics',
    sendMessagesInThreads: 'Envoyer des messages dans les fils',
    readMessageHistory: 'Voir les anciens messages',
    embedLinks: 'Intégrer des liens',
    attachFiles: 'Joindre des fichiers',

    forModerators:
      'C’est réservé aux modérateurs d’un serveur qui m’a ajouté : il faut la permission Gérer le serveur.',
    orModeratorRole: 'Un rôle de modérateur suffit aussi.',
    serverMayNotCrawl:
      'Tous les serveurs partagent un index, et la personne qui héberge le bot n’a pas autorisé celui-ci à l’actualiser.',
    crawlBusy: 'Une autre actualisation est déjà en cours. {/status} montre où elle en est.',
    crawlCoolingDown: 'La dernière actualisation vient de finir. La prochaine pourra commencer {when}.',
    crawlEnded: 'Cette actualisation est déjà terminée.',
    crawlCancelling: 'Annulation. La prochaine actualisation reprendra là où celle-ci s’arrête.',
    crawlCancelled: 'Annulée.',

    forgotten:
      'J’ai supprimé tout ce que je gardais de tes questions : les boutons sous tes réponses ne fonctionnent donc plus. Les messages déjà dans Discord y restent tant qu’ils ne sont pas supprimés.',
    forgottenButRunning:
      'Une de tes questions ne s’est pas encore arrêtée. Utilise de nouveau {/forget} dans une minute.',

    help: `Interroge-moi sur les dieux, héros, créatures et récits de toute culture. Je montre mon raisonnement dans un fil, puis je réponds avec des sources et une image. Mes sources sont en anglais, la langue que je comprends le mieux.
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
    helpForModerators: `### Pour les modérateurs
- {/status} montre l’index, la file d’attente et les modèles
- {/recrawl} actualise l’index depuis Wikipédia`,
    helpOnPrivacy: `### Vie privée
- Active \`privé\` sur une commande, et personne d’autre ne verra la réponse
- {/forget} supprime ce que je garde de tes questions`,
    privacyPolicy: 'Politique de confidentialité',
    contact: 'Contact',
  },
};
