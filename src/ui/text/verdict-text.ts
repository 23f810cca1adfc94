import { languageOfFile, type Sources } from '../../engines/index.ts';
import {
  type Check,
  failuresOf,
  type Judgement,
  type Quote,
  type Stage,
  stages,
  type Verdict,
} from '../../kata/index.ts';
import { capitalise, count } from '../../platform/english.ts';
import { excerpt, highlight } from './code.ts';
import { fold, hang, head, indent, label, safe, stack, wrap } from './layout.ts';
import { marks, style } from './style.ts';

interface StageSummary {
  readonly title: string;
  readonly mark: string;
  readonly detail: string;
}

function summarise(stage: Stage, checks: readonly Check[]): StageSummary {
  const title = stage === 'compile' ? 'Compiles' : capitalise(stage);
  const failures = checks.filter(({ status }) => status === 'fail');
  const passed = (some: readonly Check[]): number => some.filter(({ status }) => status === 'pass').length;
  const mark = marks[failures.length > 0 ? 'fail' : passed(checks) === checks.length ? 'pass' : 'skipped'];
  const summary = (detail: string): StageSummary => ({ title, mark, detail });
  if (checks.every(({ status }) => status === 'skipped')) return summary('waiting');
  if (stage === 'compile') return summary(failures.length > 0 ? count(failures.length, 'error') : '');
  if (stage === 'tests') return summary(`${passed(checks)} of ${checks.length}`);
  // A rule fails once for each member that breaks it, but it is one rule.
  if (stage === 'rules') return summary(`${passed(checks)} of ${new Set(checks.map(({ name }) => name)).size}`);
  const attempts = checks.filter(({ intruder }) => intruder);
  if (passed(attempts) === attempts.length && failures.length > 0) return summary('a caller is locked out');
  return summary(attempts.length > 0 ? `${passed(attempts)} of ${attempts.length} blocked` : '');
}

function summaries({ checks }: Verdict): StageSummary[] {
  return stages
    .map((stage) => [stage, checks.filter((check) => check.stage === stage)] as const)
    .filter(([, own]) => own.length > 0)
    .map(([stage, own]) => summarise(stage, own));
}

export function checklist(verdict: Verdict): string[] {
  return summaries(verdict).map(({ mark, title, detail }) => `${mark} ${title.padEnd(9)}${detail}`.trimEnd());
}

export function checklistInALine(verdict: Verdict): string {
  return summaries(verdict)
    .map(({ mark, title }) => `${mark} ${title}`)
    .join('  ');
}

/** One thing to fix. A rule and the break-in that it allows are the same thing, so they are told together. */
export interface Fault {
  readonly check: Check;
  readonly breakIn?: Check;
}

export function faultsOf(verdict: Verdict): Fault[] {
  // An inherited member breaks the rule of every heir, but its line needs fixing only once.
  const repeats = (check: Check, earlier: Check): boolean =>
    check.stage === 'rules' && !!check.file && check.name !== earlier.name && sameLine(check, earlier);
  const failures = failuresOf(verdict).filter(
    (check, at, all) => !all.slice(0, at).some((each) => repeats(check, each)),
  );
  const explains = (rule: Check, probe: Check): boolean =>
    rule.stage === 'rules' && !!probe.intruder && !!rule.file && sameLine(rule, probe);
  const faults = failures
    .filter((check) => !failures.some((rule) => explains(rule, check)))
    .map((check) => ({ check, breakIn: failures.find((probe) => explains(check, probe)) }));
  return faults.length > 0
    ? faults
    : verdict.checks.filter(({ status }) => status === 'skipped').map((check) => ({ check }));
}

function sameLine(a: Check, b: Check): boolean {
  return a.file === b.file && a.line === b.line;
}

export function faultLines({ check, breakIn }: Fault, sources: Sources, width: number): string[] {
  const { stage, name, file, line } = check;
  const [first = '', ...rest] = safe(check.message ?? '').split('\n');
  const where = (lead: string): string[] =>
    file && line ? [...wrap(`${lead}${label(file)}:${line}`, width), ...excerpt(sources, { file, line }, width)] : [];
  const heading = (text: string): string[] => wrap(style.strong(style.bad(text)), width);
  const prose = (lines: readonly string[]): string[] =>
    head(
      lines.flatMap((each) => (each ? wrap(each, width) : [])),
      14,
    );

  const quote = (breakIn ?? check).intruder ?? check.caller;
  if (quote) {
    const title = breakIn ? label(breakIn.message?.split('\n')[0] ?? '') : first;
    const because = where(check.caller ? 'see ' : 'because of ');
    return [...heading(title), ...quoted(quote, width), ...because, ...prose(breakIn ? [first, ...rest] : rest)];
  }
  const titles = {
    compile: 'This does not compile',
    rules: 'Rule not met',
    probes: 'Probe failed',
    tests: 'Test failed',
  };
  const title =
    stage === 'compile' ? titles.compile : `${check.status === 'fail' ? titles[stage] : 'Not run'}: ${label(name)}`;
  if (stage === 'tests') return [...heading(title), ...prose([first, ...rest]), ...where('at ')];
  return [...heading(title), ...where(''), ...prose([first, ...rest])];
}

function quoted({ code, file }: Quote, width: number): string[] {
  return indent(
    highlight(code, languageOfFile(file)).flatMap((line) => fold(line, width - 4)),
    '    ',
  );
}

export function everyCheck({ checks }: Verdict, width: number): string[] {
  return stack(
    ...stages.map((stage) => {
      const lines = checks
        .filter((check) => check.stage === stage)
        .flatMap(({ status, name, message }) => [
          ...hang(`${marks[status]} `, label(name), width),
          ...(message ? hang('    ', style.faint(safe(message)), width) : []),
        ]);
      return lines.length > 0 && [style.strong(capitalise(stage)), ...lines];
    }),
  );
}

export function printed(output: string, width: number, most: number): string[] {
  if (output === '') return [];
  const lines = safe(output)
    .trimEnd()
    .split('\n')
    .flatMap((line) => fold(line, width - 2));
  return [style.faint('Your code printed:'), ...indent(head(lines, most), '  ')];
}

/** The whole verdict, for a terminal that scrolls. */
export function report({ verdict, sources }: Judgement, width: number): string[] {
  const most = 5;
  const faults = faultsOf(verdict);
  return stack(
    checklist(verdict),
    ...faults.slice(0, most).map((fault) => faultLines(fault, sources, width)),
    faults.length > most && [`… and ${faults.length - most} more to fix. --json lists them all.`],
    printed(verdict.output, width, 20),
  );
}
