import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { entriesOf } from '../../platform/file-tree.ts';
import { nearest } from '../../platform/nearest.ts';
import { installedPacksFolder } from '../../platform/places.ts';
import { errorCode, UserError } from '../../platform/user-error.ts';

export const builtInName = 'core';

/**
 * No system swaps two folders in one step, so the old pack first moves aside. The catalog still reads it under this
 * name, which sorts before every pack's own: a process killed at any moment leaves one whole version in use.
 */
const asidePrefix = '(old) ';
const scratchName = /^\.staging-(\d+)-/;

/** The folder of installed packs. A pack arrives, changes and leaves only by the rename of its whole folder. */
export class Shelf {
  readonly #folder = installedPacksFolder();

  private constructor() {}

  /** First tidies up after any process that was killed. */
  static async open(): Promise<Shelf> {
    const shelf = new Shelf();
    for (const entry of existsSync(shelf.#folder) ? readdirSync(shelf.#folder) : []) {
      const owner = scratchName.exec(entry)?.[1];
      if (owner && !isRunning(Number(owner))) discard(shelf.folderOf(entry));
      if (entry.startsWith(asidePrefix)) await shelf.#settle(entry.slice(asidePrefix.length));
    }
    return shelf;
  }

  names(): string[] {
    return entriesOf(this.#folder).flatMap((entry) => (entry.isDirectory() ? [entry.name] : []));
  }

  /** The name under which it is installed. Case is ignored, as some disks ignore it. */
  find(name: string): string | undefined {
    const folded = (text: string) => text.normalize().toLowerCase();
    return this.names().find((installed) => folded(installed) === folded(name));
  }

  require(name: string): string {
    const installed = this.find(name);
    if (installed) return installed;
    if (name === builtInName) {
      throw new UserError(`"${name}" is the built-in pack.`, 'It comes and goes with encap-kata itself.');
    }
    const guess = nearest(name, this.names());
    const suggestion = guess ? `Did you mean "${guess}"? ` : '';
    throw new UserError(
      `No pack called "${name}" is installed.`,
      `${suggestion}"encap-kata pack list" shows them all.`,
    );
  }

  folderOf(name: string): string {
    return join(this.#folder, name);
  }

  /** Lends an empty folder on the same disk as the packs, so that what is made in it can be renamed into place. */
  async withScratch<T>(work: (scratch: string) => Promise<T>): Promise<T> {
    mkdirSync(this.#folder, { recursive: true });
    const scratch = mkdtempSync(this.folderOf(`.staging-${process.pid}-`));
    try {
      return await work(scratch);
    } finally {
      discard(scratch);
    }
  }

  /** Fails if another process has taken the name meanwhile. */
  async add(name: string, staged: string): Promise<void> {
    await move(staged, this.folderOf(name));
  }

  async replace(name: string, staged: string): Promise<void> {
    await move(this.folderOf(name), this.folderOf(asidePrefix + name));
    try {
      await this.add(name, staged);
    } finally {
      await this.#settle(name);
    }
  }

  async remove(name: string): Promise<void> {
    await this.withScratch((scratch) => move(this.folderOf(name), join(scratch, 'removed')));
  }

  /** The pack that was moved aside is dropped if its successor arrived, and is put back if not. */
  async #settle(name: string): Promise<void> {
    try {
      if (existsSync(this.folderOf(name))) await this.remove(asidePrefix + name);
      else await move(this.folderOf(asidePrefix + name), this.folderOf(name));
    } catch (error) {
      // Another process got there first.
      if (errorCode(error) !== 'ENOENT') throw error;
    }
  }
}

/** On Windows a virus scanner holds new files for a moment, and their folder cannot be renamed until it lets go. */
async function move(from: string, to: string, triesLeft = process.platform === 'win32' ? 20 : 0): Promise<void> {
  try {
    renameSync(from, to);
  } catch (error) {
    if (triesLeft === 0 || !['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '')) throw error;
    await pause(100);
    await move(from, to, triesLeft - 1);
  }
}

function discard(scratch: string): void {
  try {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // It is hidden and harmless, and the next command tries again.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
