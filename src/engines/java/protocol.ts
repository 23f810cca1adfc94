import type { ClassModel, Place } from '../class-model.ts';
import type { Diagnostic, Probe, ProbeReport, Sources, TestResult, Widening } from '../engine.ts';

/** What Node asks of the JVM. `Jobs.java` is the other end. */
export type Request =
  | { readonly kind: 'compile' | 'widenings'; readonly sources: Sources }
  | ({ readonly kind: 'execute' } & Run)
  | ({ readonly kind: 'demo'; readonly demo: Sources } & Run)
  | ({ readonly kind: 'examine' } & Run & Checks);

interface Run {
  readonly sources: Sources;
  readonly timeLimitMs: number;
  readonly outputLimit: number;
}

interface Checks {
  readonly probes: readonly Probe[];
  readonly tests: Sources;
  readonly usesJUnit: boolean;
  readonly runDisabledTests: boolean;
  readonly jars: readonly string[];
  /** Changes whenever a jar does. */
  readonly jarsVersion: string;
  readonly resourceFolders: readonly string[];
}

/** What the JVM sends, by the name of the event. */
export interface Events {
  readonly ready: true;
  readonly broken: readonly Diagnostic[];
  readonly compiled: { readonly model: ClassModel; readonly probes: ProbeReport };
  readonly widenings: readonly Widening[];
  /** Learner code is about to run. */
  readonly running: true;
  /** Bytes of UTF-8, as a character each. */
  readonly output: string;
  /** A later event for the same id replaces an earlier one. */
  readonly test: TestState;
  readonly withdrawn: string;
  readonly finished: true;
  readonly threw: { readonly exception: string; readonly message: string };
  readonly stopped: Stop;
  readonly exiting: { readonly place?: Place };
  /** The last event of a request. A spoiled JVM must serve no other. */
  readonly done: { readonly spoiled: boolean };
}

export type Event = { [Name in keyof Events]: { readonly event: Name; readonly data: Events[Name] } }[keyof Events];

export interface TestState extends Omit<TestResult, 'status'> {
  readonly id: string;
  readonly order: number;
  readonly status: TestResult['status'] | 'running';
}

export interface Stop {
  readonly message: string;
  readonly place?: Place;
}

/** How a JVM ended. The status is null if a signal ended it. */
export interface Death {
  readonly status: number | null;
  readonly lastWords: string;
}
