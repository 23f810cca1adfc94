import type { Question, QuizDocument } from '../model.ts';
import { aikenScore, readAiken } from './aiken.ts';
import { bankText } from './bank-text.ts';
import { readCsv } from './csv/reader.ts';
import { type Bank, type Draft, vetted } from './draft.ts';
import { giftScore, readGift } from './gift/reader.ts';
import { questionIds } from './ids.ts';
import { type Note, Notes } from './notes.ts';

export interface Imported {
  /** With no questions, there is always a note that says why. */
  readonly quiz: QuizDocument;
  readonly notes: readonly Note[];
}

interface ImportOptions {
  /** For a bank that states none. */
  readonly title: string;
  readonly encoding?: string;
}

/** Reads GIFT, Aiken or CSV, whichever the bytes hold. */
export function importQuiz(bytes: Uint8Array, { title, encoding }: ImportOptions): Imported {
  const notes = new Notes();
  const bank = readBank(bankText(bytes, encoding, notes), notes);
  const drafts = bank?.drafts.flatMap((draft) => vetted(draft, notes) ?? []) ?? [];
  if (drafts.length === 0 && notes.inOrder().length === 0) notes.check(1, 'The file holds no questions.');
  const ids = questionIds(drafts);
  const questions = drafts.map((draft, index) => toQuestion(draft, ids[index] ?? ''));
  return { quiz: { title: bank?.title || title, questions }, notes: notes.inOrder() };
}

function readBank(text: string | undefined, notes: Notes): Bank | undefined {
  if (!text?.trim()) return undefined;
  const table = readCsv(text, notes);
  if (table) return table;
  const [aiken, gift] = [aikenScore(text), giftScore(text)];
  if (aiken > gift) return readAiken(text, notes);
  if (gift > 0) return readGift(text, notes);
  return void notes.check(
    1,
    'This is not GIFT (answers in {braces}), Aiken (an ANSWER: line after the options), ' +
      'or CSV (a header row such as Question,A,B,C,D,Answer).',
  );
}

function toQuestion(draft: Draft, id: string): Question {
  const { title, language, prompt, files = {}, explanation } = draft;
  const topics = [...new Set(draft.topics?.filter(Boolean))];
  return {
    id,
    ...(title && title !== draft.id && { title }),
    ...(topics.length > 0 && { topics }),
    ...(language && { language }),
    prompt,
    ...(Object.keys(files).length > 0 && { files }),
    options: draft.options.map(({ text, correct, why }) => ({
      text,
      ...(correct && { correct }),
      ...(why && { why }),
    })),
    ...(explanation && { explanation }),
  };
}
