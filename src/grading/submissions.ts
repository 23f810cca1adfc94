import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { languageOfFile } from '../engines/index.ts';
import { unpackArchive } from '../platform/archive.ts';
import { entriesOf, isFolder, isLitter, listFiles } from '../platform/file-tree.ts';
import { limits } from '../platform/limits.ts';
import { errorMessage, UserError } from '../platform/user-error.ts';

export interface Submission {
  readonly name: string;
  readonly path: string;
}

/** A submission's source files: from the path inside the submission to the path on disk. */
export type HandedIn = ReadonlyMap<string, string>;

const archiveName = /\.(zip|tgz|tar\.gz)$/i;

/** Temporary folders, which last until `clear` or until the process exits. */
export class Unpacker {
  readonly #folders: string[] = [];

  /** Only sources and archives are written, with the top folders, so no other file can fail a submission. */
  async unpack(archive: string): Promise<string> {
    const folder = mkdtempSync(join(tmpdir(), 'encap-kata-grade-'));
    if (this.#folders.push(folder) === 1) process.on('exit', this.clear);
    const isUseful = (name = ''): boolean => languageOfFile(name) !== undefined || archiveName.test(name);
    const topFolders = new Set<string>();
    await unpackArchive(archive, folder, archive, (parts) => {
      if (parts.some(isLitter)) return false;
      // A student who handed in no source still gets a row.
      if (parts.length > 1 && !isUseful(parts.at(-1))) topFolders.add(join(folder, parts[0] ?? ''));
      return isUseful(parts.at(-1));
    });
    for (const top of topFolders) mkdirSync(top, { recursive: true });
    return folder;
  }

  readonly clear = (): void => {
    process.off('exit', this.clear);
    for (const folder of this.#folders.splice(0)) {
      try {
        rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      } catch {
        // A virus scanner that holds one file must not cost the class its grades.
      }
    }
  };
}

/** With `each`, or where a path ends in `*` (Windows shells leave that as it is), every entry in it is a submission. */
export async function findSubmissions(
  paths: readonly string[],
  each: boolean,
  unpacker: Unpacker,
): Promise<Submission[]> {
  const found: string[] = [];
  for (const given of paths) {
    const starred = basename(given) === '*' && !existsSync(given);
    const path = starred ? dirname(given) : given;
    if (!existsSync(path)) throw new UserError(`${path} does not exist.`, 'Check the path. Nothing was graded.');
    if (!each && !starred) {
      if (basename(path) !== '__MACOSX') found.push(path);
      continue;
    }
    const folder = isFolder(path) ? path : await unpacker.unpack(path);
    const entries = entriesOf(folder).filter(
      (entry) => !entry.isFile() || archiveName.test(entry.name) || languageOfFile(entry.name),
    );
    found.push(...entries.map(({ name }) => join(folder, name)));
  }
  if (found.length === 0)
    throw new UserError('There are no submissions there.', 'Give a folder or a zip for each student.');
  const uses = new Map<string, number>();
  const nameOf = (path: string): string => basename(resolve(path));
  for (const path of found) uses.set(nameOf(path), (uses.get(nameOf(path)) ?? 0) + 1);
  return found.map((path) => ({ path, name: uses.get(nameOf(path)) === 1 ? nameOf(path) : path }));
}

/** Looks inside the archives in a folder too, as a learning platform puts each student's zip in a folder. */
export async function sourcesIn(
  path: string,
  unpacker: Unpacker,
  depth = 0,
): Promise<{ files: HandedIn; notes: string[] }> {
  if (!isFolder(path) && languageOfFile(path)) return { files: new Map([[basename(path), path]]), notes: [] };
  const folder = isFolder(path) ? path : await unpacker.unpack(path);
  const wanted = (file: string, kind: string): boolean =>
    kind === 'folder' || !!languageOfFile(file) || (depth < 2 && archiveName.test(file));
  const files = new Map<string, string>();
  const notes: string[] = [];
  // A link could lead to another student's work, or to the solution.
  for (const file of listFiles(folder, { links: 'skip', maxFiles: limits.packFiles, wanted })) {
    if (languageOfFile(file)) {
      files.set(file, join(folder, file));
      continue;
    }
    try {
      const inner = await sourcesIn(join(folder, file), unpacker, depth + 1);
      for (const [name, onDisk] of inner.files) files.set(`${file}/${name}`, onDisk);
      notes.push(...inner.notes);
    } catch (error) {
      notes.push(`${file} could not be opened: ${errorMessage(error)}`);
    }
  }
  return { files, notes };
}
