import { posix } from 'node:path';

/** The files that a relative import could mean, best first. It may end in `.js`, in `.ts`, or in nothing. */
export function importCandidates(specifier: string, importer: string): readonly string[] {
  if (!/^\.\.?(?:\/|$)/.test(specifier)) return [];
  const path = posix.join(posix.dirname(importer), specifier);
  return [path.replace(/\.([cm]?)js$/, '.$1ts'), path, `${path}.ts`, posix.join(path, 'index.ts')];
}
