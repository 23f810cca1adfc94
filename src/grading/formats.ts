import { stringify } from 'csv-stringify/sync';
import { type Check, failuresOf, stages } from '../kata/index.ts';
import { inert, inertJson } from '../platform/inert-text.ts';
import type { Grade } from './grader.ts';

/** A report is written a grade at a time, so its size costs no memory. */
export interface Format {
  readonly opening: string;
  entry(grade: Grade, index: number): string;
  readonly closing: string;
}

function csvRow(cells: readonly (string | number)[]): string {
  const tame = cells.map((cell) => (typeof cell === 'string' ? inert(cell).replace(/\s+/g, ' ').trim() : cell));
  return stringify([tame], { escape_formulas: true, record_delimiter: 'windows', quoted_match: /;/ });
}

const passes = (checks: readonly Check[]): number => checks.filter(({ status }) => status === 'pass').length;

const csv: Format = {
  // Without the byte-order mark, Excel misreads accented names. Counts have a column each, as "3/4" would become a date.
  opening: `\uFEFF${csvRow(['submission', 'kata', 'status', ...stages, 'tests passed', 'tests run', 'first failure', 'note'])}`,
  entry(grade) {
    const inStage = (stage: string): Check[] => grade.checks.filter((check) => check.stage === stage);
    const outcome = (checks: readonly Check[]): string =>
      ['fail', 'skipped', 'pass'].find((status) => checks.some((check) => check.status === status)) ?? '';
    const ran = inStage('tests').filter(({ status }) => status !== 'skipped');
    const [first] = failuresOf(grade);
    const failure = first ? `${first.name}: ${first.message}`.slice(0, 300) : '';
    const { submission, kata, status, note = '' } = grade;
    return csvRow([
      submission,
      kata,
      status,
      ...stages.map((stage) => outcome(inStage(stage))),
      passes(ran),
      ran.length,
      failure,
      note,
    ]);
  },
  closing: '',
};

const json: Format = {
  opening: '[',
  entry: (grade, index) => `${index > 0 ? ',' : ''}\n${inertJson(grade)}`,
  closing: '\n]\n',
};

/** XML 1.0 has no way to write most control characters, or half a surrogate pair. */
function xml(text: string): string {
  return inert(text)
    .replace(/[\p{Surrogate}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const junit: Format = {
  opening: '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n',
  entry(grade) {
    const { submission, kata, checks, ms, output } = grade;
    const suite = xml(`${submission} ${kata}`);
    const failures = failuresOf(grade).length;
    const cases = checks.map(({ stage, name, status, message = '', file, line }) => {
      const failure = `<failure message="${xml(message)}">${xml(file ? `${file}:${line}\n${message}` : message)}</failure>`;
      const inside = { pass: '', fail: failure, skipped: '<skipped/>' }[status];
      return `    <testcase classname="${suite}" name="${xml(`${stage}: ${name}`)}">${inside}</testcase>\n`;
    });
    const counts = `tests="${checks.length}" failures="${failures}" errors="0" skipped="${checks.length - failures - passes(checks)}"`;
    const printed = output && `    <system-out>${xml(output)}</system-out>\n`;
    return `  <testsuite name="${suite}" ${counts} time="${ms / 1000}">\n${cases.join('')}${printed}  </testsuite>\n`;
  },
  closing: '</testsuites>\n',
};

export const formats = { csv, json, junit } as const;
export type FormatName = keyof typeof formats;
