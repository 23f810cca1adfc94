import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { type LanguageId, languages, type Sources } from '../engines/index.ts';
import { workspacesFolder } from '../platform/places.ts';
import { SourceFolder } from './source-folder.ts';

/** A folder for playing with a question's code. The same code opens the same folder, with the learner's changes. */
export function openScratch(name: string, language: LanguageId, files: Sources): SourceFolder {
  const digest = createHash('sha1').update(JSON.stringify(files)).digest('hex').slice(0, 6);
  const path = join(workspacesFolder(), '_scratch', `${name.slice(0, 40)}-${digest}`);
  const folder = new SourceFolder(path, languages[language], Object.keys(files));
  if (folder.list().files.length === 0) folder.add(files, 'scratch');
  return folder;
}
