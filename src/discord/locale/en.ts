/**
 * Every fixed word that a member reads. `{name}` is filled in by the caller, and `{/ask}` becomes that subcommand under
 * its name in the same language. The other languages have the same keys and placeholders.
 */
export const en = {
  about: 'Gods and myths: cited answers, and pictures of how they are related',
  askAboutMessage: 'Ask Promptheon',

  /** Subcommands and options: the name, then the description. The English names are what the handlers receive. */
  terms: {
    ask: ['ask', 'Ask about gods and myths, watch the reasoning, and get a cited answer with a picture'],
    deity: ['deity', 'The card of a god, hero, creature, group, place, object or story'],
    family: ['family', 'The family tree of a god, hero or creature'],
    connect: ['connect', 'The shortest sourced chain between any two'],
    help: ['help', 'What I can do, with example questions'],
    forget: ['forget', 'Delete everything that I keep of your questions'],
    recrawl: ['recrawl', 'Moderators: refresh the index from Wikipedia'],
    status: ['status', 'Moderators: the index, the queue and the models'],
    question: ['question', 'What would you like to know?'],
    name: ['name', 'Who or what to look up'],
    depth: ['depth', 'How many generations up and down'],
    from: ['from', 'Where the chain starts'],
    to: ['to', 'Where it ends'],
    private: ['private', 'Show the answer only to you'],
    portal: ['portal', 'Only this list of deities'],
    page: ['deity', 'Only this page'],
    full: ['full', 'Read every page again, changed or not'],
  },

  words: {
    stop: 'Stop',
    cancel: 'Cancel',
    cancelCrawl: 'Cancel the crawl',
    followUp: 'Follow up',
    showAll: 'Show all',
    sources: 'Sources',
    explore: 'Explore',
    previous: 'Previous',
    next: 'Next',
    readAbout: 'Read about…',
    readAboutRange: 'Read about: {first} to {last}',
    followUpLabel: 'What else would you like to know?',
    followUpExample: 'And who are their children?',
    shortenLabel: 'That message is long. What is the question?',

    nextInQueue: 'Next in the queue…',
    placeInQueue: 'Number {place} in the queue…',
    lookingUp: 'Looking it up…',
    researching: 'Researching…',
    researchingInThread: 'Researching… My reasoning is in the thread.',
    tryingAgain: '{trouble} Trying again…',
    stopped: 'Stopped.',
    threadName: 'A question for Promptheon',
    threadDone: 'Done: the answer is the message at the top. Use {/ask} here to follow up.',
    threadFailed: 'I could not finish this one.',
    ready: 'Your answer is ready.',
    familyHeading: 'The family of {name}',
    chainHeading: 'From {from} to {to}',

    byModel: 'Answered by {model}',
    withoutModel: 'Answered without a language model',
    answeredBefore: '{author} (saved answer)',
    imageCredit: 'Image credit',
    relations: 'Relations',
    moreUnderSources: 'and {count} more under **Sources**',
    inThePicture: 'In the picture',
    citedInTheAnswer: 'Cited in the answer',
    accountsDiffer: 'accounts differ',
    accordingTo: 'according to {tradition}',
    shareARole: '{one} and {other} share a role: {role}',
    noSources: 'This answer has no sources.',
    pageOf: 'Page {page} of {pages}',
    explorerFile: 'Download this and open it in a browser to zoom, search and filter the graph. It needs no network.',

    blankQuestion: 'The question is blank: type one, such as "Who are the Norse goddesses?"',
    longQuestion: 'The question has {length} characters: shorten it to {limit} or fewer.',
    blankMessage: 'That message has no text that I can read. Type the question with {/ask}.',
    queueFull: 'My queue is full just now. Please try again in a few minutes.',
    memberLimit: 'You have reached your hourly limit. You can ask again {when}.',
    serverLimit: 'This server has reached its hourly limit. You can ask again {when}.',
    noQueue: 'I cannot reach my queue. If no answer appears here in a few minutes, please ask again.',
    noIndex: 'I cannot reach my library of deities just now.',
    wentWrong: 'Something went wrong on my side.',
    tryLater: '{trouble} Please try again in a few minutes.',
    interrupted: 'I was interrupted every time I worked on this. Please try again later.',
    unknownCommand: 'I do not know that one. {/help} shows what I can do.',
    notYoursToStop: 'Only the member who asked, or a moderator, can stop this.',
    alreadyFinished: 'That one has already finished.',
    expired: 'Sorry, this answer has expired: I keep the details only for a while. Ask again for a fresh one!',
    earlierForgotten: 'I no longer remember the earlier answer, so I took this question on its own.',
    blockedByAutoMod: "Discord would not take my reply. This server's AutoMod blocked a word or link in it.",
    refused: 'Discord would not take my reply (error {code}). Whoever hosts me can find the reason in my log.',
    pictureNotDrawn: 'The picture could not be drawn this time.',
    pictureTooLarge: 'The picture is too large to send here.',
    pictureRefused: 'Discord would not take the picture.',
    explorerTooLarge: 'The explorer is too large to send here.',
    tooManyThreads: 'This server has as many open threads as Discord allows.',
    needForThread: 'To show my reasoning in a thread, I need permission in this channel: {permissions}.',
    needForPicture: 'To show the picture, I need permission in this channel: {permissions}.',
    needForExplorer: 'To send the explorer, I need permission in this channel: {permissions}.',

    viewChannel: 'View Channel',
    sendMessages: 'Send Messages',
    createPublicThreads: 'Create Public Threads',
    sendMessagesInThreads: 'Send Messages in Threads',
    readMessageHistory: 'Read Message History',
    embedLinks: 'Embed Links',
    attachFiles: 'Attach Files',

    forModerators: 'That is for moderators of a server that has added me: it takes the Manage Server permission.',
    orModeratorRole: 'A moderator role also does.',
    serverMayNotCrawl:
      'All servers share one index, and whoever hosts the bot has not allowed this one to re-crawl it.',
    crawlBusy: 'Another crawl is already running. {/status} shows how far it has come.',
    crawlCoolingDown: 'The last crawl ended a short while ago. The next can start {when}.',
    crawlEnded: 'That crawl has already ended.',
    crawlCancelling: 'Cancelling. The next crawl will go on from where this one stops.',
    crawlCancelled: 'Cancelled.',

    forgotten:
      'I have deleted everything that I kept of your questions, so the buttons under your answers no longer work. Messages already in Discord stay until they are deleted there.',
    forgottenButRunning: 'One of your questions has not stopped yet. Please use {/forget} again in a minute.',

    help: `Ask about the gods, heroes, creatures and stories of any culture. I show my reasoning in a thread, then answer with sources and a picture.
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
    helpForModerators: `### For moderators
- {/status} shows the index, the queue and the models
- {/recrawl} refreshes the index from Wikipedia`,
    helpOnPrivacy: `### Privacy
- Set \`private\` on a command, and only you see the answer
- {/forget} deletes what I keep of your questions`,
    privacyPolicy: 'Privacy policy',
    contact: 'Contact',
  },
} as const;
