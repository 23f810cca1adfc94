import { join } from 'node:path';
import { scaffold, type Wanted } from '../../authoring/scaffold.ts';
import { say } from '../output.ts';
import { commandLine } from '../with-kata.ts';

export function run(folder: string, wanted: Wanted): void {
  for (const made of scaffold(folder, wanted)) say(`Made ${join(folder, made)}`);
  if (wanted.solution) say(`Write the task in ${join(folder, 'katas', wanted.kata ?? '', 'README.md')}`);
  say(`Edit it, then check it with: ${commandLine(['pack', 'check', folder], {})}`);
}
