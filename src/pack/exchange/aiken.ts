import { type Choice, keyReadings } from './answer-key.ts';
import type { Bank, Draft } from './draft.ts';
import { type Notes, quoted } from './notes.ts';
import { looksLikeCode, plainToMarkdown } from './text/from-plain.ts';

interface Line {
  readonly number: number;
  readonly text: string;
}

const answerLine = /^\s*(?:correct )?answers?\s*[:：](.*)$/is;
const feedbackLine = /^\s*(?:feedback|explanation)\s*:(.*)$/is;
/** `a.deposit(5);` is code in the question, so a small letter and a dot need a space after them. */
const optionLine = /^\s*\(?([A-Za-z](?=\)|\.\s|\.$)|[A-Z](?=\.))([).])(.*)$/s;

/** How many questions the text seems to hold, if it is Aiken. */
export function aikenScore(text: string): number {
  const lines = text.split('\n');
  const options = lines.filter((line) => optionLine.test(line)).length;
  return options < 2 ? 0 : Math.max(lines.filter((line) => answerLine.test(line)).length, 0.1);
}

export function readAiken(text: string, notes: Notes): Bank {
  const lines = text.split('\n').map((line, index) => ({ number: index + 1, text: line }));
  const title = titleOf(lines);
  if (title) notes.check(title.number, `${quoted(title.text)} was taken as the title of the quiz.`);

  const drafts: (Draft | undefined)[] = [];
  let pending: Line[] = [];
  for (const line of lines.slice(title?.number)) {
    const feedback = pending.length === 0 && feedbackLine.exec(line.text)?.[1];
    if (feedback) {
      const draft = drafts.pop();
      drafts.push(draft && { ...draft, explanation: plainToMarkdown(feedback.trim()) });
    } else if (answerLine.test(line.text) && !isFieldInCode(line)) {
      drafts.push(readQuestion(withoutUnanswered(pending, notes), line, notes));
      pending = [];
    } else if (pending.length > 0 || line.text.trim()) pending.push(line);
  }
  const [unanswered] = withoutUnanswered(pending, notes);
  if (unanswered) notes.skip(unanswered.number, 'This has no ANSWER: line after it.');
  return { title: title?.text.trim(), drafts: drafts.filter((draft) => draft !== undefined) };
}

/** As in TypeScript's `answer: number;`. */
function isFieldInCode({ text }: Line): boolean {
  return /^\s+answers?:.*[;,]$/.test(text);
}

/** A first line that stands alone, is no sentence, and is followed by something other than options or code. */
function titleOf(lines: readonly Line[]): Line | undefined {
  const [first, second] = lines.filter((line) => line.text.trim());
  if (!first || !second || second.number === first.number + 1) return undefined;
  const isQuestionPart = ({ text }: Line) => optionLine.test(text) || answerLine.test(text) || looksLikeCode(text);
  return /[.?:]$/.test(first.text.trim()) || [first, second].some(isQuestionPart) ? undefined : first;
}

function letterOf(line: Line | undefined): string | undefined {
  return optionLine.exec(line?.text ?? '')?.[1]?.toUpperCase();
}

/** Where the options start over at A, the question before had no answer. Its options must not join the next one's. */
function withoutUnanswered(lines: readonly Line[], notes: Notes): readonly Line[] {
  const filled = lines.filter((line) => line.text.trim());
  let start = filled[0];
  let afterOptions: Line | undefined;
  filled.forEach((line, index) => {
    if (letterOf(line) === 'A' && afterOptions && start) {
      notes.skip(
        start.number,
        `This question has no ANSWER: line, and the next one starts at line ${afterOptions.number}.`,
      );
      [start, afterOptions] = [afterOptions, undefined];
    }
    if (letterOf(line) && letterOf(line) !== 'A' && letterOf(filled[index - 1])) afterOptions = filled[index + 1];
  });
  return lines.filter((line) => start && line.number >= start.number);
}

function readQuestion(lines: readonly Line[], answer: Line, notes: Notes): Draft | undefined {
  const lastA = lines.findLastIndex((line) => letterOf(line) === 'A');
  const firstOption = lastA >= 0 ? lastA : lines.findIndex(letterOf);
  const [first] = lines;
  if (!first || firstOption < 0)
    return notes.skip(answer.number, 'This ANSWER: has no options such as "A) …" above it.');

  const choices = choicesIn(lines.slice(firstOption), notes);
  const key = answerLine.exec(answer.text)?.[1]?.trim() ?? '';
  const letters = choices.map((choice) => choice.letter);
  const repeated = letters.find((letter, index) => letters.indexOf(letter) < index);
  if (repeated) return notes.skip(first.number, `Two options have the letter ${repeated}.`);

  const readings = keyReadings(key, choices);
  // Aiken's keys are letters. A letter that names no option is a slip, even if some option says just that.
  const reading = readings.find(({ style }) => style === 'letter') ?? (/^\w$/.test(key) ? undefined : readings.at(-1));
  if (firstOption === 0) notes.skip(first.number, 'These options have no question above them.');
  if (!reading || reading.style === 'number') {
    return notes.skip(answer.number, `The answer ${quoted(key)} is not one of the options (${letters.join(', ')}).`);
  }
  if (choices.length < 2) return notes.skip(answer.number, 'This ANSWER: has only one option above it.');
  if (firstOption === 0) return undefined;

  const stem = lines.slice(0, firstOption).map((line) => line.text);
  return {
    line: first.number,
    prompt: plainToMarkdown(stem.join('\n').replace(/^\s*\d+[.)] +(?=\S)/, '')),
    options: choices.map((choice) => ({ text: plainToMarkdown(choice.text), correct: reading.right.has(choice) })),
  };
}

function choicesIn(lines: readonly Line[], notes: Notes): Choice[] {
  const found: { letter: string; parts: string[] }[] = [];
  for (const line of lines) {
    const letter = letterOf(line);
    const last = found.at(-1);
    if (letter) found.push({ letter, parts: [optionLine.exec(line.text)?.[3] ?? ''] });
    else last?.parts.push(line.text);
    if (!letter && line.text.trim()) notes.check(line.number, `This line was read as part of option ${last?.letter}.`);
  }
  return found.map(({ letter, parts }, index) => ({ letter, number: index + 1, text: parts.join('\n').trim() }));
}
