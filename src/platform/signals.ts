/** Ctrl-C, a request to end, and a closed terminal. */
export const endingSignals: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** The end of something that runs until it is stopped: by a signal, or by a call. */
export class Ending {
  readonly #ended: Promise<unknown>;
  #resolve: (error: unknown) => void = () => {};

  constructor(heeds: (signal: NodeJS.Signals) => boolean = () => true) {
    this.#ended = new Promise((resolve) => {
      this.#resolve = resolve;
    });
    for (const signal of endingSignals) process.on(signal, () => heeds(signal) && this.end());
  }

  end(error?: unknown): void {
    this.#resolve(error);
  }

  /** Rejects if it was ended with an error. */
  async wait(): Promise<void> {
    const error = await this.#ended;
    if (error) throw error;
  }
}
