import { languages } from '../../engines/index.ts';
import { count } from '../../platform/english.ts';
import { Progress, type Status } from '../../progress/index.ts';
import { type GlobalOptions, openCatalog } from '../open-catalog.ts';
import { note, say, sayJson } from '../output.ts';

export async function run(options: GlobalOptions & { readonly json?: boolean }): Promise<void> {
  const catalog = await openCatalog(options);
  const progress = await Progress.open(note);
  const katas = catalog.katas.map(({ id, title, language, level, topics }) => ({
    id,
    title,
    language,
    status: progress.kataStatus(id),
    level,
    topics,
  }));
  const quizzes = catalog.quizzes.map(({ id, title, questions }) => ({
    id,
    title,
    questions: questions.length,
    status: progress.quizStatus(id),
  }));
  if (options.json) return sayJson({ katas, quizzes });

  // The title comes last, so that no column depends on measuring wide characters.
  const width = Math.max(...[...katas, ...quizzes].map(({ id }) => id.length));
  const marks: Readonly<Record<Status, string>> = { new: '○', started: '◐', done: '✓' };
  const row = ({ id, title, status }: (typeof katas | typeof quizzes)[number]): string =>
    `  ${marks[status]} ${id.padEnd(width)}  ${title}`;
  const groups = [...new Set(katas.map(({ language }) => language))].flatMap((id) => [
    `${languages[id].title} katas`,
    ...katas.filter(({ language }) => language === id).map(row),
    '',
  ]);
  const questions = count(
    quizzes.reduce((sum, quiz) => sum + quiz.questions, 0),
    'question',
  );
  const key = '○ new  ◐ started  ✓ done.  Try "encap-kata watch KATA" or "encap-kata quiz QUIZ".';
  say([...groups, `Quizzes (${questions})`, ...quizzes.map(row), '', key].join('\n'));
}
