import { count } from '../../platform/english.ts';
import { limits } from '../../platform/limits.ts';
import { readText } from '../../platform/text-file.ts';
import { Progress } from '../../progress/index.ts';
import { note, say } from '../output.ts';

export async function run(file: string): Promise<void> {
  const added = await (await Progress.open(note)).import(readText(file, limits.archiveBytes), file);
  say(`Merged ${file} into your progress, with ${count(added, 'new answer')}. Nothing was removed.`);
}
