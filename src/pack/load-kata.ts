import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { entriesOf } from '../platform/file-tree.ts';
import { nearest } from '../platform/nearest.ts';
import type { Kata } from './model.ts';
import { kataSchema } from './schema.ts';
import type { YamlFile } from './yaml-file.ts';

const parts = ['starter', 'solution', 'tests', 'probes', 'demo', 'wrong', 'also'];

/** Leaves room, within five seconds, to stop a runaway and say so. */
const defaultTimeLimitSeconds = 3;

export function loadKata(yaml: YamlFile, pack: string, name: string, folder: string): Kata | undefined {
  const has = (part: string): boolean => entriesOf(join(folder, part)).length > 0;
  if (!existsSync(join(folder, 'README.md'))) yaml.report([], `${name} has no README.md. Write the task there.`);
  if (!has('starter')) yaml.report([], `${name} has no files in starter/. Put the learner's starting code there.`);
  if (!has('solution')) yaml.report([], `${name} has no files in solution/. Put a complete answer there.`);
  for (const entry of entriesOf(folder).filter((each) => each.isDirectory() && !parts.includes(each.name))) {
    yaml.warn([], `Nothing reads ${name}'s folder ${entry.name}/. Did you mean ${nearest(entry.name, parts)}/?`);
  }
  const read = yaml.read(kataSchema);
  if (!read) return undefined;
  const { rules = {}, packages = {}, exports = {} } = read;
  if (!has('tests') && !has('probes') && Object.keys({ ...rules, ...packages, ...exports }).length === 0) {
    yaml.report([], `${name} checks nothing. Add tests/, probes/ or rules.`);
  }
  return {
    id: `${pack}/${name}`,
    name,
    folder,
    title: read.title,
    language: read.language,
    level: read.level ?? 1,
    topics: read.topics ?? [],
    hints: read.hints ?? [],
    rules,
    packages,
    exports,
    timeLimitMs: (read.timeLimit ?? defaultTimeLimitSeconds) * 1000,
    runDisabledTests: read.runDisabledTests ?? false,
  };
}
