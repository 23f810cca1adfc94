import { type Command, Option } from 'commander';
import { languageOption, lazily } from './arguments.ts';
import { addSharingCommands } from './sharing-commands.ts';

export function addTeachingCommands(program: Command): void {
  const pack = program
    .commandsGroup('Packs and teaching:')
    .command('pack')
    .description('write, check, import, share and install packs');
  pack
    .command('new')
    .description('make a pack, or add a kata or a quiz to one')
    .argument('<dir>', "the pack's folder")
    .option('--kata <name>', 'add a kata')
    .option('--quiz <name>', 'add a quiz')
    .addOption(languageOption('the language of what is added').default('java'))
    .option('--starter <dir>', 'make the kata from an exercise you have: its starting code')
    .option('--solution <dir>', '… its solution')
    .option('--tests <dir>', '… and its tests')
    .action(lazily(() => import('./commands/pack-new.ts')));
  pack
    .command('draft')
    .description("write a kata's rules and probes from its solution")
    .argument('<dir>', "the kata's folder, such as my-pack/katas/my-kata")
    .option('--force', 'replace its rules, and probes drafted before')
    .action(lazily(() => import('./commands/pack-draft.ts')));
  pack
    .command('check')
    .description("hold a pack's katas and answer keys against the compilers")
    .argument('[dir]', "the pack's folder", '.')
    .option('--only <ids>', 'only these katas and quizzes, separated by commas')
    .option('--strict', 'count warnings as errors')
    .option('--json', 'print JSON')
    .action(lazily(() => import('./commands/pack-check.ts')));
  addSharingCommands(pack);
  program
    .command('grade')
    .description('judge many submissions; their code runs with your rights')
    .argument('<kata>', "a kata's id, or a pack's name for all its katas")
    .argument('<dir...>', 'a folder or a zip for each student')
    .option('--each', 'every entry in each folder or zip is a submission')
    .addOption(
      new Option('--format <format>', 'csv, unless the name after --out says otherwise').choices([
        'csv',
        'json',
        'junit',
      ]),
    )
    .option('--json', 'the same as --format json')
    .option('--out <file>', 'write to this file, not to stdout')
    .option('--force', 'let --out replace a file')
    .option('--strict', 'exit with 1 unless every submission passes')
    .action(lazily(() => import('./commands/grade.ts')));
}
