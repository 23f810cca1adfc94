import { posix } from 'node:path';

/** The source file that a relative import means. It may end in `.js`, in `.ts`, or in nothing. */
export function resolveImport(
  specifier: string,
  importer: string,
  exists: (path: string) => boolean,
): string | undefined {
  if (!/^\.\.?(?:\/|$)/.test(specifier)) return undefined;
  const path = posix.join(posix.dirname(importer), specifier);
  return [path.replace(/\.([cm]?)js$/, '.$1ts'), `${path}.ts`, posix.join(path, 'index.ts')].find(exists);
}
