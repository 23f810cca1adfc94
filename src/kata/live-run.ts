import type { Sources } from '../engines/index.ts';
import { SaveWatcher, type Snapshot } from './save-watcher.ts';
import type { SourceFolder } from './source-folder.ts';

export type LiveEvent<T> =
  | { readonly kind: 'running' }
  | { readonly kind: 'result'; readonly result: T }
  /** The folder is gone, or has no source file left. */
  | { readonly kind: 'missing' }
  | { readonly kind: 'trouble'; readonly error: unknown };

export interface LiveRun {
  rerun(): void;
  close(): void;
}

/** Runs `work` now and at each save. A run that a later save overtakes is abandoned, and never reported. */
export function runOnSave<T>(
  folder: SourceFolder,
  work: (sources: Sources, signal: AbortSignal) => Promise<T>,
  emit: (event: LiveEvent<T>) => void,
): LiveRun {
  let running = new AbortController();
  const outcome = async (snapshot: Snapshot, signal: AbortSignal): Promise<LiveEvent<T>> => {
    if (snapshot.kind === 'unreadable') return { kind: 'trouble', error: snapshot.error };
    if (Object.keys(snapshot.sources).length === 0) return { kind: 'missing' };
    try {
      const result = work(snapshot.sources, signal);
      emit({ kind: 'running' });
      return { kind: 'result', result: await result };
    } catch (error) {
      return { kind: 'trouble', error };
    }
  };
  const watcher = new SaveWatcher(folder, async (snapshot) => {
    running.abort();
    running = new AbortController();
    const { signal } = running;
    const event = await outcome(snapshot, signal);
    if (!signal.aborted && watcher.isCurrent()) emit(event);
  });
  watcher.report();
  return {
    rerun: () => watcher.report(),
    close() {
      watcher.close();
      running.abort();
    },
  };
}
