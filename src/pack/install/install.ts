import { UserError } from '../../platform/user-error.ts';
import { kataFiles } from '../layout.ts';
import { loadPack } from '../load.ts';
import type { Pack } from '../model.ts';
import { builtInName, Shelf } from './shelf.ts';
import { describeSource, isSamePlace, parseSource, type Source } from './source.ts';
import { readSourceRecord } from './source-record.ts';
import { haveSameFiles, stagePack } from './stage.ts';

/** Called before code from this source is first installed. It throws to refuse. */
export type Consent = (pack: Pack, source: string) => Promise<void>;

export type Installation =
  | { readonly change: 'added' | 'none'; readonly pack: Pack }
  | { readonly change: 'updated'; readonly pack: Pack; readonly oldVersion: string | undefined };

/** Adding a pack again from the same place updates it. */
export async function addPack(typed: string, consent: Consent): Promise<Installation> {
  const source = parseSource(typed);
  const shelf = await Shelf.open();
  return shelf.withScratch(async (scratch) => {
    const pack = await stagePack(source, scratch);
    if (pack.name.toLowerCase() === builtInName) {
      throw new UserError(`The name "${pack.name}" is taken by the built-in pack.`, 'Change "name" in pack.yaml.');
    }
    const installed = shelf.find(pack.name);
    if (!installed) {
      await consent(pack, describeSource(source));
      await shelf.add(pack.name, pack.folder);
      return { change: 'added', pack };
    }
    const earlier = sourceOf(shelf, installed);
    if (earlier && isSamePlace(earlier, source)) return renew(shelf, installed, { pack, source }, consent);
    throw new UserError(
      `A pack called "${installed}" is already installed${earlier ? `, from ${describeSource(earlier)}` : ''}.`,
      `To replace it, run "encap-kata pack remove ${installed}" first. Your files and progress are kept.`,
    );
  });
}

export async function updatePack(name: string, consent: Consent): Promise<Installation> {
  const shelf = await Shelf.open();
  const installed = shelf.require(name);
  const source = sourceOf(shelf, installed);
  if (source) {
    return shelf.withScratch(async (scratch) =>
      renew(shelf, installed, { pack: await stagePack(source, scratch), source }, consent),
    );
  }
  throw new UserError(
    `There is no record of where "${installed}" came from.`,
    `Run "encap-kata pack remove ${installed}", and add it again. Your files and progress are kept.`,
  );
}

async function renew(
  shelf: Shelf,
  name: string,
  { pack, source }: { pack: Pack; source: Source },
  consent: Consent,
): Promise<Installation> {
  if (pack.name.normalize() !== name.normalize()) {
    throw new UserError(
      `${describeSource(source)} now holds a pack called "${pack.name}", not "${name}".`,
      `Progress is kept by name, so "${name}" was left as it is. To switch, remove it and add the new one.`,
    );
  }
  const folder = shelf.folderOf(name);
  if (haveSameFiles(pack.folder, folder)) {
    // The files may be the same at another branch or version, which is the one to follow from now on.
    if (JSON.stringify(readSourceRecord(folder)) !== JSON.stringify(source)) await shelf.replace(name, pack.folder);
    return { change: 'none', pack };
  }
  // Whoever agreed to a pack of quizzes has not yet agreed to tests.
  if (pack.katas.length > 0 && kataFiles(folder).length === 0) await consent(pack, describeSource(source));
  const oldVersion = loadPack(folder).pack?.version;
  await shelf.replace(name, pack.folder);
  return { change: 'updated', pack, oldVersion };
}

function sourceOf(shelf: Shelf, name: string): Source | undefined {
  const record = readSourceRecord(shelf.folderOf(name));
  if (record !== 'newer') return record === 'unknown' ? undefined : record;
  throw new UserError(`"${name}" was installed by a newer encap-kata.`, 'Upgrade encap-kata to change it.');
}
