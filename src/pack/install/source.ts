import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isFolder } from '../../platform/file-tree.ts';
import { UserError } from '../../platform/user-error.ts';

export const sourceKinds = ['path', 'url', 'git', 'npm'] as const;

/** Where a pack comes from. It means the same from any working folder. */
export interface Source {
  readonly kind: (typeof sourceKinds)[number];
  /** An absolute path, a URL, or a package's name. */
  readonly location: string;
  /** A git branch, tag or commit; an npm version, range or tag. */
  readonly ref?: string;
}

const gitAddress = /^(git\+)?(https?|ssh|git|file):\/\/|^\w[\w.-]*@\w[\w.-]+:/i;
/** Only what names a registry's package: npm would run the `prepare` script of a folder or a git URL. */
const npmPackage = /^(?:npm:)?((?:@\w[\w.-]*\/)?\w[\w.-]*)(?:@([\w^~<>=*][\w.^~<>=*| +-]*))?$/;

export function parseSource(typed: string): Source {
  if (typed && existsSync(typed)) return { kind: 'path', location: resolve(typed) };
  const address = typed.replace(/^github:([^#]+)/, 'git+https://github.com/$1.git');
  const [location = '', ref] = address.split('#');
  const mayBeFile = hasArchiveName(location) || (!ref && !/\.git\/?$/.test(location));
  if (/^https?:/i.test(location) && mayBeFile) return { kind: 'url', location };
  const path = /^file:/i.test(location) && !ref ? pathOf(location) : undefined;
  if (path && !isRepository(path)) return { kind: 'path', location: path };
  if (gitAddress.test(location) && !ref?.startsWith('-')) {
    return { kind: 'git', location: location.replace(/^git\+/, ''), ref: ref || undefined };
  }
  const [, name, version] = npmPackage.exec(typed) ?? [];
  if (name && !hasArchiveName(typed)) return { kind: 'npm', location: name, ref: version };
  throw new UserError(
    `${typed} does not exist.`,
    'Give a folder, a .zip or .tgz, a URL, a git URL or the name of an npm package.',
  );
}

export function hasArchiveName(location: string): boolean {
  return /\.(zip|tgz|tar|tar\.gz)(\?.*)?$/i.test(location);
}

/** Another branch or version of the same place is the same author's pack. */
export function isSamePlace(a: Source, b: Source): boolean {
  const place = ({ location }: Source) => withoutPassword(location).replace(/(\.git)?\/?$/, '');
  return place(a) === place(b);
}

/** As one would type it, less any password. */
export function describeSource({ kind, location, ref }: Source): string {
  if (kind === 'npm') return `npm:${location}${ref ? `@${ref}` : ''}`;
  return withoutPassword(location) + (ref ? `#${ref}` : '');
}

export function withoutPassword(text: string): string {
  return text.replace(/(https?:\/\/)[^/@\s]+@/gi, '$1');
}

function isRepository(path: string): boolean {
  return existsSync(join(path, '.git')) || isFolder(join(path, 'refs'));
}

function pathOf(url: string): string | undefined {
  try {
    return resolve(fileURLToPath(url));
  } catch {
    // It names another machine, which git may know how to reach.
    return undefined;
  }
}
