import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type * as z from 'zod';
import { listFiles } from '../platform/file-tree.ts';
import { limits } from '../platform/limits.ts';
import { nearest } from '../platform/nearest.ts';
import { UserError } from '../platform/user-error.ts';
import { type Described, kataFiles, lessonFile, manifestFile, quizFiles } from './layout.ts';
import { loadKata } from './load-kata.ts';
import { type LoadedQuiz, loadQuiz } from './load-quiz.ts';
import type { Chapter, Kata, Pack, Quiz, QuizDocument } from './model.ts';
import { describeProblem, errorAt, errorsIn, type Problem, refusalAt } from './problem.ts';
import { idPattern, manifestSchema, packFormat } from './schema.ts';
import type { KeyPath } from './schema-issues.ts';
import { YamlFile } from './yaml-file.ts';

export interface LoadedPack {
  /** What could be read. It is fit for use only if `problems` holds no error. */
  readonly pack: Pack | undefined;
  readonly problems: readonly Problem[];
}

type Manifest = z.infer<typeof manifestSchema>;

/** Reads a whole pack, and finds every problem that needs no compiler. */
export function loadPack(given: string): LoadedPack {
  const folder = resolve(given);
  try {
    const content = /^(pack\.yaml|katas|quizzes|lessons|lib)(\/|$)/;
    listFiles(folder, { links: 'refuse', maxFiles: limits.packFiles, wanted: (path) => content.test(path) });
  } catch (error) {
    return { pack: undefined, problems: [refusalAt(manifestFile, error)] };
  }
  const yaml = new YamlFile(folder, manifestFile);
  if (Number(yaml.raw(['format'])) > packFormat) {
    const message = `This pack has format ${yaml.raw(['format'])}, from a newer encap-kata. Upgrade encap-kata to use it.`;
    return { pack: undefined, problems: [errorAt(manifestFile, yaml.lineOf(['format']), message)] };
  }
  // A faulty manifest is reported; a stand-in lets the rest of the pack be checked in the same go.
  const standIn = { format: packFormat, name: basename(folder), title: basename(folder), version: '0' } as const;
  return assemble(folder, yaml, yaml.read(manifestSchema) ?? standIn);
}

function assemble(folder: string, manifestYaml: YamlFile, manifest: Manifest): LoadedPack {
  const opened = [manifestYaml];
  const open = (described: readonly Described[]): { name: string; yaml: YamlFile }[] => {
    const seen = new Map<string, string>();
    return described.map(({ name, file }) => {
      const yaml = new YamlFile(folder, file);
      const twin = seen.get(name.toLowerCase());
      if (twin) yaml.report([], `Duplicate id "${name}": ${twin} has it too. Rename one.`);
      if (!idPattern.test(name))
        yaml.report([], `"${name}" is not a valid id. Rename it with letters, digits and "-".`);
      seen.set(name.toLowerCase(), file);
      opened.push(yaml);
      return { name, yaml };
    });
  };
  const kataYamls = open(kataFiles(folder));
  const quizYamls = open(quizFiles(folder));
  const katas = kataYamls.flatMap(({ name, yaml }): Kata[] => {
    const kata = loadKata(yaml, manifest.name, name, join(folder, 'katas', name));
    checkDeclared(yaml, ['topics'], kata?.topics, 'topic', manifest.topics);
    return kata ? [kata] : [];
  });
  const quizzes = quizYamls.map(({ name, yaml }) => outlineQuiz(manifest, folder, name, yaml));
  const names = { katas: kataYamls.map(({ name }) => name), quizzes: quizYamls.map(({ name }) => name) };
  checkListed(manifestYaml, ['order'], manifest.order, 'kata or quiz', [...names.katas, ...names.quizzes]);
  const chapters = loadChapters(manifestYaml, manifest, folder, names);

  const inChapters = (manifest.chapters ?? []).flatMap(({ quizzes = [], katas = [] }) => [...quizzes, ...katas]);
  const order = [...new Set([...(manifest.order ?? []), ...inChapters, ...[...names.quizzes, ...names.katas].sort()])];
  const rank = new Map(order.map((name, index) => [name, index]));
  const byOrder = (a: { name: string }, b: { name: string }): number =>
    (rank.get(a.name) ?? 0) - (rank.get(b.name) ?? 0);
  const { name, title, version, topics = {}, misconceptions = {} } = manifest;
  const contents = { chapters, katas: katas.sort(byOrder), quizzes: quizzes.sort(byOrder) };
  return {
    pack: { name, title, version, folder, order, topics, misconceptions, ...contents },
    problems: opened.flatMap((yaml) => yaml.problems),
  };
}

function outlineQuiz(manifest: Manifest, folder: string, name: string, yaml: YamlFile): Quiz {
  const { title, questions } = loadQuiz(yaml);
  for (const { question, path } of questions) {
    checkDeclared(yaml, [...path, 'topics'], question.topics, 'topic', manifest.topics);
    question.options.forEach(({ misconception }, index) => {
      const at = [...path, 'options', index, 'misconception'];
      if (misconception) checkDeclared(yaml, at, [misconception], 'misconception', manifest.misconceptions);
    });
  }
  return {
    id: `${manifest.name}/${name}`,
    name,
    title,
    file: join(folder, yaml.file),
    questions: questions.map(({ question: { id, topics = [], language } }) => ({ id, topics, language })),
  };
}

function loadChapters(
  yaml: YamlFile,
  manifest: Manifest,
  folder: string,
  names: Readonly<Record<'katas' | 'quizzes', readonly string[]>>,
): Chapter[] {
  const full = (name: string): string => `${manifest.name}/${name}`;
  return (manifest.chapters ?? []).map(({ id, title, language, quizzes = [], katas = [] }, index, all) => {
    if (all.findIndex((other) => other.id === id) < index) {
      yaml.report(['chapters', index, 'id'], `Duplicate id "${id}": an earlier chapter has it too. Change one.`);
    }
    checkListed(yaml, ['chapters', index, 'quizzes'], quizzes, 'quiz', names.quizzes);
    checkListed(yaml, ['chapters', index, 'katas'], katas, 'kata', names.katas);
    const hasLesson = existsSync(join(folder, lessonFile(id)));
    return { id: full(id), name: id, title, language, hasLesson, quizzes: quizzes.map(full), katas: katas.map(full) };
  });
}

function checkListed(
  yaml: YamlFile,
  path: KeyPath,
  used: readonly string[] | undefined,
  what: string,
  known: readonly string[],
): void {
  used?.forEach((name, index) => {
    if (used.indexOf(name) < index) yaml.report([...path, index], `Duplicate id "${name}" in this list. Keep one.`);
    if (known.includes(name)) return;
    const guess = nearest(name, known);
    yaml.report([...path, index], `The pack has no ${what} "${name}". Add it${guess ? `, or use "${guess}"` : ''}.`);
  });
}

/** A pack that declares none may use any. */
function checkDeclared(
  yaml: YamlFile,
  path: KeyPath,
  used: readonly string[] | undefined,
  what: string,
  declared: object | undefined,
): void {
  if (declared) checkListed(yaml, path, used, what, Object.keys(declared));
}

/** A quiz file with the lines of its questions, whatever problems it has. */
export function openQuizFile(path: string): LoadedQuiz & { readonly yaml: YamlFile } {
  const yaml = new YamlFile(dirname(path), basename(path));
  return { ...loadQuiz(yaml), yaml };
}

export function readQuizFile(path: string): QuizDocument {
  const { title, questions, yaml } = openQuizFile(path);
  const errors = errorsIn(yaml.problems);
  if (errors.length === 0) return { title, questions: questions.map(({ question }) => question) };
  throw new UserError(`${path} is not a valid quiz:\n${errors.map(describeProblem).join('\n')}`, 'Mend it first.');
}
