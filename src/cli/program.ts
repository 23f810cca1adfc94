import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { exitCodes } from '../platform/user-error.ts';
import { lazily } from './arguments.ts';
import { addSharingCommands } from './sharing-commands.ts';

export async function runProgram(words: readonly string[]): Promise<void> {
  const program = new Command('encap-kata')
    .version(manifest.version)
    .exitOverride()
    .option('--pack <dir>', 'use a pack without installing it', (dir, dirs: string[] = []) => [...dirs, dir]);
  program
    .command('list')
    .option('--json')
    .action(lazily(() => import('./commands/list.ts')));
  const pack = program.command('pack');
  pack
    .command('check <dir>')
    .option('--only <ids>')
    .option('--strict')
    .option('--json')
    .action(lazily(() => import('./commands/pack-check.ts')));
  program
    .command('check <kata>')
    .option('--dir <dir>')
    .option('--json')
    .action(lazily(() => import('./commands/check.ts')));
  addSharingCommands(pack);
  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? exitCodes.success : exitCodes.badInput;
  }
}
