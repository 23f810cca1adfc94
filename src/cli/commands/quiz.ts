import type { Quiz } from '../../pack/index.ts';
import { UserError } from '../../platform/user-error.ts';
import { Practice } from '../../quiz/index.ts';
import { type PlayOptions, play, wantsTui } from '../play.ts';
import { type Services, withServices } from '../services.ts';

interface Options extends PlayOptions {
  readonly restart?: boolean;
  readonly seed?: string;
}

export function run(id: string | undefined, options: Options): Promise<void> {
  return withServices(options, async (services) => {
    if (id === undefined && wantsTui(options)) {
      const [{ runTui }, { stepList }] = await Promise.all([
        import('../../ui/index.ts'),
        import('../../ui/screens/open.ts'),
      ]);
      return runTui(services, services.notices, (host) => stepList(host, 'quiz'));
    }
    const quiz = id === undefined ? nextQuiz(services) : services.catalog.quiz(id);
    await play(await new Practice(services).quiz(quiz, options), services, options, services.path.stepOf(quiz));
  });
}

/** One that was left unfinished, or else the first on the path that is not done. */
function nextQuiz({ catalog, progress, path }: Services): Quiz {
  const onPath = path.stepsIn().flatMap((step) => (step.kind === 'quiz' ? [step.item] : []));
  const quiz =
    catalog.quizzes.find(({ id }) => progress.quiz(id).round) ??
    onPath.find(({ id }) => progress.quizStatus(id) !== 'done');
  if (quiz) return quiz;
  throw new UserError('You have done every quiz on your path.', 'Name one to take it again, or run: encap-kata review');
}
