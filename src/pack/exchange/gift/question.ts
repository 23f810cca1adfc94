import type { Draft } from '../draft.ts';
import type { Notes } from '../notes.ts';
import { looksLikeCode } from '../text/from-plain.ts';
import { choiceOptions, isTrueFalse, trueFalseOptions, unsupportedKind } from './answers.ts';
import { answersOpening, isComment, type Passage, unescapeGift } from './syntax.ts';
import { Texts } from './texts.ts';

export function readQuestion(passage: Passage, notes: Notes): Draft | undefined {
  const { line, syntax } = passage;
  const titleEnd = syntax.startsWith('::') ? syntax.indexOf('::', 2) : -1;
  const body = titleEnd < 0 ? passage : passage.slice(titleEnd + 2);
  const braces = answerBraces(body, line, notes);
  if (!braces) return undefined;

  const inside = body.slice(braces.open + 1, braces.close);
  const [listed, general] = inside.splitAt(inside.syntax.lastIndexOf('####'), 4);
  const answers = listed.trimmed();
  const kind = unsupportedKind(answers);
  if (kind) return notes.skip(line, `${kind} question. Only multiple choice and true/false can be imported.`);

  const before = stemText(body.slice(0, braces.open));
  const after = stemText(body.slice(braces.close + 1)).trimEnd();
  const texts = new Texts(before, notes);
  const options = isTrueFalse(answers) ? trueFalseOptions(answers, texts) : choiceOptions(answers, texts, notes);
  if (!options) return undefined;

  // Answers in the middle of a sentence leave a blank. Stray punctuation after a whole sentence does not.
  const goesOn = /[\p{L}\p{N}]/u.test(after) || (after !== '' && !/[.?!]$/.test(before.trimEnd()));
  const stem = texts.stem(goesOn ? before + (isTrueFalse(answers) ? ' ' : '_____') + after : before, line);
  return {
    line,
    title: titleEnd < 0 ? '' : unescapeGift(passage.raw.slice(2, titleEnd)).replace(/\s+/g, ' ').trim(),
    prompt: stem.markdown,
    files: stem.files,
    options,
    explanation: texts.answer(general),
  };
}

/** Unescaped braces in the stem are taken for code, as long as one pair plainly holds the answers. */
function answerBraces(body: Passage, line: number, notes: Notes): { open: number; close: number } | undefined {
  const [first, second] = body.syntax.matchAll(answersOpening);
  const open = first?.index ?? body.syntax.lastIndexOf('{');
  if (open < 0) {
    return notes.skip(line, 'Text with no answers in {braces}. If it is part of a question, remove the blank line.');
  }
  if (second) return notes.skip(line, 'There are two sets of answers here. Put a blank line between questions.');
  const close = body.closing(open);
  if (close < 0) return notes.skip(body.lineAt(open), 'This { is never closed. For a brace in an answer, write \\{.');
  const tail = body.syntax.slice(close + 1);
  if (
    tail.split('}').length > tail.split('{').length &&
    /[=~]/.test(tail) &&
    !body.syntax.slice(0, open).includes('{')
  ) {
    return notes.skip(
      body.lineAt(close),
      'This } seems to end the answers too early. For a brace in an answer, write \\}.',
    );
  }
  return { open, close };
}

/** GIFT drops a line that starts with `//`. Among lines of code it is a comment in that code, and is kept. */
function stemText(stem: Passage): string {
  const isCode = (line: string) => !isComment(line) && looksLikeCode(line);
  return stem.lines().some(isCode) ? stem.raw : stem.lines().join('\n');
}
