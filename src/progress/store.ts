import { constants, copyFileSync, existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type Conf from 'conf';
import { decodeText } from '../platform/text-file.ts';
import { fileStamp } from '../platform/time.ts';
import { errorCode, errorMessage } from '../platform/user-error.ts';
import { emptyState, type Parsed, parseState, type State } from './state.ts';

export type Change = (state: State) => State;
export type Warn = (message: string) => void;

/** The second is a spare that is written after the first, so damage to either loses nothing. */
const configNames = ['progress', 'progress.spare'] as const;

/** The state on disk. A change is a function, so that it can be applied to whatever another process has saved since. */
export class Store {
  readonly #folder: string;
  readonly #warn: Warn;
  readonly #beforeSave: Change;
  #state: State = emptyState;
  #unsaved: Change[] = [];
  #saving: Promise<boolean> = Promise.resolve(true);
  #configs: readonly Conf<State>[] | undefined;

  private constructor(folder: string, warn: Warn, beforeSave: Change) {
    this.#folder = folder;
    this.#beforeSave = beforeSave;
    const said = new Set<string>();
    this.#warn = (message) => {
      if (!said.has(message)) warn(message);
      said.add(message);
    };
  }

  static async open(folder: string, warn: Warn, beforeSave: Change): Promise<Store> {
    const store = new Store(folder, warn, beforeSave);
    try {
      const { state, health } = store.#read();
      store.#state = state;
      if (health === 'newer') store.#warnOfNewer();
      if (health === 'damaged') await store.update((same) => same);
    } catch (error) {
      store.#warnOfFailure(error);
    }
    return store;
  }

  get state(): State {
    return this.#state;
  }

  /** `state` shows the change at once. Resolves to whether it is on disk; if not, the next update tries it again. */
  update(change: Change): Promise<boolean> {
    this.#state = change(this.#state);
    this.#unsaved.push(change);
    this.#saving = this.#saving.then(() => this.#save());
    return this.#saving;
  }

  async settled(): Promise<void> {
    await this.#saving;
  }

  async #save(): Promise<boolean> {
    if (this.#unsaved.length === 0) return true;
    try {
      // Loaded here because most runs only read, and conf is slow to load.
      const [{ default: Config }, { withLock }] = await Promise.all([import('conf'), import('./lock.ts')]);
      return await withLock(join(this.#folder, 'progress.lock'), () => this.#saveLocked(Config));
    } catch (error) {
      this.#warnOfFailure(error);
      return false;
    }
  }

  #saveLocked(Config: typeof Conf): boolean {
    const { state, health } = this.#read();
    if (health === 'newer') {
      this.#warnOfNewer();
      return false;
    }
    if (health === 'damaged') this.#keepDamaged(state);
    const next = this.#beforeSave(this.#unsaved.reduce((sofar, change) => change(sofar), state));
    // conf only writes. Reading is `#read`'s job, so conf is told that the file holds nothing it could trip over.
    const options = { cwd: this.#folder, serialize: JSON.stringify, deserialize: (): State => emptyState };
    this.#configs ??= configNames.map((configName) => new Config<State>({ ...options, configName }));
    for (const config of this.#configs) {
      config.store = next;
      this.#state = next;
      this.#unsaved = [];
    }
    return true;
  }

  /** The best state there is, and how the main file was found. */
  #read(): { state: State; health: 'sound' | 'damaged' | 'newer' } {
    const main = this.#parse(configNames[0]);
    if (typeof main === 'object') return { state: main, health: 'sound' };
    const spare = main === 'newer' ? main : this.#parse(configNames[1]);
    if (spare === 'newer') return { state: emptyState, health: 'newer' };
    if (typeof spare === 'object') return { state: spare, health: 'damaged' };
    return { state: emptyState, health: main === undefined && spare === undefined ? 'sound' : 'damaged' };
  }

  #parse(configName: string): Parsed | undefined {
    try {
      return parseState(decodeText(readFileSync(this.#path(configName))));
    } catch (error) {
      if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined;
      throw error;
    }
  }

  #keepDamaged(recovered: State): void {
    const damaged = configNames.filter((name) => this.#parse(name) === 'damaged');
    const kept = damaged.map((name) => {
      let copy = this.#path(`${name}.damaged-${fileStamp(new Date())}`);
      while (existsSync(copy)) copy = this.#path(`${basename(copy, '.json')}x`);
      copyFileSync(this.#path(name), copy, constants.COPYFILE_EXCL);
      return copy;
    });
    const outcome =
      recovered === emptyState ? 'there was no good copy, so it starts afresh' : 'the last good state is back';
    const where = kept[0] ? ` The damaged file is kept as ${kept[0]}` : '';
    this.#warn(`Your progress file was ${kept[0] ? 'damaged' : 'missing'}; ${outcome}.${where}`);
  }

  #path(configName: string): string {
    return join(this.#folder, `${configName}.json`);
  }

  #warnOfNewer(): void {
    this.#warn(
      'Your progress is from a newer encap-kata, and is left untouched. Upgrade encap-kata to use it and to save.',
    );
  }

  #warnOfFailure(error: unknown): void {
    const cause = errorCode(error) ?? errorMessage(error);
    const fix = 'Practice goes on. Free some space, or set ENCAP_KATA_HOME to a folder you can write to.';
    this.#warn(`Progress cannot be saved in ${this.#folder} (${cause}). ${fix}`);
  }
}
