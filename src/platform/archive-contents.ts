import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { limits } from './limits.ts';
import { UserError } from './user-error.ts';

export interface EntryHeader {
  readonly name: string;
  readonly kind: 'file' | 'folder' | 'link';
  readonly bytes: number;
}

/** Given the parts of an entry's path. What is not wanted is neither written nor counted as a file. */
export type Wanted = (parts: readonly string[]) => boolean;

/** What an archive holds. Every entry is vetted on the way in, so a refused archive has written nothing. */
export class ArchiveContents {
  readonly #label: string;
  readonly #wanted: Wanted;
  readonly #files = new Map<string, () => Uint8Array>();
  readonly #folders = new Set<string>();
  #entries = 0;
  #bytes = 0;

  constructor(label: string, wanted: Wanted = () => true) {
    this.#label = label;
    this.#wanted = wanted;
  }

  /** `read` is called only when writing, and must give no more than `header.bytes`. */
  add(header: EntryHeader, read: () => Uint8Array): void {
    this.#bytes += header.bytes;
    if (this.#bytes > limits.unpackedBytes) throw this.tooLarge();

    const parts = this.#partsOf(header.name);
    if (!this.#wanted(parts)) return;
    if (++this.#entries > limits.packFiles) throw this.#overLimit(`holds more than ${limits.packFiles} files`);
    if (parts.some((part) => part === '__MACOSX' || part.startsWith('._'))) return;
    if (header.kind === 'link') {
      throw new UserError(
        `${this.#label} holds a link or special file: ${header.name}`,
        'Put a copy of the real file in its place, and make the archive again.',
      );
    }
    if (parts.length === 0) return;
    const depth = header.kind === 'folder' ? parts.length : parts.length - 1;
    for (let end = 1; end <= depth; end++) this.#folders.add(join(...parts.slice(0, end)));
    if (this.#folders.size > limits.packFiles) throw this.#overLimit(`holds more than ${limits.packFiles} folders`);
    if (header.kind === 'file') this.#files.set(join(...parts), read);
  }

  async writeTo(folder: string): Promise<void> {
    const clash = [...this.#files.keys()].find((path) => this.#folders.has(path));
    if (clash) throw this.damaged(`${clash} is both a file and a folder`);
    await mkdir(folder, { recursive: true });
    for (const path of this.#folders) await mkdir(join(folder, path), { recursive: true });
    for (const [path, read] of this.#files) await writeFile(join(folder, path), read(), { flag: 'wx' });
  }

  tooLarge(): UserError {
    return this.#overLimit(`unpacks to more than ${limits.unpackedBytes / 1024 / 1024} MiB`);
  }

  damaged(reason: string): UserError {
    return new UserError(`${this.#label} is damaged: ${reason}.`, 'Download it again, or make it again.');
  }

  #partsOf(name: string): string[] {
    const parts = name.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
    if (/^([\\/]|[a-z]:)/i.test(name) || name.includes('\0') || parts.some((part) => /^\.\.[. ]*$/.test(part))) {
      throw new UserError(
        `${this.#label} holds a path that leads outside it: ${name}`,
        'Make the archive again from inside the folder it should hold.',
      );
    }
    if (parts.length > limits.nesting) throw this.#overLimit(`nests folders more than ${limits.nesting} deep`);
    return parts;
  }

  #overLimit(how: string): UserError {
    return new UserError(
      `${this.#label} is over the limit: it ${how}.`,
      'Leave out what is not needed, such as node_modules and build output.',
    );
  }
}
