import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './scratch.js';

class Kata {
  #slip;
  #edits = 0;

  /** `slip` is a wrong answer that only the tests catch, so that a baseline, which has only tests, fails it too. */
  constructor(name, language, slip) {
    this.name = name;
    this.id = `core/${name}`;
    this.language = language;
    this.#slip = slip;
  }

  files(part) {
    const folder = join(root, 'katas', this.name, part);
    const files = readdirSync(folder, { recursive: true }).filter((file) => statSync(join(folder, file)).isFile());
    return Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
  }

  partsIn(group) {
    return readdirSync(join(root, 'katas', this.name, group)).map((name) => `${group}/${name}`);
  }

  /** An answer whose compiled code no cache can have seen: the message of one exception is new each time. */
  freshAnswer(part) {
    const [[file, text], ...others] = Object.entries(this.files(part));
    const edited = text.replace(/throw new \w+\(/, `$&"${++this.#edits}: " + `);
    assert.ok(edited !== text && others.length === 0, `${this.name}/${part} must be one file that throws.`);
    return { [file]: edited };
  }

  /** Endless saves that pass and fail by turns. The starter, which comes before them, fails. */
  *saves() {
    while (true) {
      yield { files: this.freshAnswer('solution'), status: 'pass' };
      yield { files: this.freshAnswer(this.#slip), status: 'fail' };
    }
  }
}

export const javaKata = new Kata('checking-account', 'Java', 'wrong/negative-withdrawal');
export const typeScriptKata = new Kata('ts-account', 'TypeScript', 'wrong/nan-slips-through');
export const katas = [javaKata, typeScriptKata];
