import { Engines, type LanguageId, languageIds } from '../engines/index.ts';
import { type Pack, type Problem, refusalAt, requirePackFolder } from '../pack/index.ts';
import { manifestFile } from '../pack/layout.ts';
import { loadPack } from '../pack/load.ts';
import { nearest } from '../platform/nearest.ts';
import { exitCodes, UserError } from '../platform/user-error.ts';
import { KataInspection } from './check-kata.ts';
import { checkClaims } from './check-quiz.ts';

export interface CheckOptions {
  /** Kata and quiz names. Without it, everything. */
  readonly only?: readonly string[];
  /** Warnings count as errors. */
  readonly strict?: boolean;
  readonly onProgress?: (done: number, total: number, name: string) => void;
}

export interface PackReport {
  readonly pack: Pack | undefined;
  readonly problems: readonly Problem[];
  /** Toolchains that were needed and are missing. What needs them went unchecked. */
  readonly missing: readonly UserError[];
}

interface Task {
  readonly name: string;
  readonly file: string;
  readonly language: LanguageId;
  run(): Promise<Problem[]>;
}

export async function checkPack(folder: string, { only, strict, onProgress }: CheckOptions = {}): Promise<PackReport> {
  requirePackFolder(folder);
  const { pack, problems: unread } = loadPack(folder);
  const chosen = ({ file }: { file: string }): boolean => !only || only.includes(nameIn(file));
  const problems = unread.filter((problem) => problem.file === manifestFile || chosen(problem));
  const engines = new Engines();
  const tasks = pack ? tasksOf(pack, engines).filter(chosen) : [];
  if (pack) for (const name of only ?? []) requireListed(name, pack);

  const missing: UserError[] = [];
  let done = 0;
  // Each language has its own engine, so they run side by side.
  const lane = async (language: LanguageId): Promise<void> => {
    for (const task of tasks.filter((each) => each.language === language)) {
      try {
        problems.push(...(await task.run()));
      } catch (error) {
        if (!(error instanceof UserError) || error.exitCode !== exitCodes.missingToolchain) {
          problems.push(refusalAt(task.file, error));
        } else if (!missing.some(({ message }) => message === error.message)) missing.push(error);
      }
      onProgress?.(++done, tasks.length, task.name);
    }
  };
  try {
    await Promise.all(languageIds.map(lane));
  } finally {
    await engines.close();
  }
  const ranked = problems.map((problem): Problem => (strict ? { ...problem, severity: 'error' } : problem));
  return { pack, missing, problems: ranked.sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line) };
}

function tasksOf({ katas, quizzes }: Pack, engines: Engines): Task[] {
  const kataTasks = katas.map((kata) => ({
    name: kata.name,
    file: `katas/${kata.name}/kata.yaml`,
    language: kata.language,
    run: async () => new KataInspection(kata, await engines.for(kata.language)).problems(),
  }));
  const quizTasks = quizzes.flatMap((quiz) =>
    languageIds
      .filter((language) => quiz.questions.some((question) => question.language === language))
      .map((language) => ({
        name: quiz.name,
        file: `quizzes/${quiz.name}.yaml`,
        language,
        run: () => checkClaims(quiz, language, engines),
      })),
  );
  return [...kataTasks, ...quizTasks];
}

function nameIn(file: string): string {
  return file.split('/')[1]?.replace(/\.ya?ml$/i, '') ?? '';
}

function requireListed(name: string, { order }: Pack): void {
  if (order.includes(name)) return;
  throw new UserError(`The pack has no kata or quiz "${name}".`, `Did you mean "${nearest(name, order)}"?`);
}
