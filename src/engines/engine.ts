import type { ClassModel, Place } from './class-model.ts';

/** Decoded text by path. Paths are relative to the source root and use `/`. */
export type Sources = Readonly<Record<string, string>>;

/**
 * A resident compiler and test runner. It reports facts; `kata/` turns them into a verdict.
 *
 * Making one starts nothing. Calls may overlap, and are served in order. No answer depends on an earlier call.
 * Learner code that hangs or exits gives a result like any other, and the next call works.
 * With no toolchain, every call rejects with a `UserError` whose exit code is 3.
 * Its processes never outlive this one, however this one ends.
 */
export interface Engine {
  /** Starts the process, and warms it up while it has nothing else to do. A real call never queues behind much of that. */
  warmUp(): Promise<void>;
  /** Aborting rejects with the signal's reason, and keeps the stale run from holding up the next one. */
  examine(job: Job, signal?: AbortSignal): Promise<Examination>;
  /** Every error, none masking another. Empty exactly when the files compile. */
  compile(sources: Sources): Promise<readonly Diagnostic[]>;
  /** Compiles and runs a program with empty input: the class with a `main` method; `main.ts`, else the last file. */
  execute(sources: Sources, timeLimitMs: number): Promise<Execution>;
  /** Like `execute` for `demo` laid over `sources`, but with the everyday tool: `java`, or ts-node. */
  runDemo(sources: Sources, demo: Sources, timeLimitMs: number): Promise<Execution>;
  /** The sources once for each type and member that could be one step more visible, with that one change made. */
  widenings(sources: Sources): Promise<readonly Widening[]>;
  /** Resolves once its processes have ended. */
  close(): Promise<void>;
}

export interface Job {
  /** The learner's files. They are compiled first, alone; where a path is also a test's or probe's, the pack's wins. */
  readonly sources: Sources;
  readonly probes: readonly Probe[];
  /** Test files and their helpers. With none, no tests run. */
  readonly tests: Sources;
  /** For all the tests together. Starting the engine, compiling, and loading the test framework do not count. */
  readonly timeLimitMs: number;
  readonly runDisabledTests: boolean;
  /** Folders that may hold libraries for the tests (the pack's `lib/`). They need not exist. */
  readonly libraryFolders: readonly string[];
  /** The kata's `tests/` folder, where tests may keep data files. */
  readonly resourceFolder?: string;
}

export interface Probe {
  readonly file: string;
  readonly text: string;
  /** The lines that the compiler should refuse. Each is a whole statement, declaration or import. */
  readonly deniedLines: readonly number[];
}

export type Examination =
  | { readonly kind: 'broken'; readonly errors: readonly Diagnostic[] }
  | { readonly kind: 'compiled'; readonly model: ClassModel; readonly probes: ProbeReport; readonly tests: TestRun };

export interface Diagnostic extends Place {
  readonly column: number;
  /** Such as `compiler.err.report.access` or `TS2341`. */
  readonly code: string;
  /** The compiler's own words, in English. */
  readonly message: string;
  /** Set where the error counts as a refusal of a probe. */
  readonly refusal?: 'inaccessible' | 'read-only' | 'final' | 'gone';
  /** For errors about access and for beginners' common slips: what it means, in plain words. It gives no advice to widen. */
  readonly explanation?: string;
  /** The learner's declaration that the error is about, or the type that lacks a member. */
  readonly target?: Place;
}

export interface ProbeReport {
  /** One for each denied line, judged as if it were the only one. */
  readonly attempts: readonly Attempt[];
  /** Errors on the probes' other lines. */
  readonly errors: readonly Diagnostic[];
}

export interface Attempt extends Place {
  /** Empty if the line compiled, so the intruder got in. If another line's error kept it from being checked, that one. */
  readonly errors: readonly Diagnostic[];
  /** The learner's declaration that it got at. */
  readonly reached?: Place;
}

export interface TestRun {
  /** In source order. A test that does not compile against the learner's code fails, saying what it needs. */
  readonly results: readonly TestResult[];
  /** What the code printed, up to `limits.outputCharacters`. */
  readonly output: string;
}

export interface TestResult {
  readonly name: string;
  /** `disabled`: its author switched it off. `skipped`: it should have run to its end, and did not. */
  readonly status: 'pass' | 'fail' | 'skipped' | 'disabled';
  /** For a beginner: what happened and what to do. Runaway code is named here, on the test that was running. */
  readonly message?: string;
  /** The learner's line at fault, where the stack or the compiler shows one. */
  readonly place?: Place;
}

export type Execution =
  | { readonly kind: 'broken'; readonly errors: readonly Diagnostic[] }
  | { readonly kind: 'no-program' }
  | { readonly kind: 'finished'; readonly output: string }
  /** `exception` is the class's full name, such as `java.lang.IllegalStateException` or `TypeError`. */
  | { readonly kind: 'threw'; readonly output: string; readonly exception: string; readonly message: string }
  /** It ran away, or exited with a failure. */
  | { readonly kind: 'stopped'; readonly output: string; readonly reason: string };

export interface Widening extends Place {
  /** Such as `Account.balance from private to package-private`. */
  readonly description: string;
  readonly sources: Sources;
}

/** One line of `doctor`. */
export interface Finding {
  readonly subject: string;
  /** `optional`: absent, but only some packs need it. */
  readonly status: 'ok' | 'missing' | 'optional';
  readonly detail: string;
  readonly fix?: string;
}

/** The heavy half of a language, loaded on first use. Each language folder's `toolchain.ts` exports these. */
export interface Toolchain {
  createEngine(): Engine;
  diagnose(): Promise<readonly Finding[]>;
}
