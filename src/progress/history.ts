import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeText } from '../platform/text-file.ts';
import type { Answer, State } from './state.ts';
import type { Warn } from './store.ts';

const answersPerFile = 200;

/** Boils answers down, oldest first, to something that JSON can hold. */
export interface Digest<T> {
  /** Change it whenever `add` would give another result. */
  readonly name: string;
  start(): T;
  add(digest: T, answer: Answer): void;
}

interface CachedDigest<T> {
  readonly covers: readonly string[];
  readonly digest: T;
}

/** Older answers, in files that never change. Each is named after its contents and has a spare, like the main file. */
export class History {
  readonly #folder: string;
  readonly #warn: Warn;

  constructor(dataFolder: string, warn: Warn) {
    this.#folder = dataFolder;
    this.#warn = warn;
  }

  /** Moves each full batch of answers out of the state. */
  shelve(state: State): State {
    const history = [...state.history];
    let taken = 0;
    for (; state.answers.length - taken >= answersPerFile; taken += answersPerFile) {
      const text = JSON.stringify(state.answers.slice(taken, taken + answersPerFile));
      const name = nameOf(text);
      for (const path of this.#copiesOf(name)) writeWhole(path, text);
      history.push(name);
    }
    return { ...state, history, answers: state.answers.slice(taken) };
  }

  /** The state with its answers in it. Files that cannot be read stay listed, as they may yet be restored. */
  unshelve(state: State): State {
    const batches = state.history.map((name) => this.#read(name));
    const older = batches.flatMap((batch) => batch ?? []);
    return { ...state, history: state.history.filter((_, at) => !batches[at]), answers: [...older, ...state.answers] };
  }

  /** The older answers' share is cached, so the cost does not grow with the years. */
  digest<T>(state: State, { name, start, add }: Digest<T>): T {
    const path = join(this.#folder, 'cache', `${name}.json`);
    const { covers, digest } = readCache<T>(path, state.history) ?? { covers: [], digest: start() };
    const batches = state.history.slice(covers.length).map((each) => this.#read(each));
    for (const answer of batches.flatMap((batch) => batch ?? [])) add(digest, answer);
    if (batches.length > 0 && batches.every(Boolean)) {
      try {
        writeWhole(path, JSON.stringify({ covers: state.history, digest } satisfies CachedDigest<T>));
      } catch {
        // With no cache, the next start is only slower.
      }
    }
    for (const answer of state.answers) add(digest, answer);
    return digest;
  }

  #read(name: string): readonly Answer[] | undefined {
    for (const path of this.#copiesOf(name)) {
      try {
        const text = decodeText(readFileSync(path));
        if (nameOf(text) === name) return JSON.parse(text);
      } catch {
        // The other copy may be whole.
      }
    }
    const [path] = this.#copiesOf(name);
    this.#warn(`${answersPerFile} older answers are left out: ${path} is damaged or gone. Restore it if you can.`);
    return undefined;
  }

  #copiesOf(name: string): string[] {
    return [`${name}.json`, `${name}.spare.json`].map((file) => join(this.#folder, 'history', file));
  }
}

function nameOf(text: string): string {
  return createHash('sha1').update(text).digest('hex').slice(0, 16);
}

function readCache<T>(path: string, history: readonly string[]): CachedDigest<T> | undefined {
  try {
    const cached: CachedDigest<T> = JSON.parse(readFileSync(path, 'utf8'));
    return cached.covers.every((name, index) => history[index] === name) ? cached : undefined;
  } catch {
    return undefined;
  }
}

function writeWhole(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text, { flush: true });
  renameSync(`${path}.${process.pid}`, path);
}
