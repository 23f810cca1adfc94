import { languageIds } from '../../../engines/index.ts';
import type { Bank, Draft } from '../draft.ts';
import { topicId } from '../ids.ts';
import { type Notes, quoted } from '../notes.ts';
import { htmlToMarkdown } from '../text/from-html.ts';
import { plainToMarkdown } from '../text/from-plain.ts';
import { hasClosedTag } from '../text/html-tags.ts';
import { fenced } from '../text/spans.ts';
import { Columns, letterAt, type OptionCell } from './columns.ts';
import { isTrueOrFalse, type KeyCell, KeyColumn } from './key-column.ts';
import { type Row, rowsOf } from './rows.ts';

const delimiters = [',', ';', '\t', '|'];
const linesAboveHeader = 50;
const mostColumns = 1000;

interface Entry extends KeyCell {
  readonly cells: readonly string[];
  readonly choices: readonly OptionCell[];
}

/** Nothing, and no notes, if the text has no header row of a question table. */
export function readCsv(text: string, notes: Notes): Bank | undefined {
  const lines = text.split('\n');
  const header = findHeader(lines);
  if (!header) return undefined;
  const { columns, delimiter, line } = header;
  const keyNames = columns.names('key');
  if (keyNames.length !== 1) {
    const twice = `${keyNames.map(quoted).join(' and ')} could each hold the right answer. Rename all but one.`;
    notes.check(line, keyNames.length > 1 ? twice : 'No column holds the right answer. Name one "Answer".');
    return { drafts: [] };
  }
  if (columns.unknown.length > 0) {
    notes.check(line, `These columns were left out: ${columns.unknown.map(quoted).join(', ')}.`);
  }

  const rows = [...rowsOf(lines, delimiter)];
  const body = rows.filter((row) => row.line > line && row.cells?.join() !== header.cells.join());
  const width = Math.max(
    columns.count,
    body.reduce((least, row) => Math.min(least, row.cells?.length ?? least), mostColumns),
  );
  const entries = body.flatMap((row) => entryOf(row, columns, width, notes) ?? []);
  const keys = new KeyColumn(columns.has('wrong') ? [] : entries);
  const above = rows.find((row) => row.line < line && !/^sep=/i.test(row.cells?.[0] ?? ''));
  return {
    title: above?.cells
      ?.find((cell) => cell.trim())
      ?.replace(/^\s*#+/, '')
      .trim(),
    drafts: entries.flatMap((entry) => draftOf(entry, columns, keys, notes) ?? []),
  };
}

function findHeader(lines: readonly string[]) {
  for (const delimiter of delimiters) {
    for (const { line, cells } of rowsOf(lines.slice(0, linesAboveHeader), delimiter)) {
      const columns = new Columns(cells?.slice(0, mostColumns) ?? []);
      if (cells && columns.isHeader) return { line, cells, columns, delimiter };
    }
  }
  return undefined;
}

/** `width` allows for a separator at the end of every row. One row wider than the rest has had its cells shifted. */
function entryOf({ line, cells }: Row, columns: Columns, width: number, notes: Notes): Entry | undefined {
  if (!cells) return notes.skip(line, 'A quote in this row is never closed. Inside a quoted cell, write " as "".');
  if (cells.length > width || cells.slice(columns.count).some((cell) => cell.trim())) {
    return notes.skip(line, 'This row has more cells than the header. Put quotes round a cell that holds a separator.');
  }
  const key = columns.cell(cells, 'key');
  const own = columns.options(cells);
  const texts = listedOptions(cells, columns);
  const listed = texts.map((text, index) => ({ letter: letterAt(index), number: index + 1, text, why: '' }));
  return { line, cells, key, choices: own.length > 0 ? own : listed };
}

/** The options of a row that has no column for each. Beside columns of wrong answers, the right one comes first. */
function listedOptions(cells: readonly string[], columns: Columns): string[] {
  const key = columns.cell(cells, 'key');
  const wrong = columns.cells(cells, 'wrong');
  const list = columns.cell(cells, 'list');
  const separator = ['\n', '|', ';', ','].find((candidate) => list.includes(candidate));
  if (wrong.length > 0) return [key, ...wrong];
  if (separator) return list.split(separator, 26).map((text) => text.trim());
  return isTrueOrFalse(key) ? ['True', 'False'] : [];
}

function draftOf(entry: Entry, columns: Columns, keys: KeyColumn, notes: Notes): Draft | undefined {
  const { line, cells, choices, key } = entry;
  if (choices.length < 2)
    return notes.skip(line, 'A question needs at least two options, or the answer true or false.');
  const first = columns.cells(cells, 'wrong').length === 0 && /^f/i.test(key) ? 1 : 0;
  const right = columns.has('wrong') ? new Set([choices[first]]) : keys.rightChoices(entry, notes);
  if (!right) return undefined;

  const markdown = (text: string) =>
    hasClosedTag(text)
      ? htmlToMarkdown(text, { lineBreaks: 'kept', lose: (what) => notes.check(line, what) }).markdown
      : plainToMarkdown(text);
  const language = languageIds.find((id) => id === columns.cell(cells, 'language').toLowerCase());
  const code = columns.cells(cells, 'code').map((source) => fenced(source, language));
  return {
    line,
    id: columns.cell(cells, 'id'),
    title: columns.cell(cells, 'title'),
    topics: columns
      .cells(cells, 'topics')
      .flatMap((cell) => cell.split(/[,;|\n]/).map((topic) => topicId(topic.trim()))),
    language,
    prompt: [markdown(columns.cell(cells, 'prompt')), ...code].join('\n\n').trim(),
    options: choices.map((choice) => ({
      text: markdown(choice.text),
      correct: right.has(choice),
      why: markdown(choice.why),
    })),
    explanation: markdown(columns.cell(cells, 'explanation')),
  };
}
