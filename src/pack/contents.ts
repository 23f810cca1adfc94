import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { languages, type Sources } from '../engines/index.ts';
import { entriesOf, listFiles } from '../platform/file-tree.ts';
import { limits } from '../platform/limits.ts';
import { readText } from '../platform/text-file.ts';
import { lessonFile } from './layout.ts';
import type { Chapter, Kata, Pack, Quiz, QuizDocument } from './model.ts';

export type KataPart = 'starter' | 'solution' | 'tests' | 'probes' | 'demo' | `${'wrong' | 'also'}/${string}`;

/** Every file in one folder of a kata, source or not. */
export function listKataPart(kata: Kata, part: KataPart): string[] {
  return listFiles(join(kata.folder, part), { links: 'refuse', maxFiles: limits.sourceFiles });
}

export function readKataPart(kata: Kata, part: KataPart): Sources {
  const paths = listKataPart(kata, part).filter(languages[kata.language].isSource);
  return Object.fromEntries(paths.map((path) => [path, readText(join(kata.folder, part, path))]));
}

export function answersOf(kata: Kata, kind: 'wrong' | 'also'): KataPart[] {
  return entriesOf(join(kata.folder, kind))
    .filter((entry) => entry.isDirectory())
    .map(({ name }): KataPart => `${kind}/${name}`);
}

export function readTask(kata: Kata): string {
  return readText(join(kata.folder, 'README.md'));
}

export function readDebrief(kata: Kata): string | undefined {
  const path = join(kata.folder, 'DEBRIEF.md');
  return existsSync(path) ? readText(path) : undefined;
}

export function readLesson(pack: Pack, chapter: Chapter): string {
  return readText(join(pack.folder, lessonFile(chapter.name)));
}

export async function readQuiz(quiz: Pick<Quiz, 'file'>): Promise<QuizDocument> {
  return (await import('./load.ts')).readQuizFile(quiz.file);
}
