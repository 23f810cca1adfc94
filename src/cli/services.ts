import { Engines } from '../engines/index.ts';
import { Catalog } from '../pack/index.ts';
import { Path, Progress } from '../progress/index.ts';
import type { Notices, Services } from '../ui/index.ts';
import type { GlobalOptions } from './open-catalog.ts';
import { note } from './output.ts';

export type { Services };

/** Warnings go to stderr, except while the TUI covers it. */
class NoticeBoard implements Notices {
  readonly #past: string[] = [];
  #listener: (notice: string) => void = note;

  post(notice: string): void {
    this.#past.push(notice);
    this.#listener(notice);
  }

  divert(listener: (notice: string) => void): () => void {
    for (const notice of this.#past) listener(notice);
    this.#listener = listener;
    return () => {
      this.#listener = note;
    };
  }
}

/** Opens the packs and the progress for `work`. Afterwards every save has finished, and every engine has ended. */
export async function withServices(
  options: GlobalOptions,
  work: (services: Services & { readonly notices: Notices }) => unknown,
): Promise<void> {
  const notices = new NoticeBoard();
  const catalog = await Catalog.open(options.pack);
  for (const notice of catalog.notices) notices.post(notice);
  const progress = await Progress.open((notice) => notices.post(notice));
  const engines = new Engines();
  try {
    await work({ catalog, progress, engines, path: new Path(catalog, progress), notices });
  } finally {
    await Promise.all([progress.settled(), engines.close()]);
  }
}
