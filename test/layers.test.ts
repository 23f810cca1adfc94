import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from './support/sandbox.ts';

/** A folder may import from itself, and from those after it. */
const layers = ['cli', 'ui', 'authoring', 'grading', 'kata', 'quiz', 'progress', 'pack', 'engines', 'platform'];
const source = join(projectRoot, 'src');
const imports = readdirSync(source, { recursive: true })
  .filter((file) => /\.tsx?$/.test(file))
  .flatMap((file) =>
    [...readFileSync(join(source, file), 'utf8').matchAll(/(?:from |import\()'(\.[^'$]*\.tsx?)'/g)].map(([, path]) => ({
      from: file.split(sep),
      to: relative(source, join(source, dirname(file), path)).split(sep),
    })),
  );
const named = (list) => list.map(({ from, to }) => `${from.join('/')} → ${to.join('/')}`);

test('imports point one way', () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(named(imports.filter(({ from, to }) => layers.indexOf(to[0]) < layers.indexOf(from[0])))).toEqual([]);
});

test('the engines, katas and progress are reached only through their entries', () => {
  const closed = ['engines', 'kata', 'progress', 'grading'];
  expect(
    named(imports.filter(({ from, to }) => from[0] !== to[0] && closed.includes(to[0]) && to[1] !== 'index.ts')),
  ).toEqual([]);
});
