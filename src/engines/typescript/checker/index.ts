import type { ClassModel } from '../../class-model.ts';
import type { Diagnostic, Job, ProbeReport, Sources, Widening } from '../../engine.ts';
import type { TestOrder } from '../sandbox/messages.ts';
import { Compilation } from './compilation.ts';
import { saveCompiledCode } from './compiler.ts';
import { errorsIn } from './diagnostics.ts';
import { exportsOf } from './exports.ts';
import { augmentationErrors, learnerFiles } from './learner-files.ts';
import { classModel } from './model.ts';
import { probeFiles, probeReport } from './probes.ts';
import { testModule } from './test-modules.ts';
import { warmUpJob } from './warm-up-job.ts';
import { widenings } from './widenings.ts';

export { learnerFiles } from './learner-files.ts';

/** A learner's answer beside the pack's probes. Each question is worked out when it is asked. */
export class Submission {
  readonly sources: Sources;
  readonly #probes: Job['probes'];
  readonly #compilation: Compilation;

  constructor({ sources, probes, tests }: Job) {
    this.sources = learnerFiles(sources, [...probes.map(({ file }) => file), ...Object.keys(tests)]);
    this.#probes = probes;
    this.#compilation = new Compilation({ own: this.sources, outsiders: probeFiles(probes), directives: 'ignored' });
  }

  errors(): readonly Diagnostic[] {
    return [...augmentationErrors(this.#compilation), ...errorsIn(this.#compilation, this.#compilation.ownFiles)];
  }

  model(): ClassModel {
    return classModel(this.#compilation);
  }

  probes(): ProbeReport {
    return probeReport(this.#probes, this.#compilation);
  }

  /** The learner's files and these tests, ready to run. */
  modulesWith(tests: Sources): TestOrder['modules'] {
    const compilation = this.#compilation;
    const own = compilation.ownFiles.map((file) => {
      const types = exportsOf(file, compilation).filter(({ kind }) => kind === 'type');
      return [
        compilation.pathOf(file),
        testModule(
          file.text,
          types.map(({ name }) => name),
        ),
      ];
    });
    const scripts = Object.entries(tests).filter(([path]) => /\.[cm]?[jt]s$/.test(path));
    return Object.fromEntries([...own, ...scripts.map(([path, text]) => [path, testModule(text, [])])]);
  }
}

/** Files taken just as tsc takes them, for quizzes and demos, which may well show what `@ts-ignore` does. */
export class Program {
  readonly #sources: Sources;
  readonly #compilation: Compilation;

  constructor(sources: Sources) {
    this.#sources = sources;
    this.#compilation = new Compilation({ own: sources, directives: 'obeyed' });
  }

  errors(): readonly Diagnostic[] {
    return errorsIn(this.#compilation, this.#compilation.ownFiles);
  }

  modules(): Sources {
    return this.#compilation.emit();
  }

  widenings(): readonly Widening[] {
    return widenings(this.#sources, this.#compilation);
  }
}

export function warmUp(): void {
  const submission = new Submission(warmUpJob);
  submission.errors();
  submission.model();
  submission.probes();
  submission.modulesWith(warmUpJob.tests);
}

export function fillCodeCache(): void {
  saveCompiledCode(warmUp);
}
