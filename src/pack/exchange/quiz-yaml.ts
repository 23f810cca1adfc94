import { Document, isNode, isScalar, isSeq, visit } from 'yaml';
import type { QuizDocument } from '../model.ts';

/** The quiz as an author would type it. `No` and `007` are quoted, so that any YAML reader takes them for text. */
export function quizToYaml(quiz: QuizDocument): string {
  const document = new Document(quiz, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || !isSeq(value)) return;
      if (key.value === 'topics' || key.value === 'rejects') value.flow = true;
      if (key.value !== 'questions') return;
      for (const question of value.items.slice(1)) if (isNode(question)) question.spaceBefore = true;
    },
  });
  return document.toString({ lineWidth: 0, blockQuote: 'literal', flowCollectionPadding: false });
}
