import { Shelf } from '../../pack/install/index.ts';
import { say } from '../output.ts';

export async function run(name: string): Promise<void> {
  const shelf = await Shelf.open();
  const installed = shelf.require(name);
  await shelf.remove(installed);
  say(`Removed ${installed}. Your files and progress are kept, and return if you add it again.`);
}
