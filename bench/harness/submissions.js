import { join } from 'node:path';
import { zipSync } from 'fflate';
import { javaKata } from './katas.js';
import { newFolder, writeFiles } from './scratch.js';

const answers = [
  ...['solution', ...javaKata.partsIn('also')].map((part) => ({ part, status: 'pass' })),
  ...['starter', ...javaKata.partsIn('wrong')].map((part) => ({ part, status: 'fail' })),
  { part: 'solution', status: 'fail', broken: true },
];

/** Each run of this many submissions has one of every kind of answer. */
export const kindsOfAnswer = answers.length;

const wrappers = ['', 'homework', join('project', 'src', 'main', 'java')];

/** A class's hand-ins: right, wrong, untouched and uncompilable; bare, wrapped and zipped; no two the same code. */
export function handIn(count) {
  const folder = newFolder('class');
  const submissions = Array.from({ length: count }, (_, index) => {
    const { part, status, broken } = answers[index % answers.length];
    const [[file, text]] = Object.entries(javaKata.freshAnswer(part));
    const files = { [file]: broken ? text.replace('return balance;', 'return balanse;') : text };
    const name = `student-${String(index).padStart(4, '0')}`;
    if (index % 5 === 4) {
      writeFiles(folder, { [`${name}.zip`]: zipSync({ [file.replaceAll('\\', '/')]: Buffer.from(files[file]) }) });
    } else writeFiles(join(folder, name, wrappers[index % wrappers.length]), files);
    return { name, files, status, compiles: !broken };
  });
  return { folder, submissions };
}

/** `report` is what `grade --json` printed. */
export function checkGrades(report, submissions) {
  const grades = new Map(JSON.parse(report).map((grade) => [grade.submission.replace(/\.zip$/, ''), grade]));
  for (const { name, status, compiles } of submissions) {
    const grade = grades.get(name);
    const tested = grade?.checks.some((check) => check.stage === 'tests' && check.status !== 'skipped');
    if (grade?.status === status && tested === compiles) continue;
    throw new Error(`${name} was graded wrongly.\nIt should ${status}, but got ${JSON.stringify(grade)}`);
  }
}
