import { UsageError } from '../base/errors.js';
import { declareCommands } from './program.js';

/** The scripts of package.json that run the command. */
const SCRIPTS = ['ask', 'start', 'web', 'promptheon'];

/** Without `--`, npm keeps a flag for itself and passes on only its value, which would become part of the question. */
export function refuseFlagsKeptByNpm([name, ...args]: string[], environment = process.env): void {
  const script = environment.npm_lifecycle_event ?? '';
  if (!SCRIPTS.includes(script) || environment.npm_package_name !== 'promptheon') return;
  const command = declareCommands(() => {}).commands.find((each) => each.name() === name);
  const kept = command?.options.find(
    (option) => environment[`npm_config_${option.name().replaceAll('-', '_')}`] && !args.includes(option.long ?? ''),
  );
  if (!kept) return;
  const start = `npm run ${script} --${script === 'promptheon' ? ` ${name}` : ''}`;
  throw new UsageError(`npm kept ${kept.long} for itself. Put -- before the arguments: ${start} … ${kept.flags}`);
}
