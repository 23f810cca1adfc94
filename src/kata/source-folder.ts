import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Language, Sources } from '../engines/index.ts';
import { createFile, listFiles } from '../platform/file-tree.ts';
import { limits } from '../platform/limits.ts';
import { readText } from '../platform/text-file.ts';

/** Where editors and build tools put their output. Deeper down, such a name is a package like any other. */
const outputFolders: readonly string[] = ['out', 'target', 'build', 'bin', 'dist'];

/** A folder of the learner's source files in one language. */
export class SourceFolder {
  readonly path: string;
  readonly #language: Language;
  readonly #ignored: readonly string[];

  /** An output folder's name is not ignored where one of the `expected` paths is in it. */
  constructor(path: string, language: Language, expected: readonly string[]) {
    this.path = path;
    this.#language = language;
    this.#ignored = outputFolders.filter((name) => !expected.some((file) => file.startsWith(`${name}/`)));
  }

  list(): { readonly files: readonly string[]; readonly folders: readonly string[] } {
    const folders = [''];
    const wanted = (path: string, kind: 'file' | 'folder'): boolean => {
      if (kind === 'file') return this.#language.isSource(path);
      if (this.#ignored.includes(path)) return false;
      folders.push(path);
      return true;
    };
    return { files: listFiles(this.path, { links: 'follow', maxFiles: limits.sourceFiles, wanted }), folders };
  }

  read(files: readonly string[] = this.list().files): Sources {
    return Object.fromEntries(files.map((file) => [file, readText(join(this.path, file))]));
  }

  savedAt(file: string): number | undefined {
    return statSync(join(this.path, file), { throwIfNoEntry: false })?.mtimeMs;
  }

  /** Adds the files that are not there, and the language's editor settings. It never overwrites. */
  add(files: Readonly<Record<string, string | Uint8Array>>, projectName: string): void {
    for (const [file, content] of Object.entries({ ...this.#language.projectFiles(projectName), ...files })) {
      createFile(join(this.path, file), content);
    }
  }
}
