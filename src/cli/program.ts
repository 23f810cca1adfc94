import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { nearest } from '../platform/nearest.ts';
import { exitCodes, UserError } from '../platform/user-error.ts';
import { lazily } from './arguments.ts';
import { addLearningCommands } from './learning-commands.ts';
import { addTeachingCommands } from './teaching-commands.ts';

const afterword = `
With no command, it opens the trainer. An id is pack/name, or the name alone.
Exit codes: 0 success, 1 a check failed, 2 bad usage or input, 3 a needed
toolchain is missing.`;

export async function runProgram(words: readonly string[]): Promise<void> {
  const program = new Command('encap-kata')
    .description('Learn encapsulation with quizzes and katas that the real compilers judge.')
    .version(manifest.version, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand(true)
    .option('--pack <dir>', 'use a pack without installing it (may be repeated)', (dir, dirs: string[] = []) => [
      ...dirs,
      dir,
    ])
    .option('--plain', 'plain lines instead of the full screen')
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see how to use it.')
    .addHelpText('after', afterword)
    .exitOverride();
  addLearningCommands(program);
  addTeachingCommands(program);
  // After the commands are made, so that they do not inherit it.
  program
    .allowExcessArguments()
    .hook('preAction', (_, command) => {
      if (command === program) refuseUnknownCommand(program);
    })
    .action(lazily(() => import('./commands/home.ts')));
  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? exitCodes.success : exitCodes.badInput;
  }
}

function refuseUnknownCommand({ args: [word], commands }: Command): void {
  if (word === undefined) return;
  const guess = nearest(
    word,
    commands.map((command) => command.name()),
  );
  throw new UserError(`There is no command "${word}".`, `Did you mean "${guess}"? "encap-kata --help" lists them all.`);
}
