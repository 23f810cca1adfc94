import { join } from 'node:path';
import { entriesOf } from '../platform/file-tree.ts';

export const manifestFile = 'pack.yaml';

/** A kata or a quiz, and the YAML file that describes it. */
export interface Described {
  readonly name: string;
  readonly file: string;
}

export function kataFiles(folder: string): Described[] {
  return entriesOf(join(folder, 'katas'))
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => ({ name, file: `katas/${name}/kata.yaml` }));
}

export function quizFiles(folder: string): Described[] {
  const extension = /\.ya?ml$/i;
  return entriesOf(join(folder, 'quizzes'))
    .filter(({ name }) => extension.test(name))
    .map(({ name }) => ({ name: name.replace(extension, ''), file: `quizzes/${name}` }));
}

export function lessonFile(chapterName: string): string {
  return `lessons/${chapterName}.md`;
}
