import { createRequire } from 'node:module';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { UsageError } from '../base/errors.js';
import { CARD_KINDS, CARDS, type CardKind, type CardRow, cardRequest } from '../research/card-table.js';
import { EXIT } from './terminal.js';

type Choose = (run: () => Promise<number>) => void;

const EXAMPLES = `
Example:
  promptheon ask "Who are the goddesses of love?"

Settings come from the environment or from .env in this folder; ask needs none.
Exit codes: 0 done, 1 failed, 2 bad usage or settings.`;

/** Each command's code is loaded only when it runs. Gives the exit code. */
export async function runProgram(args: string[]): Promise<number> {
  let run: (() => Promise<number>) | undefined;
  const program = declareCommands((chosen) => {
    run = chosen;
  });
  try {
    program.parse(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return EXIT.ok;
    if (error.code === 'commander.help') return EXIT.usage;
    throw new UsageError(
      usageLine(
        error,
        program.commands.find((command) => command.name() === args[0]),
      ),
    );
  }
  return run?.() ?? EXIT.usage;
}

export function declareCommands(choose: Choose): Command {
  const { version, description } = createRequire(import.meta.url)('#package');
  const program = new Command('promptheon')
    .description(description)
    .version(version)
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: () => {} })
    .exitOverride();

  withAnswerFlags(program.command('ask'))
    .description('answer a question, with sources and a picture')
    .argument('[question...]')
    .option('--batch', 'with --json: read one question a line from stdin, and print one object a line')
    .action((words, flags, command) => {
      if (flags.batch) return choose(async () => (await import('./batch.js')).askBatch(words, flags));
      if (words.length === 0) command.error("missing required argument 'question'");
      choose(async () => (await import('./answers.js')).ask(words.join(' '), flags));
    });

  for (const kind of CARD_KINDS) declareCard(program, kind, choose);

  program
    .command('quiz')
    .description('play a quiz, with a source for every answer')
    .option('--culture <culture>', 'ask of one culture only', notBlank)
    .option('--count <number>', 'how many questions', wholeNumber(1, 1000), 10)
    .option('--seed <number>', 'the same seed gives the same game', wholeNumber(0, Number.MAX_SAFE_INTEGER))
    .option('--json', 'print one question a line, with its answer, and play nothing')
    .action((flags) => choose(async () => (await import('./quiz.js')).quiz(flags)));

  program
    .command('start')
    .description('run the Discord bot and its workers')
    .addOption(new Option('--role <role>', 'which of them to run').choices(['all', 'bot', 'worker']).default('all'))
    .action((flags) => choose(async () => (await import('./start.js')).start(flags)));

  program
    .command('serve')
    .description('run the web app, with no Discord')
    .option('--port <number>', 'the port to listen on, or 0 for any free one (default: WEB_PORT)')
    .action((flags) => choose(async () => (await import('./serve.js')).serve(flags)));

  program
    .command('crawl')
    .description('build or refresh the index from Wikipedia')
    .option('--portal <title>', 'only this list of deities', notBlank)
    .option('--deity <title>', 'only this deity', notBlank)
    .option('--full', 'read every page again, changed or not')
    .option('--force', 'publish even a result that lost much of the index')
    .option('--dump <file>', 'read a MediaWiki XML export (plain or gzip) instead of the API', notBlank)
    .addOption(
      new Option('--undo', 'bring back the index before the last crawl').conflicts([
        'portal',
        'deity',
        'full',
        'force',
        'dump',
      ]),
    )
    .option('--json', 'print the report as JSON')
    .action((flags) => choose(async () => (await import('./crawl.js')).crawl(flags)));

  program
    .command('export')
    .description('print the index as JSON Lines')
    .action(() => choose(async () => (await import('./backup.js')).exportToStdout()));

  program
    .command('import')
    .description('replace the index with an exported one')
    .argument('<file>', 'made by export, plain or gzip', notBlank)
    .action((file) => choose(async () => (await import('./backup.js')).importFile(file)));

  program
    .command('doctor')
    .description('check each setting and service, and say how to mend it')
    .option('--live', 'also put one real question, with a tool, to each model')
    .action((flags) => choose(async () => (await import('./doctor/doctor.js')).doctor(flags)));

  return program;
}

function declareCard(program: Command, kind: CardKind, choose: Choose): void {
  const { help, names, options }: CardRow = CARDS[kind];
  const command = withAnswerFlags(program.command(kind)).description(help);
  for (const [at, name] of names.entries()) {
    // A lone name may be several words with no quotes round them.
    if (names.length === 1) command.argument(`<${name}...>`);
    else command.argument(`<${name}>`, at === 0 ? 'a name, in quotes if it has several words' : 'another name');
  }
  for (const option of options) command.option(`--${option.name} <${option.placeholder}>`, option.help);
  command.action(() => {
    const flags = command.opts();
    const typed = names.length === 1 ? [command.args.join(' ')] : command.args;
    const request = cardRequest(kind, (field) => typed[names.indexOf(field)] ?? flags[field]);
    choose(async () => (await import('./answers.js')).showCard(request, flags));
  });
}

function withAnswerFlags(command: Command): Command {
  const colourings = ['pantheon', 'connections'];
  return command
    .option('--json', 'print the answer, graph and steps as JSON')
    .option('--out <file>', 'a .png, .svg, .html or .graphml file (default: graph.png; none with --json)')
    .addOption(new Option('--theme <theme>', 'of the picture (default: PICTURE_THEME)').choices(['dark', 'light']))
    .addOption(new Option('--colour-by <what>', 'what the colours show').choices(colourings))
    .addOption(new Option('--color-by <what>').choices(colourings).hideHelp());
}

function notBlank(value: string): string {
  if (value.trim() === '') throw new InvalidArgumentError('It is blank.');
  return value;
}

function wholeNumber(least: number, most: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function usageLine({ message }: CommanderError, command: Command | undefined): string {
  // What follows the = of an unknown flag may be a token.
  const fault = message.replace(/^error: /, '').replace(/^(unknown option '[^=]*)=.*'/s, "$1'");
  const help = ['promptheon', command?.name(), '--help'].filter(Boolean).join(' ');
  return `${fault.charAt(0).toUpperCase()}${fault.slice(1)}${/[.)]$/.test(fault) ? '' : '.'} See "${help}".`;
}
