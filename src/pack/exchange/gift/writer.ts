import { inert } from '../../../platform/inert-text.ts';
import { UserError } from '../../../platform/user-error.ts';
import type { Option, Question, QuizDocument } from '../../model.ts';
import { markdownToHtml, sourceFileToHtml } from '../text/to-html.ts';
import { escapeGift } from './syntax.ts';

/** The texts are HTML, the one format in which Moodle shows both `List<String>` and indentation as they are. */
export function quizToGift({ title, questions }: QuizDocument): string {
  const name = oneLine(title);
  const heading = `// Quiz: ${name}\n$CATEGORY: ${name.replaceAll('/', '//')}`;
  return inert(`${[heading, ...questions.map(questionToGift)].join('\n\n')}\n`);
}

function questionToGift(question: Question): string {
  const { id, title, topics = [], language, prompt, files = {}, options, explanation } = question;
  const labels = [`id:${id}`, ...topics.map((topic) => `tag:${topic}`), ...(language ? [`language:${language}`] : [])];
  const listings = Object.entries(files).map(([path, code]) => sourceFileToHtml(path, code));
  const markers = markersOf(question);
  return [
    `// ${labels.map((label) => `[${oneLine(label).replaceAll(']', '\\]')}]`).join(' ')}`,
    `::${escapeGift(oneLine(title ?? id))}::[html]${escapeGift(markdownToHtml(prompt) + listings.join(''))}{`,
    ...options.map((option, index) => `\t${markers[index]}${optionToGift(option)}`),
    ...(explanation ? [`\t####${textToGift(explanation)}`] : []),
    '}',
  ].join('\n');
}

function optionToGift({ text, why }: Option): string {
  return why ? `${textToGift(text)}#${textToGift(why)}` : textToGift(text);
}

/** A text that starts like a weight or a format is given a format of its own, so that it is not taken for one. */
function textToGift(markdown: string): string {
  return escapeGift(markdownToHtml(markdown)).replace(/^[%[]/, '[html]$&');
}

/** Moodle takes only weights from its own list: a share of up to ten, or 5%. A wrong pick loses all, as it does here. */
function markersOf({ id, options }: Question): string[] {
  const right = options.filter((option) => option.correct);
  if (right.length === 1) return options.map((option) => (option.correct ? '=' : '~'));
  if (right.length > 20) {
    throw new UserError(
      `Moodle cannot share the marks of ${id} among ${right.length} right options.`,
      'Split the question.',
    );
  }
  const share = (index: number) => (right.length <= 10 ? 100 / right.length : index < 20 - right.length ? 10 : 5);
  return options.map((option) => `~%${option.correct ? Number(share(right.indexOf(option)).toFixed(5)) : -100}%`);
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
