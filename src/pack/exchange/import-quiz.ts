import { inert } from '../../platform/inert-text.ts';
import { decodeText, detectEncoding } from '../../platform/text-file.ts';
import type { Question, QuizDocument } from '../model.ts';
import { aikenScore, readAiken } from './aiken.ts';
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
  const bank = readBank(bytes, encoding, notes);
  const drafts = bank?.drafts.flatMap((draft) => vetted(draft, notes) ?? []) ?? [];
  if (drafts.length === 0 && notes.inOrder().length === 0) notes.check(1, 'The file holds no questions.');
  const ids = questionIds(drafts);
  const questions = drafts.map((draft, index) => toQuestion(draft, ids[index] ?? ''));
  return { quiz: { title: bank?.title || title, questions }, notes: notes.inOrder() };
}

function readBank(bytes: Uint8Array, encoding: string | undefined, notes: Notes): Bank | undefined {
  const detected = detectEncoding(bytes);
  // A byte-order mark is surer than the user's word.
  const marked = /^utf-(16|32)/.test(detected) || (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf);
  const used = marked ? detected.replace('windows-1252', 'utf-8') : (encoding ?? detected);
  const decoded = decodeText(bytes, used);
  const foreign = otherFormat(decoded);
  if (foreign) return void notes.check(1, foreign);

  if (used === 'windows-1252' && !encoding) {
    const advice = 'If its letters look wrong, name the code page, as in --encoding windows-1251.';
    notes.check(lineOf(decoded, /\P{ASCII}/u), `This is not UTF-8, so it was read as Windows-1252. ${advice}`);
  } else if (decoded.includes('\uFFFD')) {
    notes.check(lineOf(decoded, /\uFFFD/), `Some letters here are not valid ${used}. Try another --encoding.`);
  }

  // Joined files keep their byte-order marks, and DOS editors end a file with Ctrl-Z.
  const text = inert(decoded.replaceAll('\uFEFF', '').replaceAll('\x1a', '').replaceAll('\f', ''));
  if (!text.trim()) return undefined;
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

function otherFormat(text: string): string | undefined {
  if (text.startsWith('PK\x03\x04') || text.startsWith('ÐÏ\x11à')) {
    return 'This is a spreadsheet, a document or an archive. Save it as CSV or as plain text, and import that.';
  }
  if (text.includes('\0')) return 'This is not a text file. If it is UTF-16, add --encoding utf-16le.';
  if (text.startsWith('{\\rtf')) return 'This is rich text. Save it as plain text, and import that.';
  if (/^\s*<(\?xml|quiz>)/.test(text)) return 'This is XML. In Moodle, export the questions in GIFT format.';
  return undefined;
}

function lineOf(text: string, pattern: RegExp): number {
  return text.slice(0, text.search(pattern)).split('\n').length;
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
