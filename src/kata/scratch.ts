import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { type Execution, type LanguageId, languages, type Sources } from '../engines/index.ts';
import { workspacesFolder } from '../platform/places.ts';
import { type LiveEvent, type LiveRun, runOnSave } from './live-run.ts';
import { SourceFolder } from './source-folder.ts';

export interface Tried {
  readonly sources: Sources;
  readonly outcome: Execution;
}

/** A question's code as files to play with. The same code opens the same folder, with the learner's changes. */
export function watchScratch(
  { name, language, files }: { readonly name: string; readonly language: LanguageId; readonly files: Sources },
  run: (sources: Sources) => Promise<Execution>,
  emit: (event: LiveEvent<Tried>) => void,
): { readonly folder: SourceFolder; readonly live: LiveRun } {
  const digest = createHash('sha1').update(JSON.stringify(files)).digest('hex').slice(0, 6);
  const path = join(workspacesFolder(), '_scratch', `${name.slice(0, 40)}-${digest}`);
  const folder = new SourceFolder(path, languages[language], Object.keys(files));
  if (folder.list().files.length === 0) folder.add(files, 'scratch');
  return { folder, live: runOnSave(folder, async (sources) => ({ sources, outcome: await run(sources) }), emit) };
}
