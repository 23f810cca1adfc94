import { type Dirent, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { limits } from './limits.ts';
import { errorCode, errorMessage, UserError } from './user-error.ts';

export interface Walk {
  /** A pack may not reach outside itself. A learner may link their own files as they like. */
  readonly links: 'refuse' | 'follow' | 'skip';
  readonly maxFiles: number;
  readonly wanted?: (path: string, kind: 'file' | 'folder') => boolean;
}

/** A folder's entries in one order on every system, less hidden ones and archive litter. None if it is missing. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !isLitter(name))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return [];
    throw new UserError(`${folder} cannot be read: ${errorMessage(error)}`, 'Check that you may read it.');
  }
}

export function isLitter(name: string): boolean {
  return name.startsWith('.') || name === '__MACOSX' || name === 'node_modules';
}

/** The files under `root`, as relative paths with `/`. */
export function listFiles(root: string, { links, maxFiles, wanted = () => true }: Walk): string[] {
  const files: string[] = [];
  let seen = 0;
  const walk = (prefix: string, depth: number): void => {
    if (depth > limits.nesting) {
      throw new UserError(`${root} has folders over ${limits.nesting} deep.`, 'Remove the deep folders or links.');
    }
    for (const entry of entriesOf(join(root, prefix))) {
      const path = prefix + entry.name;
      if (entry.isSymbolicLink() && links === 'refuse') {
        throw new UserError(`${join(root, path)} is a link, which a pack may not hold.`, 'Put a copy in its place.');
      }
      const stats =
        entry.isSymbolicLink() && links === 'follow' ? statSync(join(root, path), { throwIfNoEntry: false }) : entry;
      if (stats?.isDirectory() && wanted(path, 'folder')) walk(`${path}/`, depth + 1);
      else if (stats?.isFile() && wanted(path, 'file')) files.push(path);
      if (files.length > maxFiles) throw tooMany(root, maxFiles);
      if (++seen > limits.packFiles) throw tooMany(root, limits.packFiles);
    }
  };
  walk('', 0);
  return files;
}

function tooMany(root: string, limit: number): UserError {
  return new UserError(
    `${root} is over the limit of ${limit} files.`,
    'Check that this is the right folder, and move away what does not belong.',
  );
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Writes a file unless one is there already, and says whether it did. */
export function createFile(path: string, content: string | Uint8Array): boolean {
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(path, content, { flag: 'wx' });
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  }
}
