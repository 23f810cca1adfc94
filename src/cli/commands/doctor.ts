import { accessSync, constants, existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Finding, languageIds, languages } from '../../engines/index.ts';
import { Catalog } from '../../pack/index.ts';
import { isFolder } from '../../platform/file-tree.ts';
import { dataFolder, workspacesFolder } from '../../platform/places.ts';
import { exitCodes } from '../../platform/user-error.ts';
import { Progress } from '../../progress/index.ts';
import type { GlobalOptions } from '../open-catalog.ts';
import { say, sayJson } from '../output.ts';

export async function run(options: GlobalOptions & { readonly json?: boolean }): Promise<void> {
  const toolchains = await Promise.all(languageIds.map(async (id) => (await languages[id].toolchain()).diagnose()));
  const catalog = await Catalog.open(options.pack);
  const notices = [...catalog.notices];
  await Progress.open((notice) => notices.push(notice));
  const findings: Finding[] = [
    { subject: 'Node.js', status: 'ok', detail: process.version },
    ...toolchains.flat(),
    writable('Your progress', dataFolder(), 'ENCAP_KATA_HOME'),
    writable('Your kata files', workspacesFolder(), 'ENCAP_KATA_WORKSPACE'),
    {
      subject: 'Packs',
      status: 'ok',
      detail: catalog.packs.map(({ name, version }) => `${name} ${version}`).join(', '),
    },
    ...notices.map((detail): Finding => ({ subject: 'Note', status: 'missing', detail })),
  ];
  if (options.json) sayJson({ findings });
  else {
    for (const { subject, status, detail, fix } of findings) {
      say(`${{ ok: '✓', missing: '✗', optional: '·' }[status]} ${subject}: ${detail}`);
      if (fix) say(fix.replace(/^/gm, '  '));
    }
  }
  if (toolchains.flat().some(({ status }) => status === 'missing')) process.exitCode = exitCodes.missingToolchain;
}

function writable(subject: string, folder: string, variable: string): Finding {
  let existing = folder;
  while (!existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
  try {
    accessSync(existing, constants.W_OK);
    if (isFolder(existing)) return { subject, status: 'ok', detail: folder };
  } catch {
    // Told below.
  }
  const fix = `Set ${variable} to a folder you can write to.`;
  return { subject, status: 'missing', detail: `${folder} cannot be written to`, fix };
}
