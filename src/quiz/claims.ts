import type { Engine, Execution, Sources } from '../engines/index.ts';
import type { Claim, Question } from '../pack/index.ts';
import { series } from '../platform/english.ts';

const programTimeLimitMs = 3000;

function filled(files: Sources, fill: string | undefined): Sources {
  if (fill === undefined) return files;
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.split('___').join(fill)]));
}

/** What really happens to a question's code, with one way of filling its blank. */
export interface Trial {
  readonly fill: string | undefined;
  readonly sources: Sources;
  readonly outcome: Execution;
}

export function tryProgram(engine: Engine, sources: Sources): Promise<Execution> {
  return engine.execute(sources, programTimeLimitMs);
}

/** One trial for each different fill among the options. With `claimed`, it runs only where a claim is about the run. */
export async function tryQuestion(engine: Engine, question: Question, run: 'always' | 'claimed'): Promise<Trial[]> {
  const claims = question.options.flatMap(({ claim }) => claim ?? []);
  const trials: Trial[] = [];
  for (const fill of new Set(claims.length > 0 ? claims.map((claim) => claim.fill) : [undefined])) {
    const sources = filled(question.files ?? {}, fill);
    const aboutRun = claims.some((claim) => claim.fill === fill && (claim.prints ?? claim.throws) !== undefined);
    const outcome = run === 'always' || aboutRun ? await tryProgram(engine, sources) : await compiled(engine, sources);
    trials.push({ fill, sources, outcome });
  }
  return trials;
}

async function compiled(engine: Engine, sources: Sources): Promise<Execution> {
  const errors = await engine.compile(sources);
  return errors.length > 0 ? { kind: 'broken', errors } : { kind: 'no-program' };
}

export function claimHolds({ compiles, rejects, prints, throws }: Claim, outcome: Execution): boolean {
  if (compiles !== undefined && compiles === (outcome.kind === 'broken')) return false;
  if (rejects && [...new Set(rejects)].sort().join() !== refusedLines(outcome).sort().join()) return false;
  if (throws !== undefined && !(outcome.kind === 'threw' && isNamed(outcome.exception, throws))) return false;
  if (prints === undefined) return true;
  const ended = outcome.kind === 'finished' || (outcome.kind === 'threw' && throws !== undefined);
  return ended && outcome.output.replaceAll('\r\n', '\n').trim() === prints.trim();
}

export function describeOutcome(outcome: Execution): string {
  switch (outcome.kind) {
    case 'broken':
      return `the compiler refuses ${series(refusedLines(outcome))} (${outcome.errors[0]?.message.split('\n')[0]})`;
    case 'no-program':
      return 'it compiles, and nothing is run';
    case 'finished':
      return `it compiles, and prints ${JSON.stringify(outcome.output.trim())}`;
    case 'threw':
      return `it compiles, prints ${JSON.stringify(outcome.output.trim())}, then throws ${outcome.exception}`;
    case 'stopped':
      return `it compiles, but was stopped: ${outcome.reason}`;
  }
}

function refusedLines(outcome: Execution): string[] {
  return outcome.kind === 'broken' ? [...new Set(outcome.errors.map(({ file, line }) => `${file}:${line}`))] : [];
}

function isNamed(exception: string, name: string): boolean {
  const dotted = exception.replaceAll('$', '.');
  return exception === name || dotted === name || dotted.endsWith(`.${name}`);
}

/** The question's files, with any blank filled as a right option fills it. */
export function codeToTry({ files = {}, options }: Question): Sources {
  return filled(files, options.find(({ correct, claim }) => correct && claim?.fill !== undefined)?.claim?.fill);
}
