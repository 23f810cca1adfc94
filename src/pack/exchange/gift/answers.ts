import type { Option } from '../../model.ts';
import { type Notes, quoted } from '../notes.ts';
import { answerStarts } from './markers.ts';
import type { Passage } from './syntax.ts';
import type { Texts } from './texts.ts';

interface Weighted {
  readonly line: number;
  readonly text: string;
  readonly why: string;
  readonly percent: number;
}

export function isTrueFalse({ syntax }: Passage): boolean {
  return /^(true|false|t|f)\s*(#|$)/i.test(syntax);
}

/** The kind of question that these answers make, if it is one that we lack. */
export function unsupportedKind(answers: Passage): string | undefined {
  const { syntax } = answers;
  if (!syntax) return 'An essay';
  if (syntax.startsWith('#')) return 'A numerical';
  if (syntax.includes('~') || isTrueFalse(answers)) return undefined;
  return syntax.includes('=') && syntax.includes('->') ? 'A matching' : 'A short-answer';
}

/** The first feedback is for whoever answers wrongly, and the second for whoever answers rightly. */
export function trueFalseOptions(answers: Passage, texts: Texts): Option[] {
  const [, feedback] = answers.splitAt(answers.syntax.indexOf('#'), 1);
  const [ifWrong, ifRight] = feedback.splitAt(feedback.syntax.indexOf('#'), 1);
  const truth = /^t/i.test(answers.syntax) ? 'True' : 'False';
  return ['True', 'False'].map((text) => ({
    text,
    correct: text === truth,
    why: texts.answer(text === truth ? ifRight : ifWrong),
  }));
}

export function choiceOptions(answers: Passage, texts: Texts, notes: Notes): Option[] | undefined {
  if (!/^[=~]/.test(answers.syntax)) return notes.skip(answers.line, 'The first answer does not start with = or ~.');
  const starts = answerStarts(answers, notes);
  if (!starts) return undefined;
  const weighted = starts.map((start, index) => readAnswer(answers.slice(start, starts[index + 1]), texts, notes));
  const isRight = keyOf(weighted, notes);
  return weighted.map((answer) => ({ text: answer.text, correct: isRight(answer), why: answer.why }));
}

function readAnswer(answer: Passage, texts: Texts, notes: Notes): Weighted {
  const [lead = '', weight] = /^[=~]\s*(?:%\s?([-+]?\d*[.,]?\d{1,20})\s?%)?/.exec(answer.syntax) ?? [];
  const body = answer.slice(lead.length);
  // TypeScript's `#name`, C#, and an entity such as `&#39;`, start no feedback.
  const blotted = body.syntax.replace(/`[^`\n]*`|&#\w+;|\bthis\.#|^#|\bC#(?![^\s#])/g, (text) =>
    '_'.repeat(text.length),
  );
  const [text, why] = body.splitAt(blotted.indexOf('#'), 1);
  if (/(?<!&)#/.test(text.syntax)) {
    notes.check(answer.line, `The # in ${quoted(text.raw)} was read as text, not as feedback. Write \\# to be sure.`);
  }
  const percent = weight ? Number(weight.replace(',', '.')) : lead.startsWith('=') ? 100 : 0;
  return { line: answer.line, text: texts.answer(text), why: texts.answer(why), percent };
}

/** Here an option is right or wrong. Weights that share out the marks make a select-all question. */
function keyOf(answers: readonly Weighted[], notes: Notes): (answer: Weighted) => boolean {
  const full = answers.filter(({ percent }) => percent >= 100);
  const partial = answers.filter(({ percent }) => percent > 0 && percent < 100);
  if (full.length === 0) {
    const total = Math.round(partial.reduce((sum, { percent }) => sum + percent, 0));
    if (partial[0] && Math.abs(total - 100) > 1) {
      notes.check(partial[0].line, `The weights add up to ${total}%, not 100%. Each answer above 0% counts as right.`);
    }
    return ({ percent }) => percent > 0;
  }

  for (const { line, text, percent } of partial) {
    notes.check(line, `${quoted(text)} earns ${percent}% beside a fully right answer. Here it counts as wrong.`);
  }
  if (full[1]) {
    const all = full.map(({ text }) => quoted(text)).join(', ');
    notes.check(
      full[1].line,
      `Several answers are marked right, so the learner must pick them all: ${all}. If an = is text, write \\=.`,
    );
  }
  return ({ percent }) => percent >= 100;
}
