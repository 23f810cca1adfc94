import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { languages } from '../engines/index.ts';
import { type Kata, listKataPart, readTask } from '../pack/index.ts';
import { createFile, isFolder } from '../platform/file-tree.ts';
import { dataFolder, workspacesFolder } from '../platform/places.ts';
import { fileStamp } from '../platform/time.ts';
import { errorMessage, UserError } from '../platform/user-error.ts';
import { SourceFolder } from './source-folder.ts';

/** The learner's files for one kata. Nothing here overwrites or removes one without a backup. */
export class Workspace {
  readonly sources: SourceFolder;
  readonly #kata: Kata;
  readonly #starter: readonly string[];
  readonly #solution: readonly string[];

  constructor(kata: Kata, folder: string = join(workspacesFolder(), kata.id)) {
    if (existsSync(folder) && !isFolder(folder)) {
      throw new UserError(`${folder} is a file, not a folder.`, "Give the folder that holds the kata's files.");
    }
    this.#kata = kata;
    this.#starter = listKataPart(kata, 'starter');
    this.#solution = listKataPart(kata, 'solution');
    this.sources = new SourceFolder(resolve(folder), languages[kata.language], [...this.#starter, ...this.#solution]);
  }

  get folder(): string {
    return this.sources.path;
  }

  get starterFiles(): readonly string[] {
    return this.#starter;
  }

  hasWork(): boolean {
    return this.sources.list().files.length > 0;
  }

  /** It has source files, and none is named like one of the kata's. */
  looksUnrelated(): boolean {
    const names = new Set([...this.#starter, ...this.#solution].map((file) => basename(file).toLowerCase()));
    const { files } = this.sources.list();
    return files.length > 0 && !files.some((file) => names.has(basename(file).toLowerCase()));
  }

  /** Adds the starter's missing files, except those that the task has the learner move or delete. Returns them. */
  layOut(): string[] {
    const begun = this.hasWork();
    const missing = this.#starter
      .filter((file) => !existsSync(join(this.folder, file)))
      .filter((file) => !begun || this.#solution.includes(file));
    const files = missing.map((file) => [file, readFileSync(join(this.#kata.folder, 'starter', file))]);
    const task = `# ${this.#kata.title}\n\n${readTask(this.#kata)}`;
    try {
      this.sources.add({ 'README.md': task, ...Object.fromEntries(files) }, this.#kata.name);
    } catch (error) {
      throw new UserError(
        `The kata's files cannot be written to ${this.folder}: ${errorMessage(error)}`,
        'Choose a folder you can write to, with --dir or ENCAP_KATA_WORKSPACE.',
      );
    }
    return missing;
  }

  /** Starts over. Returns the backup's folder, unless there was nothing to back up. */
  reset(): string | undefined {
    const work = [...new Set([...this.sources.list().files, ...this.#starter])].filter((file) =>
      existsSync(join(this.folder, file)),
    );
    const backup = work.length > 0 ? this.#backUp(work) : undefined;
    try {
      // Where the disk ignores letter case, two of these may be one file.
      for (const file of work) rmSync(join(this.folder, file), { force: true, maxRetries: 3 });
      this.layOut();
      return backup;
    } catch (error) {
      const safe = backup ? ` Your files are backed up in ${backup}` : '';
      throw new UserError(
        `The reset did not finish: ${errorMessage(error)}${safe}`,
        'Close what is using the files, and reset again.',
      );
    }
  }

  #backUp(files: readonly string[]): string {
    const backups = join(dataFolder(), 'backups', this.#kata.id);
    try {
      mkdirSync(backups, { recursive: true });
      const backup = mkdtempSync(join(backups, `${fileStamp(new Date())}-`));
      for (const file of files) createFile(join(backup, file), readFileSync(join(this.folder, file)));
      return backup;
    } catch (error) {
      throw new UserError(
        `Your files could not be backed up, so nothing was reset: ${errorMessage(error)}`,
        `Make sure that ${backups} can be written to, then try again.`,
      );
    }
  }
}
