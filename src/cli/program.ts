import { Command, CommanderError, Option } from 'commander';
import { EXIT } from './terminal.js';

export async function runProgram(args: string[]): Promise<number> {
  let code: number = EXIT.ok;
  const program = new Command('promptheon').exitOverride();
  program
    .command('start')
    .addOption(new Option('--role <role>').choices(['all', 'bot', 'worker']).default('all'))
    .action(async (options) => {
      code = await (await import('./start.js')).start(options);
    });
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  }
  return code;
}
