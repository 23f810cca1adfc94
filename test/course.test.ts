import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answersOf, listKataPart, readDebrief } from '../src/pack/index.ts';
import { loadPack, readQuizFile } from '../src/pack/load.ts';
import { projectRoot } from './support/sandbox.ts';

// What the compilers can check, `pack check` does. This holds the built-in pack to the rest of its standard.
const { pack, problems } = loadPack(projectRoot);
const questions = pack.quizzes.flatMap((quiz) =>
  readQuizFile(quiz.file).questions.map((each) => ({ ...each, id: `${quiz.id}/${each.id}` })),
);
const withCode = questions.filter(({ files }) => files);
const idsOf = (items) => items.map(({ id }) => id);

test('the course is whole, and all of it is on the path', () => {
  expect(problems).toEqual([]);
  expect(['java', 'typescript'].map((id) => pack.katas.filter(({ language }) => language === id).length)).toEqual([
    28, 12,
  ]);
  expect(questions.length).toBeGreaterThanOrEqual(200);
  expect(withCode.length).toBeGreaterThanOrEqual(120);
  expect(pack.chapters.flatMap(({ katas, quizzes }) => [...katas, ...quizzes]).sort()).toEqual(
    idsOf([...pack.katas, ...pack.quizzes]).sort(),
  );
  expect(pack.chapters.filter(({ hasLesson }) => !hasLesson)).toEqual([]);
});

test.each(pack.katas)('$name has every part', (kata) => {
  expect(kata.hints).toHaveLength(3);
  expect(readDebrief(kata)).toBeTruthy();
  expect({ ...kata.rules, ...kata.exports }).not.toEqual({});
  for (const part of ['demo', 'probes', 'tests']) expect(listKataPart(kata, part), part).not.toEqual([]);
  expect(answersOf(kata, 'wrong').length).toBeGreaterThanOrEqual(2);
  expect(answersOf(kata, 'also').length).toBeGreaterThanOrEqual(1);
});

test('every option says why, and every option of a code question has a claim', () => {
  expect(idsOf(questions.filter(({ options }) => options.some(({ why }) => !why)))).toEqual([]);
  expect(idsOf(withCode.filter(({ options }) => options.some(({ claim }) => !claim)))).toEqual([]);
});

test('code fits 80 columns with its line numbers', () => {
  const tooWide = ({ files }) => Object.values(files).some((text) => text.split('\n').some((line) => line.length > 73));
  expect(idsOf(withCode.filter(tooWide))).toEqual([]);
});

test('every topic is asked about, and every misconception at least three times', () => {
  expect(Object.keys(pack.topics).filter((id) => !questions.some(({ topics }) => topics.includes(id)))).toEqual([]);
  const askedOf = (id) =>
    questions.filter(({ options }) => options.some(({ misconception, correct }) => misconception === id && !correct));
  expect(Object.keys(pack.misconceptions).filter((id) => askedOf(id).length < 3)).toEqual([]);
});

test('neither length nor position gives the answer away', () => {
  const prose = questions.filter(({ files }) => !files);
  const longestIsRight = ({ options }) =>
    options.some(({ correct, text }) => correct && options.every((other) => other.text.length <= text.length));
  expect(prose.filter(longestIsRight).length / prose.length).toBeLessThanOrEqual(0.4);
  const places = questions.map(({ options }) => options.findIndex(({ correct }) => correct));
  for (const place of [0, 1, 2, 3])
    expect(places.filter((each) => each === place).length / places.length).toBeLessThan(0.4);
});

test('no released id has gone', () => {
  const released = readFileSync(new URL('fixtures/released/ids.txt', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const present = new Set(idsOf([...pack.chapters, ...pack.katas, ...questions]));
  expect(released.filter((id) => !present.has(id))).toEqual([]);
});
