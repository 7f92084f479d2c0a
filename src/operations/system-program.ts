import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { UserError } from '../base/errors.js';

const run = promisify(execFile);
/** Enough to install a package over a slow line. */
const PROGRAM_MS = 15 * 60_000;

export interface SystemProgram {
  /** The command, which is also the name of Debian's package. */
  name: string;
  brew: string;
  /** Another way out, for the error: "or …". */
  otherwise: string;
}

let listsUpdated: Promise<boolean> | undefined;

/** Installs a missing program where it may; elsewhere says what to install. */
export async function ensureProgram(program: SystemProgram, say: (news: string) => void): Promise<void> {
  if (await isInstalled(program.name)) return;
  await installWithApt([program.name], say);
  if (!(await isInstalled(program.name))) throw new UserError(adviceOnInstalling(program));
}

/** Tries only where that takes no password: as root, on a system with apt. */
export async function installWithApt(packages: string[], say: (news: string) => void): Promise<boolean> {
  if (process.getuid?.() !== 0 || !(await isInstalled('apt-get'))) return false;
  say(`Installing ${packages.join(', ')} with apt-get.`);
  listsUpdated ??= succeeds('apt-get', ['update', '-qq']);
  await listsUpdated;
  const flags = ['-y', '-qq', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=120'];
  return succeeds('env', ['DEBIAN_FRONTEND=noninteractive', 'apt-get', 'install', ...flags, ...packages]);
}

export function adviceOnInstalling({ name, brew, otherwise }: SystemProgram): string {
  return `${name} is not installed: run "sudo apt install ${name}" or "brew install ${brew}", ${otherwise}.`;
}

export function isInstalled(name: string): Promise<boolean> {
  return succeeds(name, ['--version']);
}

export function succeeds(command: string, args: string[]): Promise<boolean> {
  return run(command, args, { timeout: PROGRAM_MS }).then(
    () => true,
    () => false,
  );
}
