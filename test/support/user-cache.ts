import { homedir } from 'node:os';
import { join } from 'node:path';

/** A folder that outlives a test run, for what is slow to download. */
export const userCache = (name) => join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'promptheon', name);
