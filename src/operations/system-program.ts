import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { UserError } from '../lore/user-error.js';

const run = promisify(execFile);

export interface SystemProgram {
  /** The command, which is also the name of Debian's package. */
  name: string;
  brew: string;
  /** Another way out, for the error: "or …". */
  otherwise: string;
}

/** Installs a missing program where that takes no password (as root, with apt); elsewhere says what to install. */
export async function ensureProgram(program: SystemProgram, say: (news: string) => void): Promise<void> {
  if (await isInstalled(program.name)) return;
  if (process.getuid?.() === 0 && (await isInstalled('apt-get'))) {
    say(`Installing ${program.name} with apt-get.`);
    const install = `apt-get install -y -qq --no-install-recommends ${program.name}`;
    await run('sh', ['-c', `apt-get update -qq; DEBIAN_FRONTEND=noninteractive ${install}`]).catch(() => {});
    if (await isInstalled(program.name)) return;
  }
  throw new UserError(adviceOnInstalling(program));
}

export function adviceOnInstalling({ name, brew, otherwise }: SystemProgram): string {
  return `${name} is not installed: run "sudo apt install ${name}" or "brew install ${brew}", ${otherwise}.`;
}

export function isInstalled(name: string): Promise<boolean> {
  return run(name, ['--version']).then(
    () => true,
    () => false,
  );
}
