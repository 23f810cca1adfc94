import { Lexer } from 'marked';
import { importQuiz } from '../../src/pack/exchange/index.ts';

/** Imports a text or its bytes. `keys` has the right options of each question, and `notes` reads "3 skipped: …". */
export function read(input, options = {}) {
  const { quiz, notes } = importQuiz(Buffer.from(input), { title: 'Bank', ...options });
  return {
    ...quiz,
    first: quiz.questions[0],
    keys: quiz.questions.map(({ options }) => options.filter(({ correct }) => correct).map(({ text }) => text)),
    texts: quiz.questions.map(({ options }) => options.map(({ text }) => text)),
    notes: notes.map(({ line, kind, message }) => `${line} ${kind}: ${message}`),
  };
}

/** The characters that a learner sees of some Markdown. */
export function shown(markdown) {
  const textOf = (token) => {
    if (token.type === 'space') return '';
    if (token.type === 'br') return '\n';
    return token.tokens ? token.tokens.map(textOf).join('') : (token.text ?? `(${token.type})`);
  };
  return Lexer.lex(markdown).map(textOf).filter(Boolean).join('\n\n');
}
