import { type FSWatcher, watch } from 'node:fs';
import { join } from 'node:path';
import type { Sources } from '../engines/index.ts';
import { errorMessage } from '../platform/user-error.ts';
import type { SourceFolder } from './source-folder.ts';

export type Snapshot =
  { readonly kind: 'sources'; readonly sources: Sources } | { readonly kind: 'unreadable'; readonly error: unknown };

/** Long enough to gather the events of one save. */
const settleMs = 3;
/** An editor that truncates or renames first leaves a file empty or missing for a moment. */
const midSaveMs = 120;
const pollMs = 400;

/**
 * Reports each save. File events only say when to look, and a slow poll looks anyway, so a system with no events, or
 * with none left, is only slower. (chokidar drops a second change within 50 ms, and that may be the last save.)
 */
export class SaveWatcher {
  readonly #folder: SourceFolder;
  readonly #onSave: (snapshot: Snapshot) => void;
  readonly #watchers = new Map<string, FSWatcher>();
  #reported: { readonly fingerprint: string; readonly files: readonly string[] } | undefined;
  #doubted: { readonly fingerprint: string; readonly since: number } | undefined;
  #timer: NodeJS.Timeout | undefined;
  #dueAt = Number.POSITIVE_INFINITY;
  #closed = false;

  constructor(folder: SourceFolder, onSave: (snapshot: Snapshot) => void) {
    this.#folder = folder;
    this.#onSave = onSave;
  }

  /** Reports the files as they are now, changed or not. */
  report(): void {
    this.#reported = undefined;
    this.#look();
  }

  /** Looks now, and says whether the last report still describes the files. If not, another follows. */
  isCurrent(): boolean {
    return this.#look();
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#timer);
    this.#watchOnly([]);
  }

  #look(): boolean {
    if (this.#closed) return false;
    const started = performance.now();
    const { snapshot, fingerprint, files } = this.#read();
    const doubted = this.#doubted;
    this.#doubted = undefined;
    // A big folder is polled less often, to stay well under 1% of a processor.
    this.#lookIn(Math.min(5000, Math.max(pollMs, (performance.now() - started) * 200)));
    if (fingerprint === this.#reported?.fingerprint && !doubted) return true;

    const midSave =
      snapshot.kind === 'unreadable' ||
      Object.values(snapshot.sources).includes('') ||
      this.#reported?.files.some((file) => !files.includes(file));
    const since = doubted?.fingerprint === fingerprint ? doubted.since : started;
    if (this.#reported && midSave && started - since < midSaveMs) {
      this.#doubted = { fingerprint, since };
      this.#lookIn(midSaveMs);
    } else {
      this.#reported = { fingerprint, files };
      this.#onSave(snapshot);
    }
    return false;
  }

  #read(): { snapshot: Snapshot; fingerprint: string; files: readonly string[] } {
    try {
      const { files, folders } = this.#folder.list();
      this.#watchOnly(folders);
      // Dates make a save that changes nothing count as a save. Contents cover disks whose dates are coarse.
      const dates = files.map((file) => this.#folder.savedAt(file));
      const sources = this.#folder.read(files);
      return { snapshot: { kind: 'sources', sources }, fingerprint: JSON.stringify([dates, sources]), files };
    } catch (error) {
      return { snapshot: { kind: 'unreadable', error }, fingerprint: errorMessage(error), files: [] };
    }
  }

  /** Only ever brings the next look forward, so a stream of events cannot put it off. */
  #lookIn(ms: number): void {
    if (performance.now() + ms >= this.#dueAt) return;
    clearTimeout(this.#timer);
    this.#dueAt = performance.now() + ms;
    this.#timer = setTimeout(() => {
      this.#dueAt = Number.POSITIVE_INFINITY;
      this.#look();
    }, ms);
  }

  /** Folders are watched, not files, because a save by rename replaces the file. */
  #watchOnly(folders: readonly string[]): void {
    for (const folder of this.#watchers.keys()) if (!folders.includes(folder)) this.#unwatch(folder);
    for (const folder of folders.filter((each) => !this.#watchers.has(each))) {
      try {
        const watcher = watch(join(this.#folder.path, folder), (event) => {
          // The folder itself may have been replaced, which ends its events without notice.
          if (event === 'rename') this.#unwatch(folder);
          this.#lookIn(settleMs);
        });
        this.#watchers.set(
          folder,
          watcher.on('error', () => this.#unwatch(folder)),
        );
      } catch {
        // The poll covers it.
      }
    }
  }

  #unwatch(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }
}
