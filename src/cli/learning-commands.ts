import type { Command } from 'commander';
import { languageOption, lazily, positiveNumber, wholeNumber } from './arguments.ts';

export function addLearningCommands(program: Command): void {
  program
    .commandsGroup('Katas:')
    .command('list')
    .description('list every kata and quiz, with its status')
    .option('--json', 'print JSON')
    .action(lazily(() => import('./commands/list.ts')));
  addKataCommands(program);
  addQuestionCommands(program.commandsGroup('Questions:'));
  addProgressCommands(program.commandsGroup('You and your machine:'));
  program
    .command('doctor')
    .description('say what is installed, and what to do about it')
    .option('--json', 'print JSON')
    .action(lazily(() => import('./commands/doctor.ts')));
}

function addKataCommands(program: Command): void {
  const forKata = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .argument('<kata>', "the kata's id")
      .option('--dir <dir>', 'the folder of your files, if not the usual one');
  forKata('start', 'lay out the starter; never overwrites').action(lazily(() => import('./commands/start.ts')));
  forKata('watch', 'check each save, on the kata screen')
    .option('--json', 'print a verdict a line')
    .action(lazily(() => import('./commands/watch.ts')));
  forKata('check', 'check your files once')
    .option('--json', 'print the verdict as JSON')
    .action(lazily(() => import('./commands/check.ts')));
  forKata('hint', 'show the next hint').action(lazily(() => import('./commands/hint.ts')));
  forKata('solution', 'show the model solution as a diff')
    .option('-y, --yes', 'do not ask first')
    .action(lazily(() => import('./commands/solution.ts')));
  forKata('reset', 'back up your files, then start over')
    .option('-y, --yes', 'do not ask, even if --dir names a folder of other code')
    .action(lazily(() => import('./commands/reset.ts')));
  forKata('run', "run the kata's demo program on your code").action(lazily(() => import('./commands/run.ts')));
}

function addQuestionCommands(program: Command): void {
  program
    .command('quiz')
    .description('take a quiz, or go on with one')
    .argument('[quiz]', "the quiz's id")
    .option('--restart', 'start from the first question')
    .option('--seed <seed>', 'shuffle the options the same way each time')
    .action(lazily(() => import('./commands/quiz.ts')));
  program
    .command('drill')
    .description('endless generated questions on visibility')
    .option('--count <n>', 'stop after this many (10 with --json)', wholeNumber(10_000))
    .option('--seed <seed>', 'the same questions for everyone')
    .addOption(languageOption('the language to drill').default('java'))
    .option('--json', 'print them as a quiz document')
    .action(lazily(() => import('./commands/drill.ts')));
  program
    .command('review')
    .description('go over what is due today')
    .option('--count <n>', 'at most this many (default: 20)', wholeNumber(10_000))
    .action(lazily(() => import('./commands/review.ts')));
  program
    .command('exam')
    .description('a timed, mixed round')
    .option('--count <n>', 'how many questions (default: 20)', wholeNumber(1000))
    .option('--minutes <n>', 'the time allowed (default: one a question)', positiveNumber(1440))
    .addOption(languageOption("the language (default: your path's)"))
    .option('--from <pack>', 'ask only from the pack of this name')
    .option('--seed <seed>', 'the same exam for everyone with the same packs')
    .action(lazily(() => import('./commands/exam.ts')));
}

function addProgressCommands(program: Command): void {
  const progress = program
    .command('progress')
    .description('see what you know; export, import or reset it')
    .option('--json', 'print JSON')
    .action(lazily(() => import('./commands/progress.ts')));
  progress
    .command('export')
    .description('write all your progress, to move it to another machine')
    .argument('[file]', 'where to write it (default: the standard output)')
    .option('--force', 'replace the file if it exists')
    .action(lazily(() => import('./commands/progress-export.ts')));
  progress
    .command('import')
    .description('merge an export or a backup into your progress')
    .argument('<file>')
    .action(lazily(() => import('./commands/progress-import.ts')));
  progress
    .command('reset')
    .description('back up, then forget one topic, or everything')
    .argument('[topic]', "a topic's id")
    .option('-y, --yes', 'do not ask first')
    .action(lazily(() => import('./commands/progress-reset.ts')));
}
