import type { Engine, Sources } from '../engines/index.ts';
import { type Check, failuresOf, Judge, type Judgement } from '../kata/index.ts';
import { answersOf, errorAt, type Kata, type KataPart, type Problem, readKataPart, warningAt } from '../pack/index.ts';
import { count } from '../platform/english.ts';
import { describeOutcome } from '../quiz/index.ts';

/** Holds one kata's own answers against its own checks. */
export class KataInspection {
  readonly #kata: Kata;
  readonly #engine: Engine;
  readonly #judge: Judge;
  readonly #solution: Sources;

  constructor(kata: Kata, engine: Engine) {
    this.#kata = kata;
    this.#engine = engine;
    this.#judge = new Judge(kata, engine);
    this.#solution = readKataPart(kata, 'solution');
  }

  async problems(): Promise<Problem[]> {
    const solution = await this.#judge.judge(this.#solution);
    const problems = [...this.#mustPass('solution', solution), ...(await this.#starter())];
    if (solution.disabledTests?.length) {
      const off = count(solution.disabledTests.length, 'test is', 'tests are');
      problems.push(warningAt(this.#path('kata.yaml'), 1, `${off} switched off. To run them, set runDisabledTests.`));
    }
    for (const part of answersOf(this.#kata, 'also'))
      problems.push(...this.#mustPass(part, await this.#laidOver(part)));
    for (const part of answersOf(this.#kata, 'wrong'))
      problems.push(...this.#mustFail(part, await this.#laidOver(part)));
    // Against a failing solution every widening fails too, which would prove nothing.
    if (solution.verdict.status === 'pass') problems.push(...(await this.#survivors()));
    return problems;
  }

  async #starter(): Promise<Problem[]> {
    const starter = readKataPart(this.#kata, 'starter');
    const problems: Problem[] = [];
    if (await this.#judge.accepts(starter)) {
      const message = 'The starter already passes. Add a check that it fails, or take the answer out of it.';
      problems.push(errorAt(this.#firstFile('starter'), 1, message));
    }
    const demo = readKataPart(this.#kata, 'demo');
    if (Object.keys(demo).length === 0) return problems;
    const outcome = await this.#engine.execute({ ...starter, ...demo }, this.#kata.timeLimitMs);
    if (outcome.kind === 'finished' || outcome.kind === 'threw') return problems;
    const message = `The demo must run against the starter, but ${describeOutcome(outcome)}.`;
    return [...problems, errorAt(this.#firstFile('demo'), 1, message)];
  }

  #laidOver(part: KataPart): Promise<Judgement> {
    return this.#judge.judge({ ...this.#solution, ...readKataPart(this.#kata, part) });
  }

  #mustPass(part: KataPart, { verdict }: Judgement): Problem[] {
    if (verdict.status === 'pass') return [];
    const failures = failuresOf(verdict);
    return (failures.length > 0 ? failures : verdict.checks.filter(({ status }) => status === 'skipped')).map((check) =>
      this.#at(part, check, `${part} must pass, but fails "${check.name}" (${check.stage}). ${check.message ?? ''}`),
    );
  }

  #mustFail(part: KataPart, { verdict }: Judgement): Problem[] {
    if (verdict.status === 'pass') {
      return [errorAt(this.#firstFile(part), 1, `${part} passes. Add a rule, probe or test that catches it.`)];
    }
    return failuresOf(verdict)
      .filter(({ stage }) => stage === 'compile')
      .slice(0, 1)
      .map((check) => this.#at(part, check, `${part} must compile, and be caught afterwards. ${check.message}`));
  }

  async #survivors(): Promise<Problem[]> {
    const problems: Problem[] = [];
    for (const { description, file, line, sources } of await this.#engine.widenings(this.#solution)) {
      if (!(await this.#judge.accepts(sources))) continue;
      const message = `Widening ${description} goes unnoticed. Bound it in the rules, or deny it in a probe.`;
      problems.push(warningAt(this.#path(`solution/${file}`), line, message));
    }
    return problems;
  }

  #at(part: KataPart, { file, line = 1, intruder, caller }: Check, text: string): Problem {
    const message = text.replace(/\s*\n\s*/g, ' ').trim();
    const quote = intruder ?? caller;
    if (quote) return errorAt(this.#path(`probes/${quote.file}`), quote.line, message);
    if (!file) return errorAt(this.#firstFile(part), 1, message);
    return errorAt(this.#path(`${file in readKataPart(this.#kata, part) ? part : 'solution'}/${file}`), line, message);
  }

  #firstFile(part: KataPart): string {
    return this.#path([part, ...Object.keys(readKataPart(this.#kata, part)).slice(0, 1)].join('/'));
  }

  #path(inKata: string): string {
    return `katas/${this.#kata.name}/${inKata}`;
  }
}
