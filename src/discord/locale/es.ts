import type { Language } from './language.js';

/** Model-translated from en.ts. */
export const es: Language = {
  about: 'Dioses y mitos: respuestas con fuentes e imágenes de sus relaciones',
  askAboutMessage: 'Preguntar a Promptheon',

  terms: {
    ask: [
      'preguntar',
      'Pregunta sobre dioses y mitos, sigue el razonamiento y recibe una respuesta con fuentes e imagen',
    ],
    deity: ['deidad', 'La ficha de un dios, héroe, criatura, grupo, lugar, objeto o relato'],
    family: ['familia', 'El árbol genealógico de un dios, héroe o criatura'],
    connect: ['conectar', 'La cadena documentada más corta entre dos nombres'],
    help: ['ayuda', 'Lo que sé hacer, con preguntas de ejemplo'],
    forget: ['olvidar', 'Borra todo lo que guardo de tus preguntas'],
    recrawl: ['actualizar', 'Moderadores: actualiza el índice desde Wikipedia'],
    status: ['estado', 'Moderadores: el índice, la cola y los modelos'],
    question: ['pregunta', '¿Qué quieres saber?'],
    name: ['nombre', 'A quién o qué buscar'],
    depth: ['generaciones', 'Cuántas generaciones hacia arriba y hacia abajo'],
    from: ['desde', 'Dónde empieza la cadena'],
    to: ['hasta', 'Dónde termina'],
    private: ['privado', 'Muestra la respuesta solo a ti'],
    portal: ['lista', 'Solo esta lista de deidades'],
    page: ['deidad', 'Solo esta página'],
    full: ['completo', 'Vuelve a leer todas las páginas, hayan cambiado o no'],
  },

  words: {
    stop: 'Detener',
    cancel: 'Cancelar',
    cancelCrawl: 'Cancelar la actualización',
    followUp: 'Seguir preguntando',
    showAll: 'Ver todo',
    sources: 'Fuentes',
    explore: 'Explorar',
    previous: 'Anterior',
    next: 'Siguiente',
    readAbout: 'Leer sobre…',
    readAboutRange: 'Leer sobre: de {first} a {last}',
    followUpLabel: '¿Qué más quieres saber?',
    followUpExample: '¿Y quiénes son sus hijos?',
    shortenLabel: 'El mensaje es largo. ¿Cuál es la pregunta?',

    nextInQueue: 'Siguiente en la cola…',
    placeInQueue: 'Número {place} en la cola…',
    lookingUp: 'Buscando…',
    researching: 'Investigando…',
    researchingInThread: 'Investigando… Mi razonamiento está en el hilo.',
    tryingAgain: '{trouble} Lo intento de nuevo…',
    stopped: 'Detenido.',
    threadName: 'Una pregunta para Promptheon',
    threadDone: 'Listo: la respuesta es el mensaje de arriba. Usa {/ask} aquí para seguir preguntando.',
    threadFailed: 'No he podido terminar esta.',
    ready: 'Tu respuesta está lista.',
    familyHeading: 'La familia de {name}',
    chainHeading: 'De {from} a {to}',

    byModel: 'Respuesta de {model}',
    withoutModel: 'Respuesta sin modelo de lenguaje',
    answeredBefore: '{author} (respuesta guardada)',
    imageCredit: 'Créditos de la imagen',
    relations: 'Relaciones',
    moreUnderSources: 'y {count} más en **Fuentes**',
    inThePicture: 'En la imagen',
    citedInTheAnswer: 'Citado en la respuesta',
    accountsDiffer: 'las versiones difieren',
    accordingTo: 'según {tradition}',
    shareARole: '{one} y {other} comparten un papel: {role}',
    noSources: 'Esta respuesta no tiene fuentes.',
    pageOf: 'Página {page} de {pages}',
    explorerFile:
      'Descarga este archivo y ábrelo en un navegador para ampliar el grafo, buscar y filtrar. No necesita conexión.',

    blankQuestion: 'La pregunta está vacía: escribe una, como "Who are the Norse goddesses?"',
    longQuestion: 'La pregunta tiene {length} caracteres: acórtala a {limit} o menos.',
    blankMessage: 'Ese mensaje no tiene texto que pueda leer. Escribe la pregunta con {/ask}.',
    queueFull: 'Mi cola está llena ahora mismo. Inténtalo de nuevo en unos minutos.',
    memberLimit: 'Has llegado a tu límite por hora. Podrás volver a preguntar {when}.',
    serverLimit: 'Este servidor ha llegado a su límite por hora. Podrás volver a preguntar {when}.',
    noQueue: 'No puedo acceder a mi cola. Si no aparece una respuesta aquí en unos minutos, vuelve a preguntar.',
    noIndex: 'Ahora mismo no puedo acceder a mi biblioteca de deidades.',
    wentWrong: 'Algo ha fallado por mi parte.',
    tryLater: '{trouble} Inténtalo de nuevo en unos minutos.',
    interrupted: 'Me han interrumpido cada vez que trabajaba en esto. Inténtalo más tarde.',
    unknownCommand: 'Eso no lo conozco. {/help} muestra lo que sé hacer.',
    notYoursToStop: 'Solo quien preguntó, o un moderador, puede detener esto.',
    alreadyFinished: 'Esa ya ha terminado.',
    expired:
      'Lo siento, esta respuesta ha caducado: solo guardo los detalles un tiempo. ¡Pregunta de nuevo para tener otra!',
    earlierForgotten: 'Ya no recuerdo la respuesta anterior, así que he tomado esta pregunta por separado.',
    blockedByAutoMod:
      'Discord no ha aceptado mi respuesta. El AutoMod de este servidor ha bloqueado una palabra o un enlace.',
    refused: 'Discord no ha aceptado mi respuesta (error {code}). Quien me aloja encontrará el motivo en mi registro.',
    pictureNotDrawn: 'Esta vez no he podido dibujar la imagen.',
    pictureTooLarge: 'La imagen es demasiado grande para enviarla aquí.',
    pictureRefused: 'Discord no ha aceptado la imagen.',
    explorerTooLarge: 'El explorador es demasiado grande para enviarlo aquí.',
    tooManyThreads: 'Este servidor tiene tantos hilos abiertos como permite Discord.',
    needForThread: 'Para mostrar mi razonamiento en un hilo necesito permiso en este canal: {permissions}.',
    needForPicture: 'Para mostrar la imagen necesito permiso en este canal: {permissions}.',
    needForExplorer: 'Para enviar el explorador necesito permiso en este canal: {permissions}.',

    viewChannel: 'Ver canal',
    sendMessages: 'Enviar mensajes',
    createPublicThreads: 'Crear hilos públicos',
    sendMessagesInThreads: 'Enviar mensajes en hilos',
    readMessageHistory: 'Leer el historial de mensajes',
    embedLinks: 'Insertar enlaces',
    attachFiles: 'Adjuntar archivos',

    forModerators:
      'Eso es para moderadores de un servidor que me haya añadido: requiere el permiso Gestionar servidor.',
    orModeratorRole: 'También sirve un rol de moderador.',
    serverMayNotCrawl:
      'Todos los servidores comparten un índice, y quien aloja el bot no ha permitido que este lo actualice.',
    crawlBusy: 'Ya hay otra actualización en marcha. {/status} muestra cómo va.',
    crawlCoolingDown: 'La última actualización terminó hace poco. La siguiente podrá empezar {when}.',
    crawlEnded: 'Esa actualización ya ha terminado.',
    crawlCancelling: 'Cancelando. La próxima actualización seguirá donde se detenga esta.',
    crawlCancelled: 'Cancelada.',

    forgotten:
      'He borrado todo lo que guardaba de tus preguntas, así que los botones de tus respuestas ya no funcionan. Los mensajes que ya están en Discord siguen ahí hasta que se borren.',
    forgottenButRunning: 'Una de tus preguntas aún no se ha detenido. Vuelve a usar {/forget} dentro de un minuto.',

    help: `Pregunta por los dioses, héroes, criaturas y relatos de cualquier cultura. Muestro mi razonamiento en un hilo y luego respondo con fuentes y una imagen. Mis fuentes están en inglés, y es el idioma que mejor entiendo.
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
    helpForModerators: `### Para moderadores
- {/status} muestra el índice, la cola y los modelos
- {/recrawl} actualiza el índice desde Wikipedia`,
    helpOnPrivacy: `### Privacidad
- Activa \`privado\` en un comando y solo tú verás la respuesta
- {/forget} borra lo que guardo de tus preguntas`,
    privacyPolicy: 'Política de privacidad',
    contact: 'Contacto',
  },
};
