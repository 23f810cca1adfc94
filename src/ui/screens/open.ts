import { languages } from '../../engines/index.ts';
import { KataSession } from '../../kata/index.ts';
import { readLesson } from '../../pack/index.ts';
import { count } from '../../platform/english.ts';
import { languageOf, placeOf, type Step } from '../../progress/index.ts';
import { type ExamOptions, masteryOf, Practice, type Round, scheduleOf } from '../../quiz/index.ts';
import type { Binding, Host, Screen } from '../screen.ts';
import { label, stack, wrap } from '../text/layout.ts';
import { markdown } from '../text/markdown.ts';
import { masteryLines } from '../text/mastery-text.ts';
import { nothingDue } from '../text/question-text.ts';
import { describeStep } from '../text/status-text.ts';
import { KataScreen } from './kata.ts';
import { ListScreen, type Row } from './list.ts';
import { page } from './page.ts';
import { type Onward, RoundScreen } from './round.ts';

/** The way on from a step: whatever on the path is next and not done. */
function onwardFrom(host: Host, step: Step | undefined): Onward {
  return () => {
    const next = step && host.path.after(step);
    return next && { title: describeStep(next), go: async () => host.replace(await openStep(host, next)) };
  };
}

export async function openStep(host: Host, step: Step): Promise<Screen> {
  if (step.kind === 'kata') return openKata(host, new KataSession(step.item, host));
  void host.progress.visit(placeOf(step));
  if (step.kind === 'quiz') return openRound(host, await new Practice(host).quiz(step.item), step);
  const lesson = readLesson(step.pack, step.item);
  const goOn = async (): Promise<void> => {
    void host.progress.readLesson(step.item.id);
    const onward = onwardFrom(host, step)();
    if (onward) await onward.go();
    else host.back();
  };
  const keys: Binding[] = [{ keys: ['enter'], word: 'go on', does: 'Mark the lesson as read, and go on', run: goOn }];
  return page({ title: label(step.item.title), status: 'Lesson' }, (width) => markdown(lesson, width), keys);
}

export function openKata(host: Host, session: KataSession): Screen {
  const { kata } = session;
  // One engine at a time is enough, and keeps memory low.
  void host.engines.close(kata.language);
  return new KataScreen(host, session, onwardFrom(host, host.path.stepOf(kata)));
}

export function openRound(host: Host, round: Round, step?: Step): Screen {
  return new RoundScreen(host, round, onwardFrom(host, step));
}

export function openDrill(host: Host): Screen {
  return openRound(host, new Practice(host).drill({ language: host.path.language }));
}

export async function openReview(host: Host): Promise<Screen> {
  const round = await new Practice(host).review();
  if (round.current) return openRound(host, round);
  return page({ title: 'Review' }, (width) => wrap(nothingDue(scheduleOf(host.catalog, host.progress).nextDay), width));
}

export function examCover(host: Host): Screen {
  const options: ExamOptions = { language: host.path.language };
  const begin = async (): Promise<void> => host.replace(openRound(host, await new Practice(host).exam(options)));
  const paragraphs = [
    `Twenty ${languages[options.language].title} questions from all topics, in twenty minutes.`,
    'There is no feedback until the end. Then you get a score by topic, and a walk through your mistakes.',
  ];
  return page({ title: 'Exam' }, (width) => stack(...paragraphs.map((text) => wrap(text, width))), [
    { keys: ['enter'], word: 'start the clock', does: 'Start the exam', run: begin },
  ]);
}

export function masteryPage(host: Host): Screen {
  const mastery = masteryOf(host.catalog, host.progress);
  return page({ title: 'Progress' }, (width) => masteryLines(mastery, width));
}

export function courseList(host: Host): Screen {
  const rows = host.path.stepsIn().map((step): Row => {
    const { pack, chapter } = step;
    const group = [host.catalog.packs.length > 1 || !chapter ? pack.title : [], chapter?.title ?? []]
      .flat()
      .join(' · ');
    return rowFor(host, step, group, describeStep(step));
  });
  return new ListScreen(host, `The ${languages[host.path.language].title} course`, rows, (step) =>
    openStep(host, step),
  );
}

export function stepList(host: Host, kind: 'kata' | 'quiz'): Screen {
  const rows = host.path.steps
    .filter((step) => step.kind === kind)
    .map((step) => {
      const language = languageOf(step);
      const group = [step.pack.title, language ? languages[language].title : []].flat().join(' · ');
      return rowFor(host, step, group, label(step.item.title));
    });
  return new ListScreen(host, kind === 'kata' ? 'Katas' : 'Quizzes', rows, (step) => openStep(host, step));
}

function rowFor({ progress }: Host, step: Step, group: string, title: string): Row {
  const topics =
    step.kind === 'kata'
      ? step.item.topics
      : step.kind === 'quiz'
        ? step.item.questions.flatMap((each) => each.topics)
        : [];
  const detail = (): string => {
    if (step.kind !== 'quiz') return step.kind === 'kata' ? `level ${step.item.level} · ${step.item.name}` : '';
    const { round, best } = progress.quiz(step.item.id);
    const total = step.item.questions.length;
    return round
      ? `${round.length} of ${total} answered`
      : best
        ? `best ${best.right} of ${best.total}`
        : count(total, 'question');
  };
  return {
    step,
    group: label(group),
    title,
    detail,
    keywords: [step.item.id, languageOf(step), ...new Set(topics)].join(' '),
  };
}
