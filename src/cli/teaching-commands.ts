import type { Command } from 'commander';
import { lazily } from './arguments.ts';
import { addSharingCommands } from './sharing-commands.ts';

export function addTeachingCommands(program: Command): void {
  const pack = program
    .commandsGroup('Packs and teaching:')
    .command('pack')
    .description('write, check, import, share and install packs');
  pack
    .command('check')
    .description("hold a pack's katas and answer keys against the compilers")
    .argument('[dir]', "the pack's folder", '.')
    .option('--only <ids>', 'only these katas and quizzes, separated by commas')
    .option('--strict', 'count warnings as errors')
    .option('--json', 'print JSON')
    .action(lazily(() => import('./commands/pack-check.ts')));
  addSharingCommands(pack);
}
