import { parse } from 'csv-parse/sync';

export interface Row {
  readonly line: number;
  /** Missing where a quote is left open, so that nobody can tell where the cells end. */
  readonly cells?: readonly string[];
}

/** The rows that are not blank. A row with a stray quote costs only itself. */
export function* rowsOf(lines: readonly string[], delimiter: string): Generator<Row> {
  for (let start = 0; start < lines.length; start++) {
    const end = endOfRow(lines, start, delimiter);
    const cells = end === undefined ? undefined : cellsOf(lines.slice(start, end + 1).join('\n'), delimiter);
    if (!cells || cells.some((cell) => cell.trim())) yield { line: start + 1, cells };
    if (cells) start = end ?? start;
  }
}

/** A row runs on over line ends while a cell that began with a quote is open. */
function endOfRow(lines: readonly string[], start: number, delimiter: string): number | undefined {
  let open = false;
  for (let end = start; end < lines.length; end++) {
    const line = lines[end] ?? '';
    for (let at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
      if (!open) open = bordersCell(line, at, -1, delimiter);
      else if (line[at + 1] === '"') at++;
      else if (end > start && !bordersCell(line, at, 1, delimiter)) return undefined;
      else open = false;
    }
    if (!open) return end;
  }
  return undefined;
}

function bordersCell(line: string, quote: number, step: 1 | -1, delimiter: string): boolean {
  let at = quote + step;
  while (line[at] === ' ') at += step;
  return line[at] === undefined || line[at] === delimiter;
}

function cellsOf(row: string, delimiter: string): string[] | undefined {
  if (!row.includes('"')) return row.split(delimiter);
  // Trimming allows `a, "b"`, but forbids `"b" and more`, which people also type.
  for (const trim of [true, false]) {
    try {
      const records = parse(row, { delimiter, trim, relax_quotes: true, record_delimiter: '\n' });
      if (records.length === 1) return records[0];
    } catch {
      // The next way may read it.
    }
  }
  return undefined;
}
