import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { count, series } from '../platform/english.ts';
import { entriesOf } from '../platform/file-tree.ts';
import { nearest } from '../platform/nearest.ts';
import { installedPacksFolder, packageRoot } from '../platform/places.ts';
import { UserError } from '../platform/user-error.ts';
import { manifestFile } from './layout.ts';
import type { Kata, Misconception, Pack, Quiz } from './model.ts';
import { loadIndexedPack } from './pack-index.ts';
import { describeProblem, errorsIn } from './problem.ts';

/** Every pack that is available to this command. */
export class Catalog {
  readonly packs: readonly Pack[];
  readonly katas: readonly Kata[];
  readonly quizzes: readonly Quiz[];
  /** A line for each pack that was left out. */
  readonly notices: readonly string[];

  private constructor(packs: readonly Pack[], notices: readonly string[]) {
    this.packs = packs;
    this.katas = packs.flatMap((pack) => pack.katas);
    this.quizzes = packs.flatMap((pack) => pack.quizzes);
    this.notices = notices;
  }

  /** The built-in pack, the installed ones, then `given`. A given pack stands in for another of its name. */
  static async open(given: readonly string[] = []): Promise<Catalog> {
    const packs = new Map<string, Pack>();
    const notices: string[] = [];
    const builtIn = await loadIndexedPack(packageRoot());
    if (builtIn.pack) packs.set(builtIn.pack.name, builtIn.pack);
    const [damage] = errorsIn(builtIn.problems);
    if (damage) notices.push(`The built-in pack is damaged (${describeProblem(damage)}) Install encap-kata again.`);

    for (const entry of entriesOf(installedPacksFolder()).filter((each) => each.isDirectory())) {
      const { pack, problems } = await loadIndexedPack(join(installedPacksFolder(), entry.name));
      const [error] = errorsIn(problems);
      if (pack && !error) packs.set(pack.name, pack);
      if (error) {
        const fix = `Try "encap-kata pack update ${entry.name}", or ask its author.`;
        notices.push(`The pack "${entry.name}" is left out (${describeProblem(error)}) ${fix}`);
      }
    }
    for (const folder of given) {
      const pack = await openPack(folder);
      packs.set(pack.name, pack);
    }
    return new Catalog([...packs.values()], notices);
  }

  kata(id: string): Kata {
    return this.#find(id, 'kata', this.katas);
  }

  quiz(id: string): Quiz {
    return this.#find(id, 'quiz', this.quizzes);
  }

  /** The shortest id that names it. */
  shortId(item: Kata | Quiz): string {
    const kin: readonly (Kata | Quiz)[] = 'folder' in item ? this.katas : this.quizzes;
    return kin.some((other) => other.name === item.name && other.id !== item.id) ? item.id : item.name;
  }

  topicTitle(id: string): string {
    return this.packs.find(({ topics }) => Object.hasOwn(topics, id))?.topics[id] ?? id;
  }

  misconception(id: string): Misconception | undefined {
    return this.packs.find(({ misconceptions }) => Object.hasOwn(misconceptions, id))?.misconceptions[id];
  }

  #find<T extends Kata | Quiz>(id: string, what: 'kata' | 'quiz', items: readonly T[]): T {
    const matches = items.filter((item) => item.id === id || item.name === id);
    if (matches[0] && matches.length === 1) return matches[0];
    if (matches.length > 1) {
      const choices = matches.map((item) => item.id);
      throw new UserError(`More than one pack has a ${what} called "${id}".`, `Say which: ${series(choices, 'or')}.`);
    }
    const other = [...this.katas, ...this.quizzes].find((item) => item.id === id || item.name === id);
    if (other) {
      const [kind, command] = what === 'kata' ? ['quiz', 'quiz'] : ['kata', 'watch'];
      throw new UserError(`"${id}" is a ${kind}, not a ${what}.`, `Run: encap-kata ${command} ${id}`);
    }
    const spellings = items.map((item) => (id.includes('/') ? item.id : item.name));
    const guess = nearest(id, spellings);
    const suggestion = guess ? `Did you mean "${guess}"? ` : '';
    throw new UserError(`There is no ${what} called "${id}".`, `${suggestion}"encap-kata list" shows them all.`);
  }
}

export function requirePackFolder(folder: string): void {
  if (existsSync(join(folder, manifestFile))) return;
  throw new UserError(
    existsSync(folder) ? `${folder} is not a pack: it has no ${manifestFile}.` : `${folder} does not exist.`,
    `Give the folder that holds ${manifestFile}.`,
  );
}

/** A pack that must be free of errors. */
export async function openPack(folder: string): Promise<Pack> {
  requirePackFolder(folder);
  const { pack, problems } = await loadIndexedPack(resolve(folder));
  const errors = errorsIn(problems);
  if (pack && errors.length === 0) return pack;
  throw new UserError(
    [`The pack in ${folder} has ${count(errors.length, 'error')}:`, ...errors.slice(0, 10).map(describeProblem)].join(
      '\n',
    ),
    `"encap-kata pack check ${folder}" lists everything to mend.`,
  );
}
