import { appendFileSync } from 'node:fs';
import { constants } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Engines } from '../../engines/index.ts';
import { ClassSummary, type FormatName, findSubmissions, formats, Grader, Unpacker } from '../../grading/index.ts';
import type { Catalog, Kata } from '../../pack/index.ts';
import { endingSignals } from '../../platform/signals.ts';
import { exitCodes, UserError } from '../../platform/user-error.ts';
import { deliver, type OutOptions } from '../deliver.ts';
import { type GlobalOptions, openCatalog } from '../open-catalog.ts';
import { note } from '../output.ts';
import { showProgress } from '../progress-bar.ts';

interface Options extends GlobalOptions, OutOptions {
  readonly format?: FormatName;
  readonly json?: boolean;
  readonly each?: boolean;
  readonly strict?: boolean;
}

export async function run(id: string, paths: readonly string[], options: Options): Promise<void> {
  // Over a large class, V8 would keep doubling its young generation, though nothing of a submission is kept.
  setFlagsFromString('--semi-space-growth-factor=1');
  const katas = katasNamed(await openCatalog(options), id);
  const format = formats[formatName(options)];
  const summary = new ClassSummary(katas.length);
  const engines = new Engines();
  const unpacker = new Unpacker();
  // By way of `exit`, so that the students' unpacked code is cleared away.
  for (const signal of endingSignals) process.on(signal, () => process.exit(128 + constants.signals[signal]));
  try {
    const submissions = await findSubmissions(paths, options.each ?? false, unpacker);
    // A missing toolchain is told before any of the report is written.
    for (const { language } of katas) await (await engines.for(language)).warmUp();
    deliver(format.opening, options);
    const grader = new Grader(katas, engines);
    let written = 0;
    for (const [index, submission] of submissions.entries()) {
      for (const grade of await grader.grade(submission)) {
        summary.add(grade);
        await append(format.entry(grade, written++), options);
      }
      showProgress(index + 1, submissions.length, submission.name);
    }
    await append(format.closing, options);
  } finally {
    unpacker.clear();
    await engines.close();
  }
  note([...summary.lines(), ...(options.out ? [`The report is in ${options.out}`] : [])].join('\n'));
  if (options.strict && !summary.allPassed) process.exitCode = exitCodes.failedCheck;
}

/** A kata's name outranks a pack's. `pack/` always means the pack. */
function katasNamed(catalog: Catalog, id: string): readonly Kata[] {
  const pack = catalog.packs.find(({ name }) => id === name || id === `${name}/`);
  if (!pack || catalog.katas.some(({ name }) => name === id)) return [catalog.kata(id)];
  if (pack.katas.length > 0) return pack.katas;
  throw new UserError(`The pack "${pack.name}" has no katas.`, 'Name a kata, or a pack that has some.');
}

function formatName({ format, json, out = '' }: Options): FormatName {
  return format ?? (json || /\.json$/i.test(out) ? 'json' : /\.xml$/i.test(out) ? 'junit' : 'csv');
}

async function append(text: string, { out }: Options): Promise<void> {
  if (out) return appendFileSync(out, text);
  // The row takes the progress bar's line, where both go to one terminal.
  if (process.stdout.isTTY && process.stderr.isTTY) process.stderr.write('\r\u001b[K');
  await new Promise((resolve) => process.stdout.write(text, resolve));
}
