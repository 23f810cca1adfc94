import { existsSync, mkdtempSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Build } from './engine-build.ts';
import { draftPrefix } from './engine-cache.ts';
import { JvmProcess } from './jvm-process.ts';
import { warmUpRequest } from './warm-up.ts';

const trainingRounds = 3;

/** The JVM's archive of classes already parsed and checked, which nearly halves the time to a first verdict. */
export class ClassArchive {
  readonly #build: Build;
  #trainer: JvmProcess | undefined;
  #making: Promise<void> | undefined;

  constructor(build: Build) {
    this.#build = build;
  }

  /** A JVM checks the archive, and does without one that is stale or damaged. */
  jvmOptions(): string[] {
    const { archive } = this.#build;
    return statSync(archive, { throwIfNoEntry: false })?.size
      ? [`-XX:SharedArchiveFile=${archive}`, '-XX:+VerifySharedSpaces']
      : [];
  }

  /** Starts to make it, in a JVM of its own, unless it exists. */
  make(): void {
    if (this.#making || this.#build.origin === 'temporary' || existsSync(this.#build.archive)) return;
    // Without an archive the engine is only slower.
    this.#making = this.#train().catch(() => {});
  }

  discard(): void {
    try {
      rmSync(this.#build.archive, { force: true });
    } catch {
      // A read-only cache keeps it, and the caller starts without it.
    }
  }

  async finish(): Promise<void> {
    await this.#making;
  }

  async abandon(): Promise<void> {
    await this.#trainer?.kill();
    await this.#making;
  }

  async #train(): Promise<void> {
    const folder = mkdtempSync(join(dirname(this.#build.folder), draftPrefix));
    const draft = join(folder, 'classes.jsa');
    try {
      this.#trainer = new JvmProcess(this.#build, [`-XX:ArchiveClassesAtExit=${draft}`]);
      for (let round = 0; round < trainingRounds; round++) await this.#trainer.ask(warmUpRequest(round));
      if ((await this.#trainer.end()).status !== 0) return;
      // Not every JVM makes archives. An empty one keeps us from asking it again on every run.
      if (!existsSync(draft)) writeFileSync(draft, '');
      renameSync(draft, this.#build.archive);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}
