import { basename } from 'node:path';
import { importQuiz, quizToYaml } from '../../pack/exchange/index.ts';
import { count } from '../../platform/english.ts';
import { limits } from '../../platform/limits.ts';
import { readBytes } from '../../platform/text-file.ts';
import { UserError } from '../../platform/user-error.ts';
import { deliver, type OutOptions } from '../deliver.ts';
import { note } from '../output.ts';

export function run(file: string, options: OutOptions & { readonly encoding?: string }): void {
  const title =
    basename(file)
      .replace(/(\.(gift|aiken|txt|csv|tsv))+$/i, '')
      .trim() || 'Imported quiz';
  const { quiz, notes } = importQuiz(readBytes(file, limits.documentBytes), { title, encoding: options.encoding });
  for (const { line, kind, message } of notes) note(`${file}:${line}: ${kind}: ${message}`);
  if (quiz.questions.length === 0) {
    throw new UserError(`${file} has no questions that can be imported.`, 'Mend the lines above, and import it again.');
  }
  deliver(quizToYaml(quiz), options, file);

  const skipped = notes.filter(({ kind }) => kind === 'skipped').length;
  const summary = [
    `Imported ${count(quiz.questions.length, 'question')}${options.out ? ` to ${options.out}` : ''}`,
    skipped > 0 && `${skipped} skipped`,
    notes.length > skipped && `${notes.length - skipped} to check`,
  ];
  note(`${summary.filter(Boolean).join('; ')}.`);
}
