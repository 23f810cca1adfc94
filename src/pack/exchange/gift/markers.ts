import { type Notes, quoted } from '../notes.ts';
import type { Passage } from './syntax.ts';

/** An unescaped `=` or `~` among the answers, which may start an answer or be part of one. */
interface Mark {
  readonly at: number;
  readonly sign: string;
  /** `first` on its line; in an `operator`, a tag or backticks; `tight` as in `a =b`; `loose` as in `a = b` or `a=b`. */
  readonly place: 'first' | 'operator' | 'tight' | 'loose';
  readonly spacing: string;
  readonly isKey: boolean;
  readonly inFeedback: boolean;
}

const mostMarks = 500;

/**
 * The offsets at which answers start. Moodle starts one at every `=`, which turns `~i <= n` into a wrong answer and a
 * right one. Here the layout decides. Each departure from Moodle is noted, and a question that stays unclear is skipped.
 */
export function answerStarts(answers: Passage, notes: Notes): number[] | undefined {
  if (answers.syntax.split(/[=~]/, mostMarks + 1).length > mostMarks) {
    return notes.skip(answers.line, 'There are too many answers for one question.');
  }
  const marks = marksIn(answers);
  const starts = onePerLine(marks) ?? runningOn(marks);
  const show = ({ at }: Mark) => {
    const start = Math.max(answers.raw.lastIndexOf('\n', at) + 1, at - 18);
    return quoted(answers.raw.slice(start, at + 18).split('\n')[0] ?? '');
  };
  if (!starts) {
    const unclear = marks.find((mark) => mark.place === 'loose' && mark.sign === '=') ?? marks[0];
    const advice = 'Put each answer on a line of its own, and write \\= inside an answer.';
    return notes.skip(answers.lineAt(unclear?.at ?? 0), `It is not clear which = marks a right answer. ${advice}`);
  }

  const noted = new Set<number>();
  for (const mark of marks) {
    const line = answers.lineAt(mark.at);
    const { sign } = mark;
    const isOdd = mark.place === 'loose' && !starts.some((other) => other !== mark && other.spacing === mark.spacing);
    if (!starts.includes(mark) && !noted.has(line)) {
      notes.check(
        line,
        `The ${sign} in ${show(mark)} was read as text, not as a new answer. Write \\${sign} to be sure.`,
      );
      noted.add(line);
    } else if (starts.includes(mark) && isOdd && (sign === '=' || mark.inFeedback)) {
      notes.check(
        line,
        `The ${sign} in ${show(mark)} was read as the start of an answer. If it is text, write \\${sign}.`,
      );
    }
  }
  return starts.map((mark) => mark.at);
}

function onePerLine(marks: readonly Mark[]): Mark[] | undefined {
  const firsts = marks.filter((mark) => mark.place === 'first');
  const sharesLine = marks.some((mark) => mark.sign === '~' && mark.place === 'tight' && !mark.inFeedback);
  const hasKey = firsts.some((mark) => mark.isKey) || !marks.some((mark) => mark.place === 'tight');
  const isWhole = hasKey && firsts.some((mark) => mark.sign === '~');
  return firsts.length > 1 && isWhole && !sharesLine ? firsts : undefined;
}

function runningOn(marks: readonly Mark[]): Mark[] | undefined {
  const candidates = marks.filter((mark) => mark.place !== 'operator');
  const sure = candidates.filter((mark) => mark.sign === '~' || mark.place !== 'loose');
  const unsure = candidates.length - sure.length;
  if (unsure === 0) return sure;
  if (!sure.some((mark) => mark.isKey)) return unsure === 1 ? candidates : undefined;
  // Where every sure answer is spaced as ` ~b`, an `=` spaced any other way is text.
  return sure.every((mark) => mark.place === 'tight' || mark.spacing === 'space,text') ? sure : undefined;
}

function marksIn({ syntax }: Passage): Mark[] {
  const enclosed = [...syntax.matchAll(/`[^`\n]*`|<[a-z]+\s[^<>\n]*["']\s?\/?>/g)];
  return Array.from(syntax.matchAll(/[=~]/g), ({ index: at, 0: sign }) => {
    const before = syntax.slice(syntax.lastIndexOf('\n', at) + 1, at);
    const after = syntax.slice(at + 1, at + 20);
    const spacing = [/\S/.test(before.slice(-1)), /^\S/.test(after)].map((text) => (text ? 'text' : 'space')).join();
    const isOperator =
      /^[=~]$/.test(before.trim()) ||
      enclosed.some((match) => match.index < at && at < match.index + match[0].length) ||
      (sign === '=' && (/[-<>!=+*/%&|^~]/.test(before.slice(-1)) || /^[=>]/.test(after)));
    const midLine = isOperator ? 'operator' : spacing === 'space,text' ? 'tight' : 'loose';
    return {
      at,
      sign,
      place: before.trim() ? midLine : 'first',
      spacing,
      isKey: sign === '=' || /^\s*%0*[.,]?0*[1-9][\d.,]*%/.test(after),
      inFeedback: before.includes('#'),
    };
  });
}
