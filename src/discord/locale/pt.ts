import type { Language } from './language.js';

/** Model-translated from en.ts. */
export const pt: Language = {
  about: 'Deuses e mitos: respostas com fontes e imagens de suas relações',
  askAboutMessage: 'Perguntar ao Promptheon',

  terms: {
    ask: [
      'perguntar',
      'Pergunte sobre deuses e mitos, acompanhe o raciocínio e receba uma resposta com fontes e imagem',
    ],
    deity: ['divindade', 'A ficha de um deus, herói, criatura, grupo, lugar, objeto ou história'],
    family: ['família', 'A árvore genealógica de um deus, herói ou criatura'],
    connect: ['conectar', 'A ligação documentada mais curta entre dois nomes'],
    help: ['ajuda', 'O que sei fazer, com exemplos de perguntas'],
    forget: ['esquecer', 'Apaga tudo o que guardo das suas perguntas'],
    recrawl: ['atualizar', 'Moderadores: atualiza o índice a partir da Wikipédia'],
    status: ['estado', 'Moderadores: o índice, a fila e os modelos'],
    question: ['pergunta', 'O que você quer saber?'],
    name: ['nome', 'Quem ou o que procurar'],
    depth: ['gerações', 'Quantas gerações para cima e para baixo'],
    from: ['de', 'Onde a ligação começa'],
    to: ['até', 'Onde ela termina'],
    private: ['privado', 'Mostra a resposta só para você'],
    portal: ['lista', 'Só esta lista de divindades'],
    page: ['divindade', 'Só esta página'],
    full: ['completo', 'Relê todas as páginas, alteradas ou não'],
  },

  words: {
    stop: 'Parar',
    cancel: 'Cancelar',
    cancelCrawl: 'Cancelar a atualização',
    followUp: 'Perguntar mais',
    showAll: 'Ver tudo',
    sources: 'Fontes',
    explore: 'Explorar',
    previous: 'Anterior',
    next: 'Próxima',
    readAbout: 'Ler sobre…',
    readAboutRange: 'Ler sobre: de {first} a {last}',
    followUpLabel: 'O que mais você quer saber?',
    followUpExample: 'E quem são os filhos deles?',
    shortenLabel: 'A mensagem é longa. Qual é a pergunta?',

    nextInQueue: 'Próxima da fila…',
    placeInQueue: 'Número {place} na fila…',
    lookingUp: 'Procurando…',
    researching: 'Pesquisando…',
    researchingInThread: 'Pesquisando… Meu raciocínio está no tópico.',
    tryingAgain: '{trouble} Tentando de novo…',
    stopped: 'Interrompido.',
    threadName: 'Uma pergunta para o Promptheon',
    threadDone: 'Pronto: a resposta é a mensagem lá em cima. Use {/ask} aqui para perguntar mais.',
    threadFailed: 'Não consegui terminar esta.',
    ready: 'Sua resposta está pronta.',
    familyHeading: 'A família de {name}',
    chainHeading: 'De {from} a {to}',

    byModel: 'Respondido por {model}',
    withoutModel: 'Respondido sem modelo de linguagem',
    answeredBefore: '{author} (resposta salva)',
    imageCredit: 'Crédito da imagem',
    relations: 'Relações',
    moreUnderSources: 'e mais {count} em **Fontes**',
    inThePicture: 'Na imagem',
    citedInTheAnswer: 'Citado na resposta',
    accountsDiffer: 'as versões divergem',
    accordingTo: 'segundo {tradition}',
    shareARole: '{one} e {other} têm um papel em comum: {role}',
    noSources: 'Esta resposta não tem fontes.',
    pageOf: 'Página {page} de {pages}',
    explorerFile:
      'Baixe este arquivo e abra-o em um navegador para ampliar, pesquisar e filtrar o grafo. Não precisa de internet.',

    blankQuestion: 'A pergunta está em branco: digite uma, como "Who are the Norse goddesses?"',
    longQuestion: 'A pergunta tem {length} caracteres: reduza-a para {limit} ou menos.',
    blankMessage: 'Essa mensagem não tem texto que eu consiga ler. Digite a pergunta com {/ask}.',
    queueFull: 'Minha fila está cheia agora. Tente de novo em alguns minutos.',
    memberLimit: 'Você atingiu seu limite por hora. Poderá perguntar de novo {when}.',
    serverLimit: 'Este servidor atingiu o limite por hora. Você poderá perguntar de novo {when}.',
    noQueue: 'Não consigo acessar minha fila. Se nenhuma resposta aparecer aqui em alguns minutos, pergunte de novo.',
    noIndex: 'Não consigo acessar minha biblioteca de divindades agora.',
    wentWrong: 'Algo deu errado do meu lado.',
    tryLater: '{trouble} Tente de novo em alguns minutos.',
    interrupted: 'Fui interrompido todas as vezes que trabalhei nisto. Tente de novo mais tarde.',
    unknownCommand: 'Isso eu não conheço. {/help} mostra o que sei fazer.',
    notYoursToStop: 'Só quem perguntou, ou um moderador, pode parar isto.',
    alreadyFinished: 'Essa já terminou.',
    expired:
      'Desculpe, esta resposta expirou: guardo os detalhes só por um tempo. Pergunte de novo para receber outra!',
    earlierForgotten: 'Não me lembro mais da resposta anterior, então tratei esta pergunta separadamente.',
    blockedByAutoMod:
      'O Discord não aceitou minha resposta. O AutoMod deste servidor bloqueou uma palavra ou um link nela.',
    refused: 'O Discord não aceitou minha resposta (erro {code}). Quem me hospeda encontra o motivo no meu registro.',
    pictureNotDrawn: 'Não consegui desenhar a imagem desta vez.',
    pictureTooLarge: 'A imagem é grande demais para enviar aqui.',
    pictureRefused: 'O Discord não aceitou a imagem.',
    explorerTooLarge: 'O explorador é grande demais para enviar aqui.',
    tooManyThreads: 'Este servidor já tem o máximo de tópicos abertos que o Discord permite.',
    needForThread: 'Para mostrar meu raciocínio em um tópico, preciso de permissão neste canal: {permissions}.',
    needForPicture: 'Para mostrar a imagem, preciso de permissão neste canal: {permissions}.',
    needForExplorer: 'Para enviar o explorador, preciso de permissão neste canal: {permissions}.',

    viewChannel: 'Ver canal',
    sendMessages: 'Enviar mensagens',
    createPublicThreads: 'Criar tópicos públicos',
    sendMessagesInThreads: 'Enviar mensagens em tópicos',
    readMessageHistory: 'Ver histórico de mensagens',
    embedLinks: 'Inserir links',
    attachFiles: 'Anexar arquivos',

    forModerators: 'Isso é para moderadores de um servidor que me adicionou: exige a permissão Gerenciar servidor.',
    orModeratorRole: 'Um cargo de moderador também serve.',
    serverMayNotCrawl:
      'Todos os servidores compartilham um índice, e quem hospeda o bot não permitiu que este o atualize.',
    crawlBusy: 'Já há outra atualização em andamento. {/status} mostra como ela está.',
    crawlCoolingDown: 'A última atualização terminou há pouco. A próxima poderá começar {when}.',
    crawlEnded: 'Essa atualização já terminou.',
    crawlCancelling: 'Cancelando. A próxima atualização continuará de onde esta parar.',
    crawlCancelled: 'Cancelada.',

    forgotten:
      'Apaguei tudo o que guardava das suas perguntas, então os botões das suas respostas não funcionam mais. As mensagens que já estão no Discord continuam lá até serem apagadas.',
    forgottenButRunning: 'Uma das suas perguntas ainda não parou. Use {/forget} de novo daqui a um minuto.',

    help: `Pergunte sobre os deuses, heróis, criaturas e histórias de qualquer cultura. Mostro meu raciocínio em um tópico e depois respondo com fontes e uma imagem. Minhas fontes estão em inglês, o idioma que entendo melhor.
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
    helpForModerators: `### Para moderadores
- {/status} mostra o índice, a fila e os modelos
- {/recrawl} atualiza o índice a partir da Wikipédia`,
    helpOnPrivacy: `### Privacidade
- Ative \`privado\` em um comando e só você verá a resposta
- {/forget} apaga o que guardo das suas perguntas`,
    privacyPolicy: 'Política de privacidade',
    contact: 'Contato',
  },
};
