import { editorAt } from '../../kata/index.ts';
import type { Host } from '../screen.ts';

export async function openEditor(host: Host, file: string, line: number): Promise<void> {
  const { name, needsTerminal, open } = editorAt(file, line);
  if (needsTerminal) return host.lendTerminal(open);
  await open();
  host.tell(`Opened in ${name}. Each save is checked here.`);
}
