import type { Command } from 'commander';
import { languageOption, lazily, wholeNumber } from './arguments.ts';

const mostDrills = 1000;

export function addSharingCommands(pack: Command): void {
  pack
    .command('add')
    .description('install a pack')
    .argument('<source>', 'a folder, a .zip or .tgz or its URL, a git URL, or an npm package')
    .option('-y, --yes', 'trust the pack without being asked')
    .action(lazily(() => import('./commands/pack-add.ts')));
  pack
    .command('list')
    .description('show the installed packs')
    .option('--json', 'print JSON')
    .action(lazily(() => import('./commands/pack-list.ts')));
  pack
    .command('update')
    .description('fetch a pack again from where it came')
    .argument('[name]', 'one pack; all of them if left out')
    .option('-y, --yes', 'trust a pack that gains its first katas without being asked')
    .action(lazily(() => import('./commands/pack-update.ts')));
  pack
    .command('remove')
    .description('uninstall a pack, keeping your files and progress')
    .argument('<name>', 'as "pack list" shows it')
    .action(lazily(() => import('./commands/pack-remove.ts')));
  withOutFile(pack.command('import'))
    .description('turn a GIFT, Aiken or CSV file into a quiz')
    .argument('<file>', 'the format is told by its content')
    .option('--encoding <name>', 'the code page of a file that is not Unicode, such as windows-1251')
    .action(lazily(() => import('./commands/pack-import.ts')));
  withOutFile(pack.command('export'))
    .description('write a quiz, or drills, as GIFT for Moodle')
    .argument('[quiz]', "a quiz's id, or the path of its YAML file")
    .option('--drills <count>', 'export this many generated questions', wholeNumber(mostDrills))
    .option('--seed <seed>', 'the same seed gives the same drills')
    .addOption(languageOption('the language of the drills; java if left out'))
    .action(lazily(() => import('./commands/pack-export.ts')));
}

function withOutFile(command: Command): Command {
  return command
    .option('--out <file>', 'write to this file, not to stdout')
    .option('--force', 'let --out replace a file');
}
