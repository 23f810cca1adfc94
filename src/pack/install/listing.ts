import { packageRoot } from '../../platform/places.ts';
import { loadIndexedPack } from '../pack-index.ts';
import { describeProblem, errorsIn } from '../problem.ts';
import { builtInName, Shelf } from './shelf.ts';
import { describeSource } from './source.ts';
import { readSourceRecord } from './source-record.ts';

export interface InstalledPack {
  readonly name: string;
  readonly title: string;
  readonly version: string;
  /** As `pack add` takes it; or `built-in`, or `unknown`. */
  readonly source: string;
  readonly folder: string;
  readonly katas: number;
  readonly quizzes: number;
  /** Why the pack cannot be used. */
  readonly problem?: string;
}

/** The built-in pack, then the others by name, broken ones included. */
export async function listInstalledPacks(): Promise<InstalledPack[]> {
  const shelf = await Shelf.open();
  const added = shelf.names().map((name) => {
    const record = readSourceRecord(shelf.folderOf(name));
    return describePack(name, shelf.folderOf(name), typeof record === 'string' ? 'unknown' : describeSource(record));
  });
  return Promise.all([describePack(builtInName, packageRoot(), 'built-in'), ...added]);
}

async function describePack(name: string, folder: string, source: string): Promise<InstalledPack> {
  const { pack, problems } = await loadIndexedPack(folder);
  const [error] = errorsIn(problems);
  const { title = name, version = '', katas = [], quizzes = [] } = pack ?? {};
  const problem = error && describeProblem(error);
  return { name, title, version, source, folder, katas: katas.length, quizzes: quizzes.length, problem };
}
