import type { Catalog, Question } from '../../pack/index.ts';
import { isSelectAll, type Result, type Round } from '../../quiz/index.ts';
import { label, stack } from '../../ui/text/layout.ts';
import {
  feedbackLines,
  minutesAndSeconds,
  optionLines,
  questionLines,
  summaryLines,
} from '../../ui/text/question-text.ts';
import { style } from '../../ui/text/style.ts';
import { prompt } from '../ask.ts';
import { outputWidth, say, show } from '../output.ts';
import type { Services } from '../services.ts';
import { askCompiler, tryInScratch } from './ask-compiler.ts';

/** A round in lines: one answer a line. Input that ends leaves a quiz to be resumed. */
export async function playInLines(round: Round, services: Services): Promise<void> {
  const { catalog } = services;
  const isExam = round.msLeft !== undefined;
  show([style.strong(label(round.title))]);
  if (round.results.length > 0) say(`Going on from question ${round.results.length + 1}, where you left off.`);
  let last: Question | undefined;
  for (let ask = round.current; ask; ask = round.current) {
    showQuestion(round, ask.question);
    const chosen = await readChoice(round, ask.question, last, services);
    if (!chosen && round.isResumable) return say('Stopped. Run the quiz again to go on from here.');
    const result = chosen ? await round.answer(chosen) : round.end();
    if (result && !isExam) last = showFeedback(result, catalog);
  }
  if (round.results.length === 0) return;
  show(['', ...summaryLines(round, catalog, outputWidth())]);
  for (const [index, result] of isExam ? round.missed.entries() : []) {
    show(['', style.strong(`Mistake ${index + 1}`), ...questionLines(result.question, outputWidth()), '']);
    showFeedback(result, catalog);
  }
  await afterwards(round, last, services);
}

function showQuestion({ results, total, msLeft }: Round, question: Question): void {
  const width = outputWidth();
  const position = `Question ${results.length + 1}${Number.isFinite(total) ? ` of ${total}` : ''}`;
  const clock = msLeft === undefined ? '' : ` (${minutesAndSeconds(msLeft)} left)`;
  const options = question.options.flatMap((option, index) => optionLines(option, `  ${index + 1}) `, width));
  show(['', style.strong(position + clock), ...stack(questionLines(question, width), options), '']);
}

/** Returns the question if it has code to go back to. */
function showFeedback(result: Result, catalog: Catalog): Question | undefined {
  show(feedbackLines(result, catalog, outputWidth()));
  if (!result.question.files) return undefined;
  return result.question;
}

async function readChoice(
  round: Round,
  question: Question,
  last: Question | undefined,
  services: Services,
): Promise<number[] | undefined> {
  const total = question.options.length;
  const several = isSelectAll(question);
  for (;;) {
    const line = await readAround(
      several ? 'Your answers, such as 1 2 (q stops): ' : `Your answer, 1-${total} (q stops): `,
      last,
      services,
      round.msLeft,
    );
    if (line === undefined || /^q(uit)?$/i.test(line)) return undefined;
    const words = line.split(total < 10 ? /[\s,;]*/ : /[\s,;]+/).filter(Boolean);
    const chosen = [...new Set(words.map((word) => Number(word) - 1))];
    const valid = chosen.every((index) => Number.isInteger(index) && index >= 0 && index < total);
    if (valid && (several ? chosen.length > 0 : chosen.length === 1)) return chosen;
    say(
      `That is not an answer. Type ${several ? 'the numbers of all the right options, each' : 'one number'} from 1 to ${total}.`,
    );
  }
}

/** Reads a line, first serving any requests about the last question's code. */
async function readAround(
  text: string,
  last: Question | undefined,
  services: Services,
  withinMs?: number,
): Promise<string | undefined> {
  if (last) show([style.faint('(On the last question: c asks the compiler, t opens it to try.)')]);
  for (;;) {
    const line = await prompt(text, withinMs);
    if (last && line === 'c') await askCompiler(last, services);
    else if (last && line === 't') await tryInScratch(last, services);
    else return line;
  }
}

async function afterwards(round: Round, last: Question | undefined, services: Services): Promise<void> {
  const canRetry = round.missed.length > 0 && round.msLeft === undefined;
  if (!canRetry && !(last && process.stdin.isTTY)) return;
  say();
  const line = await readAround(canRetry ? 'Retry the missed ones? [y/N] ' : 'Enter ends. ', last, services);
  if (canRetry && /^(y|yes|r)$/i.test(line ?? '')) await playInLines(round.retryMissed(), services);
}
