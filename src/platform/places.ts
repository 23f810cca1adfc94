import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import envPaths from 'env-paths';

/** The installed package, which is also the built-in pack. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

/** The built form of `src/…/NAME.entry.ts`, for starting it as a process. */
export function entryScript(name: string): string {
  return join(packageRoot(), 'dist', `${name}.js`);
}

/** Progress, installed packs and backups. */
export function dataFolder(): string {
  return resolve(process.env.ENCAP_KATA_HOME || envPaths('encap-kata', { suffix: '' }).config);
}

/** What can be made again. It may be missing or read-only at any time. */
export function cacheFolder(): string {
  return join(dataFolder(), 'cache');
}

/** Each folder in here whose name does not start with a dot is an installed pack. */
export function installedPacksFolder(): string {
  return join(dataFolder(), 'packs');
}

export function workspacesFolder(): string {
  return resolve(process.env.ENCAP_KATA_WORKSPACE || join(homedir(), 'encap-kata'));
}
