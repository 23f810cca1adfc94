import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, parse as parsePath } from 'node:path';
import { parse } from 'yaml';
import { Install } from './install.js';
import { run } from './piped.js';
import { newFolder, root, writeFiles } from './scratch.js';

const yearMs = 365 * 24 * 3600 * 1000;

/** An install with copies of the built-in pack under `packNames`, and a year's answers spread over all of them. */
export async function veteranInstall(packNames, answerCount) {
  const install = new Install();
  const manifest = readFileSync(join(root, 'pack.yaml'), 'utf8');
  for (const name of packNames) {
    const pack = join(install.home, 'packs', name);
    writeFiles(pack, { 'pack.yaml': manifest.replace(/^name: .*/m, `name: ${name}`) });
    for (const part of ['katas', 'quizzes', 'lessons']) cpSync(join(root, part), join(pack, part), { recursive: true });
  }
  const answers = answersTo(['core', ...packNames], answerCount);
  const state = { format: 1, katas: {}, quizzes: {}, lessons: {}, history: [], answers };
  const folder = writeFiles(newFolder('export'), { 'progress.json': JSON.stringify(state) });
  const { text } = await run(install.command('progress', 'import', join(folder, 'progress.json')));
  assert.ok(text.replaceAll(',', '').includes(`${answerCount} new answers`), `Some answers were not stored.\n${text}`);
  return install;
}

function answersTo(packNames, count) {
  const questions = readdirSync(join(root, 'quizzes')).flatMap((file) =>
    parse(readFileSync(join(root, 'quizzes', file), 'utf8')).questions.map(({ id, options }) => ({
      path: `${parsePath(file).name}/${id}`,
      myths: options.flatMap(({ misconception }) => misconception ?? []),
    })),
  );
  const items = packNames.flatMap((pack) => questions.map(({ path, myths }) => ({ item: `${pack}/${path}`, myths })));
  const start = Date.now() - yearMs;
  return Array.from({ length: count }, (_, index) => {
    const { item, myths } = items[index % items.length];
    const at = new Date(start + (yearMs * index) / count).toISOString().replace('Z', '+00:00');
    const right = index % 7 > 1;
    return { item, at, right, ...(myths.length > 0 && (right ? { avoided: myths } : { fell: myths.slice(0, 1) })) };
  });
}
