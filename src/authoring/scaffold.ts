import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { stringify } from 'yaml';
import { type LanguageId, languages } from '../engines/index.ts';
import { manifestFile } from '../pack/layout.ts';
import { idPattern, packFormat } from '../pack/schema.ts';
import { capitalise } from '../platform/english.ts';
import { createFile, isFolder, listFiles } from '../platform/file-tree.ts';
import { limits } from '../platform/limits.ts';
import { packageRoot } from '../platform/places.ts';
import { UserError } from '../platform/user-error.ts';

const broughtParts = ['starter', 'solution', 'tests'] as const;

/** `starter`, `solution` and `tests` are folders of an existing exercise, to make the kata from. */
export interface Wanted extends Partial<Readonly<Record<(typeof broughtParts)[number], string>>> {
  readonly language: LanguageId;
  readonly kata?: string;
  readonly quiz?: string;
}

type Files = Readonly<Record<string, string | Buffer>>;

/** Makes a pack in `folder` unless one is there, and adds what is wanted. Returns what it made. It never overwrites. */
export function scaffold(folder: string, wanted: Wanted): string[] {
  if (!wanted.kata && broughtParts.some((part) => wanted[part])) {
    throw new UserError('--starter, --solution and --tests describe a kata.', 'Name it with --kata NAME.');
  }
  const exists = existsSync(join(folder, manifestFile));
  const samples = !wanted.kata && !wanted.quiz;
  if (exists && samples) {
    throw new UserError(`${folder} is a pack already.`, 'To add to it, give --kata NAME or --quiz NAME.');
  }
  const { kata, quiz } = samples ? { kata: 'shelf', quiz: 'first-quiz' } : wanted;
  const additions = new Map<string, Files>();
  if (!exists) additions.set(manifestFile, packFiles(folder));
  if (kata) additions.set(`katas/${requireId(kata)}`, under(`katas/${kata}`, kataFiles(kata, wanted)));
  if (quiz) {
    const sample = readFileSync(join(packageRoot(), 'templates', `${wanted.language}-quiz.yaml`));
    additions.set(`quizzes/${requireId(quiz)}.yaml`, { [`quizzes/${quiz}.yaml`]: sample });
  }
  const taken = [...additions.keys()].find((path) => existsSync(join(folder, path)));
  if (taken) throw new UserError(`${join(folder, taken)} is there already.`, 'Choose another name.');
  for (const files of additions.values()) {
    for (const [path, content] of Object.entries(files)) createFile(join(folder, path), content);
  }
  return [...additions.keys()];
}

function requireId(name: string): string {
  if (idPattern.test(name)) return name;
  throw new UserError(`"${name}" cannot be an id.`, 'Use letters, digits and "-", as in bank-account.');
}

function packFiles(folder: string): Files {
  const title = basename(resolve(folder));
  const name = title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
  const manifest = {
    format: packFormat,
    name: name && name !== 'core' ? name : 'my-pack',
    title: titleOf(title),
    version: '0.1.0',
  };
  return {
    [manifestFile]: `# yaml-language-server: $schema=.schemas/pack.schema.json\n${stringify(manifest)}`,
    ...under('.schemas', filesIn(join(packageRoot(), 'schemas'))),
  };
}

function kataFiles(name: string, wanted: Wanted): Files {
  const { language } = wanted;
  if (!broughtParts.some((part) => wanted[part])) return filesIn(join(packageRoot(), 'templates', language));
  const parts = broughtParts.map((part) => {
    const folder = wanted[part];
    if (folder === undefined) {
      throw new UserError(`--${part} is missing.`, 'Give all three of --starter, --solution and --tests, or none.');
    }
    const files = isFolder(folder) ? filesIn(folder) : {};
    if (Object.keys(files).some(languages[language].isSource)) return under(part, files);
    throw new UserError(`${folder} holds no ${languages[language].title} file.`, `Give --${part} a source folder.`);
  });
  return {
    'kata.yaml': `# yaml-language-server: $schema=../../.schemas/kata.schema.json\n${stringify({ title: titleOf(name), language })}`,
    'README.md': 'Change the code so that every check passes.\n',
    ...Object.fromEntries(parts.flatMap((files) => Object.entries(files))),
  };
}

function titleOf(name: string): string {
  return capitalise(name.replace(/[-_]+/g, ' ').trim()) || 'My pack';
}

function filesIn(folder: string): Files {
  const paths = listFiles(folder, {
    links: 'follow',
    maxFiles: limits.sourceFiles,
    wanted: (path) => !path.endsWith('.class'),
  });
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

function under(prefix: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${prefix}/${path}`, content]));
}
