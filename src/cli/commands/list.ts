import { type GlobalOptions, openCatalog } from '../open-catalog.ts';
import { sayJson } from '../output.ts';

export async function run(options: GlobalOptions): Promise<void> {
  const catalog = await openCatalog(options);
  sayJson({
    katas: catalog.katas.map(({ id, title, language }) => ({ id, title, language })),
    quizzes: catalog.quizzes.map(({ id, title, questions }) => ({ id, title, questions: questions.length })),
  });
}
