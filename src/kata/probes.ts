import type { Attempt, Diagnostic, Probe, ProbeReport, Sources } from '../engines/index.ts';
import { type Check, describeDiagnostic, failed, type Quote } from './verdict.ts';

/** The code on a denied line, and the reason given for denying it. */
function denialOn(text: string): { readonly code: string; readonly reason: string } | undefined {
  const marker = [...text.matchAll(/\/\/\s*deny\s*:/gi)].at(-1);
  const code = text.slice(0, marker?.index ?? 0).trim();
  if (!marker || code === '' || /^(\/\/|\*)/.test(code)) return undefined;
  return { code, reason: text.slice(marker.index + marker[0].length).trim() };
}

export function parseProbes(files: Sources): Probe[] {
  return Object.entries(files).map(([file, text]) => ({
    file,
    text,
    deniedLines: text.split('\n').flatMap((line, index) => (denialOn(line) ? [index + 1] : [])),
  }));
}

export function checkProbes(probes: readonly Probe[], report: ProbeReport): Check[] {
  const textAt = (file: string, line: number): string =>
    probes.find((probe) => probe.file === file)?.text.split('\n')[line - 1] ?? '';
  const denials = probes.flatMap(({ file, deniedLines }) =>
    deniedLines.map((line) => {
      const { code = '', reason = '' } = denialOn(textAt(file, line)) ?? {};
      const attempt = report.attempts.find((each) => each.file === file && each.line === line);
      // It builds on a line that does not compile, which is reported as that line's fault.
      const unproved = attempt?.errors.some(
        (error) => !error.refusal && report.errors.some((cause) => cause.file === file && cause.line === error.line),
      );
      return checkAttempt(unproved ? undefined : attempt, { file, line, code }, reason);
    }),
  );
  if (probes.length === 0) return denials;

  const name = 'Rightful callers still compile';
  const distinct = report.errors.filter(
    (error, index, all) => all.findIndex((other) => other.message === error.message) === index,
  );
  const callers = distinct.map((error): Check => {
    const caller = { file: error.file, line: error.line, code: textAt(error.file, error.line).trim() };
    return { ...failed('probes', name, lockedOut(error), error.target), caller };
  });
  return [...denials, ...(callers.length > 0 ? callers : [{ stage: 'probes', name, status: 'pass' } as const])];
}

function checkAttempt(attempt: Attempt | undefined, intruder: Quote, reason: string): Check {
  const name = `Refuses ${intruder.code}`;
  if (!attempt) return { stage: 'probes', name, status: 'skipped', intruder };
  if (attempt.errors.some(({ refusal }) => refusal)) return { stage: 'probes', name, status: 'pass', intruder };
  const [error] = attempt.errors;
  if (!error) return { ...failed('probes', name, `An outsider got in: ${reason}`, attempt.reached), intruder };
  const message = [
    'This intruder fails, but not because it is shut out, so the way in may still be open.',
    `The compiler says: ${error.message}`,
    'Keep the names and types that the task gives, and narrow the access.',
  ];
  return { ...failed('probes', name, message.join('\n'), error.target ?? attempt.reached), intruder };
}

function lockedOut(error: Diagnostic): string {
  const { refusal } = error;
  const happened =
    refusal === 'gone'
      ? 'A rightful caller needs something that your code does not have. The task says what to offer.'
      : refusal
        ? 'A rightful caller is locked out. Open just enough for this line to compile.'
        : 'A rightful caller does not compile against your code. Keep the names and types that the task gives.';
  return `${happened}\n${describeDiagnostic(error)}`;
}
