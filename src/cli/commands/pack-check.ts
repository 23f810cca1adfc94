import { join } from 'node:path';
import { checkPack } from '../../authoring/check-pack.ts';
import { describeProblem, errorsIn } from '../../pack/index.ts';
import { count } from '../../platform/english.ts';
import { exitCodes } from '../../platform/user-error.ts';
import { reportFailure, say, sayJson } from '../output.ts';
import { showProgress } from '../progress-bar.ts';

interface Options {
  readonly only?: string;
  readonly strict?: boolean;
  readonly json?: boolean;
}

export async function run(folder: string, { only, strict, json }: Options): Promise<void> {
  const names = only?.split(',').map((name) => name.trim());
  const { pack, problems, missing } = await checkPack(folder, { only: names, strict, onProgress: showProgress });
  const errors = errorsIn(problems).length;
  const passed = errors === 0 && missing.length === 0;
  if (json) sayJson({ pack: pack?.name, status: passed ? 'pass' : 'fail', problems });
  else {
    for (const problem of problems) say(describeProblem({ ...problem, file: join(folder, problem.file) }));
    const questions = pack?.quizzes.flatMap((quiz) => quiz.questions).length ?? 0;
    const scope = only ?? `${count(pack?.katas.length ?? 0, 'kata')} and ${count(questions, 'question')}`;
    const found = `${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}`;
    say(`${passed ? '✓' : '✗'} ${scope}: ${found}${missing.length > 0 ? ', and some could not be checked' : ''}.`);
  }
  for (const error of missing) process.exitCode = reportFailure(error);
  if (errors > 0) process.exitCode = exitCodes.failedCheck;
}
