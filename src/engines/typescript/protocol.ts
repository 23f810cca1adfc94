import type { Diagnostic, Examination, Execution, Job, Sources, Widening } from '../engine.ts';

/** What the main process may ask of the host process, and what comes back. */
export interface Calls {
  warmUp: { input: null; answer: null };
  examine: { input: Job; answer: Examination };
  compile: { input: Sources; answer: readonly Diagnostic[] };
  execute: { input: { sources: Sources; timeLimitMs: number }; answer: Execution };
  runDemo: { input: { sources: Sources; demo: Sources; timeLimitMs: number }; answer: Execution };
  widenings: { input: Sources; answer: readonly Widening[] };
}

export type Method = keyof Calls;
export type Call = { [M in Method]: { readonly kind: M; readonly input: Calls[M]['input'] } }[Method];
export type Answer = Calls[Method]['answer'];

/** The host is sent one call at a time, so an abort is always about the latest. */
export type Request = Call | { readonly kind: 'abort' };

export type Reply =
  /** `spent`: the host is in no state for another call, and must be ended. */
  | { readonly kind: 'answer'; readonly answer: Answer; readonly spent: boolean }
  /** The answer, should the host die now: one huge allocation in a worker takes its whole process down. */
  | { readonly kind: 'will'; readonly answer: Answer }
  | { readonly kind: 'failure'; readonly message: string; readonly spent: boolean };
