import { inert } from '../../platform/inert-text.ts';
import { decodeText, detectEncoding } from '../../platform/text-file.ts';
import type { Notes } from './notes.ts';

/** The text of a bank, or nothing where the bytes are some other kind of file. */
export function bankText(bytes: Uint8Array, named: string | undefined, notes: Notes): string | undefined {
  const encoding = encodingOf(bytes, named);
  const text = decodeText(bytes, encoding);
  const foreign = otherFormat(text);
  if (foreign) return void notes.check(1, foreign);

  if (encoding === 'windows-1252' && !named) {
    const advice = 'If its letters look wrong, name the code page, as in --encoding windows-1251.';
    notes.check(lineOf(text, /\P{ASCII}/u), `This is not UTF-8, so it was read as Windows-1252. ${advice}`);
  } else if (text.includes('\uFFFD')) {
    notes.check(lineOf(text, /\uFFFD/), `Some letters here are not valid ${encoding}. Mend them, or use --encoding.`);
  }
  // Joined files keep their byte-order marks, and DOS editors end a file with Ctrl-Z.
  return inert(text.replaceAll('\uFEFF', '').replaceAll('\x1a', '').replaceAll('\f', ''));
}

function encodingOf(bytes: Uint8Array, named: string | undefined): string {
  const detected = detectEncoding(bytes);
  // A byte-order mark is surer than the user's word.
  if (/^utf-(16|32)/.test(detected)) return detected;
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (named || detected === 'utf-8') return named ?? detected;
  // One stray byte should spoil one letter, not all the others.
  const letters = decodeText(bytes, 'utf-8').match(/\P{ASCII}/gu) ?? [];
  return letters.filter((letter) => letter === '\uFFFD').length * 3 <= letters.length ? 'utf-8' : detected;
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
