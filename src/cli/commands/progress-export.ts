import { Progress } from '../../progress/index.ts';
import { deliver } from '../deliver.ts';
import { note } from '../output.ts';

export async function run(file: string | undefined, { force }: { readonly force?: boolean }): Promise<void> {
  deliver((await Progress.open(note)).export(), { out: file, force });
  if (file) note(`On the other machine, run: encap-kata progress import ${file}`);
}
