import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { unpackArchive } from '../../platform/archive.ts';
import { isFolder } from '../../platform/file-tree.ts';
import { UserError } from '../../platform/user-error.ts';
import { download } from './download.ts';
import { runTool } from './run-tool.ts';
import { describeSource, hasArchiveName, type Source } from './source.ts';

/** Gives a folder that holds the source's files, using the empty folder `scratch`. Nothing of the source is run. */
export function fetchSource(source: Source, scratch: string): Promise<string> {
  return { path: fromPath, url: fromUrl, git: fromGit, npm: fromNpm }[source.kind](source, scratch);
}

async function fromPath(source: Source, scratch: string): Promise<string> {
  const { location } = source;
  if (!existsSync(location)) throw new UserError(`${location} does not exist.`, 'Check the path.');
  const isBareRepository = isFolder(join(location, 'refs')) && existsSync(join(location, 'HEAD'));
  if (isBareRepository) return fromGit(source, scratch);
  return isFolder(location) ? location : unpacked(location, source, scratch);
}

/** The address of a repository's web page is also its git URL, and nothing in it says so. */
async function fromUrl(source: Source, scratch: string): Promise<string> {
  const file = join(scratch, 'download');
  const instead = await download(source.location, file);
  if (!instead) return unpacked(file, source, scratch);
  const failure = new UserError(
    `${describeSource(source)} gave no pack: ${instead}.`,
    'Check the address. If it needs a login, download it in a browser, and add the file.',
  );
  if (hasArchiveName(source.location)) throw failure;
  return fromGit(source, scratch).catch((error) => {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`${failure.message}\n${error.message}`, failure.fix);
  });
}

async function fromGit(source: Source, scratch: string): Promise<string> {
  const { location, ref } = source;
  const folder = join(scratch, 'clone');
  const clone = (...words: string[]) =>
    runTool(
      'git',
      ['clone', '--quiet', '--template=', '-c', 'core.autocrlf=false', ...words, '--', location, folder],
      scratch,
    );

  let complaint = await clone('--depth=1', ...(ref ? [`--branch=${ref}`] : []));
  // A shallow clone cannot name a commit, and a plain file server cannot serve one.
  if (complaint && (/^[\da-f]{7,}$/i.test(ref ?? '') || /shallow|dumb/.test(complaint))) {
    complaint = (await clone()) ?? (await runTool('git', ['checkout', '--quiet', ref ?? 'HEAD', '--'], folder));
  }
  if (!complaint) return folder;
  throw new UserError(
    `git could not fetch ${describeSource(source)}:\n${complaint}`,
    'Check the address, your connection, and that you may read the repository.',
  );
}

async function fromNpm(source: Source, scratch: string): Promise<string> {
  const spec = `${source.location}@${source.ref ?? 'latest'}`;
  const settings = [
    '--ignore-scripts',
    '--prefer-online',
    '--fetch-retries=0',
    '--no-update-notifier',
    '--loglevel=error',
  ];
  const complaint = await runTool('npm', ['pack', spec, '--pack-destination=.', ...settings], scratch);
  const tarball = readdirSync(scratch).find((name) => name.endsWith('.tgz'));
  if (tarball && !complaint) return unpacked(join(scratch, tarball), source, scratch);
  throw new UserError(
    `There is no file or folder called ${source.location}, and npm could not fetch ${spec}:\n${complaint ?? 'It wrote no file.'}`,
    'Check the name and your connection.',
  );
}

async function unpacked(archive: string, source: Source, scratch: string): Promise<string> {
  const folder = join(scratch, 'unpacked');
  await unpackArchive(archive, folder, describeSource(source));
  return folder;
}
