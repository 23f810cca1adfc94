import { languageAfter, languages } from '../../engines/index.ts';
import { KataSession } from '../../kata/index.ts';
import { readLesson, readTask } from '../../pack/index.ts';
import { count } from '../../platform/english.ts';
import { describeFailure, isUsersToMend } from '../../platform/user-error.ts';
import type { Step } from '../../progress/index.ts';
import { masteryOf, Practice, scheduleOf } from '../../quiz/index.ts';
import { markdown } from '../../ui/text/markdown.ts';
import { masteryLines } from '../../ui/text/mastery-text.ts';
import { nothingDue } from '../../ui/text/question-text.ts';
import { describeStep } from '../../ui/text/status-text.ts';
import { prompt } from '../ask.ts';
import type { GlobalOptions } from '../open-catalog.ts';
import { outputWidth, say, show } from '../output.ts';
import type { Services } from '../services.ts';
import { commandLine } from '../with-kata.ts';
import { playInLines } from './round.ts';
import { showVerdict } from './verdict.ts';

/** The home screen, for where there is no terminal to draw on. */
export async function menuInLines(services: Services, options: GlobalOptions): Promise<void> {
  say('encap-kata: learn encapsulation by doing it. For the commands, run: encap-kata --help');
  for (;;) {
    const entries = entriesOf(services, options);
    say(['', ...entries.map(([name], index) => `  ${index + 1}) ${name}`), ''].join('\n'));
    const line = await prompt('Choose (Enter continues, q quits): ');
    if (line === undefined || /^q(uit)?$/i.test(line)) return;
    const entry = entries[line === '' ? 0 : Number(line) - 1];
    try {
      if (entry) await entry[1]();
      else say(`That is not on the menu. Type a number from 1 to ${entries.length}.`);
    } catch (error) {
      if (!isUsersToMend(error)) throw error;
      say(describeFailure(error));
    }
  }
}

function entriesOf(services: Services, options: GlobalOptions): [string, () => unknown][] {
  const { catalog, progress, path } = services;
  const { language } = path;
  const practice = new Practice(services);
  const next = path.next();
  const { due, nextDay } = scheduleOf(catalog, progress);
  const drill = (): Promise<void> => playInLines(practice.drill({ language }), services);
  return [
    next
      ? [`Continue with ${describeStep(next)}`, () => take(next, services, options)]
      : ['The path is done: drill', drill],
    [
      `Review (${count(due.length, 'item')} due)`,
      async () => (due.length > 0 ? playInLines(await practice.review(), services) : say(nothingDue(nextDay))),
    ],
    ['Drill', drill],
    ['Exam', async () => playInLines(await practice.exam({ language }), services)],
    ['Progress', () => show(masteryLines(masteryOf(catalog, progress), outputWidth()))],
    [
      `Switch to the ${languages[languageAfter(language)].title} path`,
      () => progress.chooseLanguage(languageAfter(language)),
    ],
  ];
}

async function take(step: Step, services: Services, options: GlobalOptions): Promise<void> {
  if (step.kind === 'quiz') return playInLines(await new Practice(services).quiz(step.item), services);
  if (step.kind === 'lesson') {
    show(['', ...markdown(readLesson(step.pack, step.item), outputWidth())]);
    return services.progress.readLesson(step.item.id);
  }
  const session = new KataSession(step.item, services);
  await session.start();
  show(['', ...markdown(readTask(step.item), outputWidth())]);
  say(`\nYour files are in ${session.workspace.folder}`);
  const hint = commandLine(['hint', services.catalog.shortId(step.item)], options);
  while (!session.passed && (await prompt('Edit and save them. Then Enter checks, and q goes back: ')) === '') {
    showVerdict(session, await session.check(), hint);
  }
}
