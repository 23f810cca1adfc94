import { basename } from 'node:path';
import { type Engines, languages, type Sources } from '../engines/index.ts';
import { Judge, unjudged, type Verdict } from '../kata/index.ts';
import { type Kata, listKataPart } from '../pack/index.ts';
import { limits } from '../platform/limits.ts';
import { readText } from '../platform/text-file.ts';
import { errorMessage, exitCodes, UserError } from '../platform/user-error.ts';
import { locate, type Sought } from './locate.ts';
import { type HandedIn, type Submission, sourcesIn, Unpacker } from './submissions.ts';

/** Public: `grade --format json` prints an array of these. */
export interface Grade extends Verdict {
  readonly submission: string;
  /** Something about the hand-in that the instructor should look at. */
  readonly note?: string;
}

/** Grades submissions one at a time, keeping nothing of one for the next. It knows nothing of progress. */
export class Grader {
  readonly #katas: ReadonlyMap<Kata, Sought>;
  readonly #engines: Engines;
  readonly #judges = new Map<Kata, Judge>();

  constructor(katas: readonly Kata[], engines: Engines) {
    this.#engines = engines;
    this.#katas = new Map(
      katas.map((kata) => {
        const files = new Set([...listKataPart(kata, 'starter'), ...listKataPart(kata, 'solution')]);
        const rivals = katas.filter((other) => other !== kata).map(({ name }) => name.toLowerCase());
        return [kata, { kata: kata.name, expected: [...files].filter(languages[kata.language].isSource), rivals }];
      }),
    );
  }

  /** One grade for each kata. Only a missing toolchain rejects: any other fault is this submission's alone. */
  async grade({ name, path }: Submission): Promise<Grade[]> {
    const unpacker = new Unpacker();
    const grades: Grade[] = [];
    const handedIn = sourcesIn(path, unpacker);
    try {
      for (const [kata, sought] of this.#katas) {
        try {
          const { files, notes } = await handedIn;
          const { sources, note } = read(files, kata, sought);
          const { verdict } = await (await this.#judgeOf(kata)).judge(sources);
          grades.push({ submission: name, ...verdict, note: [...notes, note ?? []].flat().join(' ') || undefined });
        } catch (error) {
          if (error instanceof UserError && error.exitCode === exitCodes.missingToolchain) throw error;
          grades.push({ submission: name, ...unjudged(kata.id, errorMessage(error)) });
        }
      }
      return grades;
    } finally {
      unpacker.clear();
    }
  }

  async #judgeOf(kata: Kata): Promise<Judge> {
    const judge = this.#judges.get(kata) ?? new Judge(kata, await this.#engines.for(kata.language));
    this.#judges.set(kata, judge);
    return judge;
  }
}

function read(handedIn: HandedIn, kata: Kata, sought: Sought): { sources: Sources; note: string | undefined } {
  const language = languages[kata.language];
  const { files, note } = locate([...handedIn.keys()].filter(language.isSource), sought);
  if (files.size > limits.sourceFiles) throw new Error(`It is over the limit of ${limits.sourceFiles} source files.`);
  const texts = [...files].map(([file, path]) => [file, readText(handedIn.get(path) ?? path)] as const);
  const isExpected = (file: string): boolean => sought.expected.some((each) => basename(each) === basename(file));
  const work = texts.filter(([file, text]) => isExpected(file) || !language.isProjectExtra(file, text));
  return { sources: Object.fromEntries(work), note };
}
