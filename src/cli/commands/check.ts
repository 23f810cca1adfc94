import { Engines } from '../../engines/index.ts';
import { KataSession } from '../../kata/index.ts';
import { Progress } from '../../progress/index.ts';
import { type GlobalOptions, openCatalog } from '../open-catalog.ts';
import { note, sayJson } from '../output.ts';

export async function run(id: string, options: GlobalOptions & { dir?: string }): Promise<void> {
  const engines = new Engines();
  const session = new KataSession(
    (await openCatalog(options)).kata(id),
    { engines, progress: await Progress.open(note) },
    options.dir,
  );
  try {
    const { verdict } = await session.check();
    sayJson(verdict);
    process.exitCode = verdict.status === 'pass' ? 0 : 1;
  } finally {
    await engines.close();
  }
}
