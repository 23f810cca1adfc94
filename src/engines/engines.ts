import type { Engine } from './engine.ts';
import { type LanguageId, languages } from './languages.ts';

/** At most one engine a language, each made when first asked for. */
export class Engines {
  readonly #made = new Map<LanguageId, Promise<Engine>>();

  for(language: LanguageId): Promise<Engine> {
    const engine = this.#made.get(language) ?? languages[language].toolchain().then((tools) => tools.createEngine());
    this.#made.set(language, engine);
    return engine;
  }

  /** Ends every engine but `keep`. One that is asked for again starts afresh. */
  async close(keep?: LanguageId): Promise<void> {
    const closing = [...this.#made].filter(([language]) => language !== keep);
    for (const [language] of closing) this.#made.delete(language);
    await Promise.all(closing.map(async ([, engine]) => (await engine).close()));
  }
}
