import type T from 'typescript';
import type { Attempt, Diagnostic, Probe, ProbeReport, Sources } from '../../engine.ts';
import type { Compilation } from './compilation.ts';
import { ts } from './compiler.ts';
import { reachedOn } from './declarations.ts';
import { errorsIn } from './diagnostics.ts';
import { descendants, lineOf } from './syntax.ts';

/**
 * Each probe with all its denied lines blanked, and a copy for each denied line that has only that one. Every copy is
 * a module of its own, so they share one compilation, and no line can narrow a type or take a name for another.
 */
export function probeFiles(probes: readonly Probe[]): Sources {
  return Object.fromEntries(
    probes.flatMap((probe) => [
      [probe.file, keeping(probe, undefined)],
      ...probe.deniedLines.map((line) => [copyPath(probe, line), keeping(probe, line)]),
    ]),
  );
}

export function probeReport(probes: readonly Probe[], compilation: Compilation): ProbeReport {
  const reports = probes.map((probe) => {
    const errors = errorsAt(probe.file, probe, compilation);
    return { errors, attempts: probe.deniedLines.map((line) => attempt(probe, line, errors, compilation)) };
  });
  return { attempts: reports.flatMap(({ attempts }) => attempts), errors: reports.flatMap(({ errors }) => errors) };
}

function attempt(probe: Probe, line: number, without: readonly Diagnostic[], compilation: Compilation): Attempt {
  const path = copyPath(probe, line);
  // Not only the errors on the line: overriding a private member is reported at the name of the class.
  const errors = errorsAt(path, probe, compilation).filter(
    (error) =>
      !without.some((old) => old.line === error.line && old.column === error.column && old.code === error.code),
  );
  const file = compilation.file(path);
  const [cause] = without;
  if (file && cause && errors.length === 0 && usesUnknownValue(line, file, compilation)) {
    return { file: probe.file, line, errors: [{ ...cause, refusal: undefined }] };
  }
  const reached = file && errors.length === 0 ? reachedOn(line, file, compilation) : undefined;
  return { file: probe.file, line, errors, reached };
}

/** What a faulty line makes has a stand-in type that allows anything, so a line that uses it was never checked. */
function usesUnknownValue(line: number, file: T.SourceFile, { checker }: Compilation): boolean {
  return descendants(file)
    .filter((node) => ts.isIdentifier(node) && lineOf(node) === line)
    .map((node) => checker.getTypeAtLocation(node))
    .some((type) => type.flags & ts.TypeFlags.Any && type !== checker.getAnyType());
}

function errorsAt(path: string, probe: Probe, compilation: Compilation): readonly Diagnostic[] {
  const file = compilation.file(path);
  return errorsIn(compilation, file ? [file] : []).map((error) => ({ ...error, file: probe.file }));
}

function keeping({ text, deniedLines }: Probe, kept: number | undefined): string {
  const blank = (line: number) => line !== kept && deniedLines.includes(line);
  return text
    .split(/\r\n?|\n/)
    .map((content, index) => (blank(index + 1) ? '' : content))
    .join('\n');
}

/** No real file has a `*` in its name on every system, so a learner's cannot be in the way. */
function copyPath({ file }: Probe, line: number): string {
  return file.replace(/(\.[cm]?ts)?$/, `*${line}$1`);
}
