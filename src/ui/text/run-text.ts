import type { Diagnostic, Execution, Sources } from '../../engines/index.ts';
import { type DemoRun, describeDiagnostic } from '../../kata/index.ts';
import type { Trial } from '../../quiz/index.ts';
import { excerpt } from './code.ts';
import { fold, hang, head, indent, label, safe, stack, wrap } from './layout.ts';
import { marks, style } from './style.ts';

function errorLines(errors: readonly Diagnostic[], sources: Sources, width: number): string[] {
  const shown = errors
    .slice(0, 8)
    .map((error) => [
      ...hang(`${marks.fail} `, `${label(error.file)}:${error.line}`, width),
      ...excerpt(sources, error, width),
      ...wrap(safe(describeDiagnostic(error)), width),
    ]);
  return stack(...shown, errors.length > shown.length && [`… and ${errors.length - shown.length} more.`]);
}

function outputLines(output: string, width: number): string[] {
  const lines = output === '' ? [] : safe(output).trimEnd().split('\n');
  return head(
    lines.flatMap((line) => fold(line, width)),
    200,
  );
}

/** What became of a program. */
export function executionLines(outcome: Execution, sources: Sources, width: number): string[] {
  if (outcome.kind === 'broken') return errorLines(outcome.errors, sources, width);
  if (outcome.kind === 'no-program' || (outcome.kind === 'finished' && outcome.output === '')) {
    return [`${marks.pass} It compiles.`];
  }
  const output = indent(outputLines(outcome.output, width - 2), '  ');
  return [
    `${marks.pass} It compiles${output.length > 0 ? ', and prints:' : '.'}`,
    ...output,
    ...ending(outcome, width),
  ];
}

function ending(outcome: Execution, width: number): string[] {
  if (outcome.kind === 'stopped') return hang(`${marks.fail} `, safe(outcome.reason), width);
  if (outcome.kind !== 'threw') return [];
  const detail = outcome.message && `: ${outcome.message}`;
  return head(hang(`${marks.fail} `, safe(`It ends with ${outcome.exception}${detail}`), width), 8);
}

export function trialLines(trials: readonly Trial[], width: number): string[] {
  return stack(
    ...trials.map(({ fill, sources, outcome }) => [
      ...(fill === undefined ? [] : wrap(style.strong(`With ${label(fill) || 'nothing'} in the blank`), width)),
      ...executionLines(outcome, sources, width),
    ]),
  );
}

/** The compiler refuses the demo's own lines, and for the reason that the kata is about. */
export function isShutOut({ execution, demo }: DemoRun): boolean {
  return (
    execution.kind === 'broken' &&
    execution.errors.every(({ file }) => file in demo) &&
    execution.errors.some(({ refusal }) => refusal)
  );
}

export function demoLines(run: DemoRun, width: number): string[] {
  const { execution, demo, sources } = run;
  if (execution.kind === 'no-program') return ['This kata has no demo program.'];
  if (execution.kind !== 'broken') return [...outputLines(execution.output, width), ...ending(execution, width)];
  const heading = isShutOut(run)
    ? style.good('The demo cannot do its harm any more: the compiler refuses it.')
    : 'The demo cannot run, because this does not compile.';
  return stack(wrap(heading, width), errorLines(execution.errors, { ...sources, ...demo }, width));
}
