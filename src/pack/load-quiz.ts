import * as z from 'zod';
import { languageOfFile } from '../engines/index.ts';
import type { Question } from './model.ts';
import { questionSchema, quizSchemaOf } from './schema.ts';
import type { KeyPath } from './schema-issues.ts';
import type { YamlFile } from './yaml-file.ts';

export interface LoadedQuiz {
  readonly title: string;
  /** The valid ones, each with its place in the file. */
  readonly questions: readonly { readonly question: Question; readonly path: KeyPath }[];
}

const quizShell = quizSchemaOf(z.unknown());

export function loadQuiz(yaml: YamlFile): LoadedQuiz {
  const title = yaml.read(quizShell)?.title ?? yaml.file;
  const written = yaml.raw(['questions']);
  const firstUse = new Map<unknown, KeyPath>();
  const questions = (Array.isArray(written) ? written : []).flatMap((_, index) => {
    const path = ['questions', index];
    const id = yaml.raw([...path, 'id']);
    const earlier = firstUse.get(id);
    if (earlier && typeof id === 'string') {
      yaml.report([...path, 'id'], `Duplicate id "${id}": line ${yaml.lineOf(earlier)} has it too. Change one.`);
    } else firstUse.set(id, path);
    const read = yaml.read(questionSchema, path);
    if (!read) return [];
    const implied = Object.keys(read.files ?? {}).map(languageOfFile);
    const question = { ...read, language: read.language ?? implied.find(Boolean) };
    checkSense(question, (at, message) => yaml.report([...path, ...at], `Question "${read.id}" ${message}`));
    return [{ question, path }];
  });
  return { title, questions };
}

/** What a schema cannot say. */
function checkSense(question: Question, report: (path: KeyPath, message: string) => void): void {
  const files = new Map(Object.entries(question.files ?? {}));
  if (!question.options.some(({ correct }) => correct)) {
    report(['options'], 'has no right answer. Mark an option "correct: true".');
  }
  question.options.forEach(({ claim }, index) => {
    const path = ['options', index, 'claim'];
    if (!claim) return;
    if (!question.language || ![...files.keys()].map(languageOfFile).includes(question.language)) {
      report(path, 'has a claim, but no source file in its language. Add one under "files", or remove the claim.');
      return;
    }
    if (claim.fill !== undefined && ![...files.values()].some((text) => text.includes('___'))) {
      report(path, 'has a "fill" but no ___ in its files. Add the blank, or remove "fill".');
    }
    for (const place of claim.rejects ?? []) {
      const colon = place.lastIndexOf(':');
      const lines = files.get(place.slice(0, colon))?.trimEnd().split('\n').length ?? 0;
      const line = Number(place.slice(colon + 1));
      const added = (claim.fill ?? '').split('\n').length - 1;
      if (lines === 0 || line < 1 || line > lines + added) {
        report(path, `names ${place}, which is not in its files. Use a path as under "files", and one of its lines.`);
      }
    }
  });
}
