import assert from 'node:assert/strict';
import { Install } from './install.js';
import { Piped } from './piped.js';
import { newFolder, writeFiles } from './scratch.js';
import { Screen } from './screen.js';

const stages = ['compile', 'rules', 'probes', 'tests'];
const install = new Install();
const cached = new Set();

/** A program that judges each save of a kata's files. `verdict(status)` resolves to the time at which it said so. */
export class Watcher {
  #program;
  #folder;
  #saves;
  #verdict;

  constructor(kata, folder, program, verdict) {
    this.#program = program;
    this.#folder = folder;
    this.#saves = kata.saves();
    this.#verdict = verdict;
  }

  get program() {
    return this.#program;
  }

  /** Waits for the verdict on the starter, and then for the end of warm-up. */
  async ready() {
    await this.#verdict('fail');
    await this.#program.warmsUp();
    return this;
  }

  /** The time from just before the write until the right verdict is out. */
  async save() {
    const { files, status } = this.#saves.next().value;
    const started = performance.now();
    writeFiles(this.#folder, files);
    return (await this.#verdict(status)) - started;
  }

  async saveAndRest() {
    const ms = await this.save();
    await this.#program.rests();
    return ms;
  }
}

/** An install on which the kata has been opened once before, which is what fills its engine's cache. */
export async function installWithEngine(kata) {
  if (!cached.has(kata)) {
    const { program } = await watchOnScreenOf(kata).ready();
    await program.stop();
    cached.add(kata);
  }
  return install;
}

export async function watchOnScreen(kata) {
  await installWithEngine(kata);
  return watchOnScreenOf(kata).ready();
}

export async function watchInJson(kata) {
  await installWithEngine(kata);
  const folder = newFolder('kata');
  const program = new Piped(install.command('watch', kata.id, '--dir', folder, '--json'));
  return new Watcher(kata, folder, program, async (expected) => {
    const shownAt = await program.shows((text) => text.endsWith('\n'), 'a verdict');
    const { status, checks } = JSON.parse(program.text);
    program.forget();
    assert.equal(status, expected, `A save that should ${expected} did not.`);
    const ran = (stage) => checks.some((check) => check.stage === stage && check.status !== 'skipped');
    assert.ok(stages.every(ran), 'A stage did not run.');
    return shownAt;
  }).ready();
}

/** All four stages have run. Saves pass and fail by turns, so the verdict before never satisfies it. */
export function showsVerdict(status) {
  const checklist =
    status === 'pass' ? /✓ Compiles.*✓ Rules.*✓ Probes.*✓ Tests/s : /✓ Compiles.*[✓✗] Rules.*[✓✗] Probes.*✗ Tests/s;
  return (text) => checklist.test(text);
}

function watchOnScreenOf(kata) {
  const folder = newFolder('kata');
  const screen = new Screen(install.command('watch', kata.id, '--dir', folder));
  return new Watcher(kata, folder, screen, (status) => screen.shows(showsVerdict(status), `the verdict "${status}"`));
}
