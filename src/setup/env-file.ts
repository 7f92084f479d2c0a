import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'dotenv';
import { messageOf, UsageError } from '../base/errors.js';

interface EnvFile {
  values: Record<string, string>;
  warnings: string[];
}

const SHELL_PREFIX = /^(?:set\s+|\$env:)/i;
/** dotenv would cut such a value at the `#`, though passwords hold them and Docker keeps them. */
const HASH_IN_BARE_VALUE = /^([^#=]+=\s*)([^\s"'`#]+#[^\s']*)/;

/** Reads `.env` as editors and shells on any system save it. */
export function readEnvFile(folder: string): EnvFile {
  const path = join(folder, '.env');
  // A folder of that name is usually a Python environment.
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    const isMisnamed = existsSync(`${path}.txt`);
    return { values: {}, warnings: isMisnamed ? ['.env.txt is not read: rename it to .env.'] : [] };
  }

  const file: EnvFile = { values: {}, warnings: [] };
  for (const [index, raw] of readText(path)
    .split(/\r\n?|\n/)
    .entries()) {
    const line = raw.trim().replace(SHELL_PREFIX, '').replace(HASH_IN_BARE_VALUE, "$1'$2'");
    if (line === '' || line.startsWith('#')) continue;
    const entries = Object.entries(parse(line));
    if (entries.length === 0) file.warnings.push(`Line ${index + 1} of .env is ignored: write it as NAME=value.`);
    // A blank left over from the example file must not undo a value given above it.
    for (const [name, value] of entries) file.values[name] = value || (file.values[name] ?? '');
  }
  return file;
}

function readText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`.env cannot be read (${messageOf(error)}): check its permissions.`);
  }
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  // Zero bytes come from UTF-16 without a mark, which PowerShell's >> also appends to a UTF-8 file.
  return new TextDecoder(encoding).decode(bytes).replace(/[\0\p{Cf}]/gu, '');
}
