import { join } from 'node:path';
import {
  type ClassModel,
  type Diagnostic,
  type Engine,
  type Job,
  languages,
  type Sources,
  type TestRun,
} from '../engines/index.ts';
import { type Kata, readKataPart } from '../pack/index.ts';
import { series } from '../platform/english.ts';
import { isFolder } from '../platform/file-tree.ts';
import { UserError } from '../platform/user-error.ts';
import { type Diagram, diagramOf } from './diagram.ts';
import { checkProbes, parseProbes } from './probes.ts';
import { checkRules } from './rules/index.ts';
import {
  type Check,
  compileCheckName,
  describeDiagnostic,
  failed,
  type Stage,
  unjudged,
  type Verdict,
  verdictOf,
} from './verdict.ts';

export interface Judgement {
  readonly verdict: Verdict;
  /** The files that were judged. */
  readonly sources: Sources;
  /** Only code that compiles has one. */
  readonly diagram?: Diagram;
  /** Tests that their author switched off, which are no part of the verdict. */
  readonly disabledTests?: readonly string[];
}

const compileErrorsShown = 20;

/** Turns an engine's facts about some sources into the verdict on one kata. */
export class Judge {
  readonly #kata: Kata;
  readonly #engine: Engine;
  readonly #checks: Pick<Job, 'probes' | 'tests'>;

  /** The probes and tests are read once, like the rules, so a pack that is updated or removed cannot thin them out. */
  constructor(kata: Kata, engine: Engine) {
    this.#kata = kata;
    this.#engine = engine;
    this.#checks = { probes: parseProbes(readKataPart(kata, 'probes')), tests: readKataPart(kata, 'tests') };
    if (!isFolder(kata.folder)) {
      throw new UserError(
        `The pack that ${kata.id} is in has gone.`,
        'Add it again, then restart. Your files are safe.',
      );
    }
  }

  /** All four stages. */
  judge(sources: Sources, signal?: AbortSignal): Promise<Judgement> {
    return this.#judge({ ...this.#bareJob(sources), ...this.#checks }, signal);
  }

  /** The same status as `judge` gives, but without running tests where the cheap stages already say no. */
  async accepts(sources: Sources): Promise<boolean> {
    const passes = ({ verdict }: Judgement): boolean => verdict.status === 'pass';
    return passes(await this.#judge(this.#bareJob(sources))) && passes(await this.judge(sources));
  }

  async modelOf(sources: Sources): Promise<ClassModel> {
    const examination = await this.#engine.examine(this.#bareJob(sources));
    return examination.kind === 'compiled' ? examination.model : { types: [], modules: [] };
  }

  #bareJob(sources: Sources): Job {
    const { folder, timeLimitMs, runDisabledTests } = this.#kata;
    return {
      sources,
      probes: [],
      tests: {},
      timeLimitMs,
      runDisabledTests,
      libraryFolders: [join(folder, '..', '..', 'lib')],
      resourceFolder: join(folder, 'tests'),
    };
  }

  async #judge(job: Job, signal?: AbortSignal): Promise<Judgement> {
    const kata = this.#kata;
    const { sources } = job;
    const language = languages[kata.language];
    if (Object.keys(sources).length === 0) {
      const expected = series(Object.keys(readKataPart(kata, 'solution')));
      return { sources, verdict: unjudged(kata.id, `There is no ${language.title} file here. Expected ${expected}.`) };
    }
    const started = performance.now();
    const examination = await this.#engine.examine(job, signal);
    if (examination.kind === 'broken') {
      const checks = [...compileFailures(examination.errors), ...this.#laterStages(job).map(waitingForCompile)];
      return { sources, verdict: verdictOf(kata.id, checks, performance.now() - started) };
    }
    const { model, probes, tests } = examination;
    const rules = await checkRules(kata, { model, language }, () => this.modelOf(readKataPart(kata, 'solution')));
    const later = [...checkProbes(job.probes, probes), ...(Object.keys(job.tests).length > 0 ? checkTests(tests) : [])];
    const checks: Check[] = [
      { stage: 'compile', name: compileCheckName, status: 'pass' },
      ...rules.checks,
      ...(rules.missing.length > 0 ? later.map(waitingForType) : later),
    ];
    return {
      sources,
      verdict: verdictOf(kata.id, checks, performance.now() - started, tests.output),
      diagram: diagramOf(model, rules.tooOpen),
      disabledTests: tests.results.filter(({ status }) => status === 'disabled').map(({ name }) => name),
    };
  }

  #laterStages({ probes, tests }: Job): Stage[] {
    const { rules, packages, exports } = this.#kata;
    const parts = { rules: { ...rules, ...packages, ...exports }, probes, tests };
    return (['rules', 'probes', 'tests'] as const).filter((stage) => Object.keys(parts[stage]).length > 0);
  }
}

function compileFailures(errors: readonly Diagnostic[]): Check[] {
  return errors
    .slice(0, compileErrorsShown)
    .map((error) => failed('compile', compileCheckName, describeDiagnostic(error), error));
}

function checkTests({ results }: TestRun): Check[] {
  const checks = results.flatMap(({ name, status, message, place }): Check[] => {
    if (status === 'disabled') return [];
    if (status === 'fail') return [failed('tests', name, message ?? 'This test failed.', place)];
    return [{ stage: 'tests', name, status, ...(message && { message }) }];
  });
  if (checks.some(({ status }) => status !== 'skipped')) return checks;
  const advice = "If its tests are switched off, the pack's author can set runDisabledTests.";
  return [...checks, failed('tests', 'At least one test ran', `No test ran, so nothing is proved. ${advice}`)];
}

function waitingForCompile(stage: Stage): Check {
  return { stage, name: `The ${stage}`, status: 'skipped', message: 'They run once your code compiles.' };
}

/** With a type missing, refusals prove nothing and failures only repeat that it is missing. A break-in is still real. */
function waitingForType(check: Check): Check {
  const { stage, name, status, intruder, file } = check;
  const stands = intruder ? status === 'fail' && file !== undefined : status === 'pass';
  return stands ? check : { stage, name, status: 'skipped', ...(intruder && { intruder }) };
}
