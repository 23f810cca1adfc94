import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Examination, Execution, Job, Sources } from '../../engine.ts';
import { isTestFile } from '../project.ts';
import type { Answer, Call } from '../protocol.ts';
import type { ProgramOrder, TestOrder } from '../sandbox/messages.ts';
import { CheckerOverwhelmed, tooComplex, withinCheckerLimit } from './checker-limit.ts';
import { DemoFolder } from './demo-folder.ts';
import { executionOf, mainFile } from './execution.ts';
import { type Ending, Sandbox, type Supervision } from './sandbox.ts';
import { TestLedger } from './test-ledger.ts';

/** Loaded late, so that a test thread can start on another core meanwhile. */
const loadChecker = () => import('../checker/index.ts');

export interface Caller {
  readonly signal: AbortSignal;
  leaveWill(answer: Answer): void;
}

/** Does the engine's work: checks on this thread, and runs code on others. */
export class Host {
  #spare: Sandbox<TestOrder> | undefined;
  #runsTests = false;
  #spent = false;

  /** A thread could not be stopped, or the checker had to be, so this process has to go. */
  get spent(): boolean {
    return this.#spent;
  }

  async serve(call: Call, caller: Caller): Promise<Answer> {
    if (call.kind === 'warmUp' || (call.kind === 'examine' && Object.keys(call.input.tests).some(isTestFile))) {
      this.#runsTests = true;
      this.#spare ??= new Sandbox('typescript-tests');
    }
    try {
      return await this.#answer(call, caller);
    } catch (error) {
      if (!(error instanceof CheckerOverwhelmed)) throw error;
      this.#spent = true;
      if (call.kind === 'compile') return tooComplex(call.input);
      if (call.kind === 'warmUp' || call.kind === 'widenings') throw error;
      return { kind: 'broken', errors: tooComplex(call.input.sources) };
    }
  }

  async #answer(call: Call, caller: Caller): Promise<Answer> {
    const { Program, warmUp } = await loadChecker();
    switch (call.kind) {
      case 'warmUp':
        warmUp();
        return null;
      case 'examine':
        return this.#examine(call.input, caller);
      case 'compile':
        return withinCheckerLimit(() => new Program(call.input).errors());
      case 'widenings':
        return withinCheckerLimit(() => new Program(call.input).widenings());
      case 'execute':
        return this.#execute(call.input.sources, call.input.timeLimitMs, caller);
      case 'runDemo':
        return this.#runDemo(call.input.sources, call.input.demo, call.input.timeLimitMs, caller);
    }
  }

  /** What can wait until the answer is on its way. */
  async prepare(): Promise<void> {
    if (this.#runsTests) this.#spare ??= new Sandbox('typescript-tests');
    (await loadChecker()).fillCodeCache();
  }

  async #examine(job: Job, { signal, leaveWill }: Caller): Promise<Examination> {
    const { Submission } = await loadChecker();
    const submission = withinCheckerLimit(() => new Submission(job));
    const errors = withinCheckerLimit(() => submission.errors());
    if (errors.length > 0) return { kind: 'broken', errors };

    const judge = () =>
      withinCheckerLimit(() => ({ kind: 'compiled', model: submission.model(), probes: submission.probes() }) as const);
    const testFiles = Object.keys(job.tests).filter(isTestFile);
    const sandbox = this.#spare;
    if (!sandbox || testFiles.length === 0) return { ...judge(), tests: { results: [], output: '' } };

    const order: TestOrder = {
      modules: withinCheckerLimit(() => submission.modulesWith(job.tests)),
      testFiles,
      learnerFiles: Object.keys(submission.sources),
      folder: job.resourceFolder ?? join(tmpdir(), 'encap-kata-tests'),
      runDisabledTests: job.runDisabledTests,
    };
    this.#spare = undefined;
    sandbox.give(order);
    const judged = judge();
    const ledger = new TestLedger(order);
    const answer = ({ output, fault }: Ending) => ({ ...judged, tests: { results: ledger.results(fault), output } });
    return answer(
      await this.#supervise(sandbox, {
        timeLimitMs: job.timeLimitMs,
        signal,
        onEvent: (event) => ledger.record(event),
        onRisk: (ending) => leaveWill(answer(ending)),
      }),
    );
  }

  async #execute(sources: Sources, timeLimitMs: number, caller: Caller): Promise<Execution> {
    const { Program } = await loadChecker();
    const program = withinCheckerLimit(() => new Program(sources));
    const errors = withinCheckerLimit(() => program.errors());
    if (errors.length > 0) return { kind: 'broken', errors };
    const main = mainFile(sources);
    if (main === undefined) return { kind: 'no-program' };
    return this.#runProgram({ kind: 'modules', modules: program.modules(), main }, {}, timeLimitMs, caller);
  }

  async #runDemo(sources: Sources, demo: Sources, timeLimitMs: number, caller: Caller): Promise<Execution> {
    const { Program, learnerFiles } = await loadChecker();
    const files = { ...learnerFiles(sources, Object.keys(demo)), ...demo };
    const errors = withinCheckerLimit(() => new Program(files).errors());
    if (errors.length > 0) return { kind: 'broken', errors };
    const main = mainFile(demo) ?? mainFile(files);
    if (main === undefined) return { kind: 'no-program' };
    const folder = new DemoFolder();
    try {
      return await this.#runProgram(
        { kind: 'ts-node', main: folder.pathOf(main) },
        folder.fill(files),
        timeLimitMs,
        caller,
      );
    } finally {
      folder.remove();
    }
  }

  async #runProgram(
    order: ProgramOrder,
    env: NodeJS.ProcessEnv,
    timeLimitMs: number,
    caller: Caller,
  ): Promise<Execution> {
    const sandbox = new Sandbox<ProgramOrder>('typescript-program', env);
    sandbox.give(order);
    const onRisk = (ending: Ending) => caller.leaveWill(executionOf(ending));
    return executionOf(await this.#supervise(sandbox, { timeLimitMs, signal: caller.signal, onRisk }));
  }

  async #supervise<Order>(sandbox: Sandbox<Order>, supervision: Supervision): Promise<Ending> {
    let ending: Ending | undefined;
    try {
      ending = await sandbox.supervise(supervision);
      return ending;
    } finally {
      // A thread that came to its end is on its way out, and the answer need not wait for that.
      const stopped = sandbox.stop();
      if (!ending || ending.fault) this.#spent = !(await stopped);
    }
  }
}
