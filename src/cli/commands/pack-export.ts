import { randomInt } from 'node:crypto';
import { type LanguageId, languages } from '../../engines/index.ts';
import { quizToGift } from '../../pack/exchange/index.ts';
import { type QuizDocument, readQuiz } from '../../pack/index.ts';
import { count } from '../../platform/english.ts';
import { UserError } from '../../platform/user-error.ts';
import { drills } from '../../quiz/drills/index.ts';
import { deliver, type OutOptions } from '../deliver.ts';
import { type GlobalOptions, openCatalog } from '../open-catalog.ts';
import { note } from '../output.ts';

interface Options extends GlobalOptions, OutOptions {
  readonly drills?: number;
  readonly seed?: string;
  readonly language?: LanguageId;
}

export async function run(name: string | undefined, options: Options): Promise<void> {
  const { quiz, file } = await chosen(name, options);
  deliver(quizToGift(quiz), options, file);
  if (options.out) note(`Exported ${count(quiz.questions.length, 'question')} to ${options.out}.`);
}

async function chosen(name: string | undefined, options: Options): Promise<{ quiz: QuizDocument; file?: string }> {
  if (name === undefined && options.drills) return { quiz: drillQuiz(options.drills, options) };
  if (name === undefined || (options.drills ?? options.seed ?? options.language) !== undefined) {
    throw new UserError(
      'Export either a quiz or drills.',
      "Give a quiz's id or file alone, or --drills N with any --seed and --language.",
    );
  }
  const { file } = /\.(ya?ml|json)$/i.test(name) ? { file: name } : (await openCatalog(options)).quiz(name);
  return { quiz: await readQuiz({ file }), file };
}

function drillQuiz(length: number, { language = 'java', seed = `${randomInt(1e6)}` }: Options): QuizDocument {
  const stream = drills({ language, seed });
  return {
    title: `${languages[language].title} drills, seed ${seed}`,
    questions: Array.from({ length }, () => stream.next().value.question),
  };
}
