import type { Catalog, Option, Question } from '../../pack/index.ts';
import { series } from '../../platform/english.ts';
import { isSelectAll, type Result, type Round } from '../../quiz/index.ts';
import { type Arrangement, listing } from './code.ts';
import { bar, clip, hang, indent, label, pad, stack, widest, widthOf, wrap } from './layout.ts';
import { markdown } from './markdown.ts';
import { marks, style } from './style.ts';

/** Given the `rows` of a screen, it is laid out more tightly where that saves scrolling. */
export function questionLines(question: Question, width: number, rows?: number): string[] {
  const reminder = isSelectAll(question) && !/select all|all that apply/i.test(question.prompt);
  const prompt = markdown(question.prompt, width, 'keep');
  if (reminder) {
    const note = style.accent('Select all that apply.');
    const last = prompt.at(-1) ?? '';
    if (!question.prompt.trim().includes('\n') && widthOf(`${last} ${note}`) <= width)
      prompt[prompt.length - 1] = `${last} ${note}`;
    else prompt.push(note);
  }
  const code = (arrangement: Arrangement): string[] => listing(question.files ?? {}, width, arrangement);
  if (rows === undefined) return stack(prompt, code('stacked'));
  const [packed, tight] = [code('packed'), code('tight')];
  const layouts = [stack(prompt, packed), stack(prompt, tight), [...prompt, ...packed], [...prompt, ...tight]];
  return layouts.find(({ length }) => length <= rows) ?? stack(prompt, packed.length <= tight.length ? packed : tight);
}

export function optionLines({ text }: Option, lead: string, width: number): string[] {
  const room = width - widthOf(lead);
  const lines = markdown(text, room, 'keep');
  return indent(lines.length > 0 ? lines : wrap(label(text), room), lead);
}

/** Right or wrong, then why each option is. */
export function feedbackLines({ question, chosen, right }: Result, catalog: Catalog, width: number): string[] {
  const key = question.options.flatMap(({ correct }, index) => (correct ? [String(index + 1)] : []));
  const answer = `The ${key.length > 1 ? 'answers are' : 'answer is'} ${series(key)}.`;
  const heading = right
    ? style.good('✓ Right.')
    : style.bad(`✗ ${chosen.length > 0 ? 'Not quite.' : 'Missed.'} ${answer}`);
  const options = question.options.flatMap((option, index) => {
    const picked = chosen.includes(index);
    const lead = `${option.correct ? marks.pass : marks.fail} ${index + 1}  `;
    const text = optionLines(option, lead, width).map((line) => (picked || option.correct ? style.strong(line) : line));
    const tag = style.accent('← your answer');
    const tagged =
      widthOf(`${text.at(-1)}  ${tag}`) <= width
        ? [...text.slice(0, -1), `${text.at(-1)}  ${tag}`]
        : [...text, `     ${tag}`];
    const myth = picked && !option.correct && option.misconception && catalog.misconception(option.misconception);
    return [
      ...(picked ? tagged : text),
      ...indent(markdown(option.why ?? '', width - 5, 'keep'), '     '),
      ...(myth ? hang('     ', style.keyword(`A common myth: "${label(myth.belief)}"`), width) : []),
    ];
  });
  return stack([style.strong(heading), ...options], markdown(question.explanation ?? '', width, 'keep'));
}

export function scoreBars(rows: readonly { title: string; right: number; total: number }[], width: number): string[] {
  const room = Math.max(4, Math.min(widest(rows.map(({ title }) => label(title))), width - 19));
  return rows.map(
    ({ title, right, total }) => `${pad(clip(label(title), room), room)} ${bar(right, total, 10)} ${right}/${total}`,
  );
}

export function summaryLines(round: Round, catalog: Catalog, width: number): string[] {
  const { right, total } = round.score;
  const topics = [...round.scoreByTopic()].map(([topic, score]) => ({ title: catalog.topicTitle(topic), ...score }));
  const unanswered = round.msLeft === undefined ? 0 : round.results.filter(({ chosen }) => chosen.length === 0).length;
  const remark = unanswered > 0 ? `${unanswered} went unanswered.` : right === total ? 'Every one. Well done!' : '';
  const missed = round.results.flatMap(({ question, right }, index) =>
    right ? [] : [clip(`${marks.fail} ${String(index + 1).padStart(2)}  ${markdown(question.prompt, 1000)[0]}`, width)],
  );
  return stack(
    wrap(
      `${round.msLeft === 0 ? 'Time is up. ' : ''}${style.strong(`You got ${right} of ${total} right.`)} ${remark}`.trim(),
      width,
    ),
    topics.length > 1 && scoreBars(topics, width),
    missed.length > 0 && ['Missed:', ...missed],
  );
}

export function minutesAndSeconds(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

export function nothingDue(nextDay: string | undefined): string {
  return nextDay
    ? `Nothing is due. The next review is on ${nextDay}.`
    : 'Nothing is due. Take a quiz or a drill, and its questions will come back here.';
}
