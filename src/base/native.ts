import { createRequire } from 'node:module';
import { messageOf, UserError } from './errors.js';

type System = Pick<NodeJS.Process, 'platform' | 'arch'>;

/** Loads a package with native code when it is first needed, so that all else runs where it cannot. */
export function loadNative<Package>(name: string, otherwise = ''): Package {
  try {
    return createRequire(import.meta.url)(name);
  } catch (error) {
    throw new UserError(`${whyNotLoaded(name, error)} ${otherwise}`.trim(), { cause: error });
  }
}

/** The cause, and the mend that fits it. */
export function whyNotLoaded(name: string, error: unknown, { platform, arch }: System = process): string {
  const [reason = ''] = messageOf(error).split('\n');
  if ((error as NodeJS.ErrnoException).code !== 'ERR_DLOPEN_FAILED') {
    const mend =
      platform === 'win32' && arch !== 'x64'
        ? 'use the x64 build of Node.js, WSL or Docker'
        : 'delete node_modules and install again on this machine, or use Docker';
    return `${name} has no build here for ${platform} on ${arch}: ${mend}.`;
  }
  if (platform === 'win32') {
    return `${name} needs the Visual C++ runtime: install it from https://aka.ms/vs/17/release/vc_redist.${arch}.exe.`;
  }
  const mend = platform === 'linux' ? 'use a recent Linux with glibc, such as Debian' : 'update the system';
  return `${name} cannot load on this system (${reason}): ${mend}, or use Docker.`;
}
