import assert from 'node:assert/strict';
import { javaKata } from '../harness/katas.js';
import { Piped } from '../harness/piped.js';
import { hasProc, needsProc } from '../harness/process-tree.js';
import { checkGrades, handIn } from '../harness/submissions.js';
import { installWithEngine } from '../harness/watchers.js';
import { memoryRows } from '../report/memory-rows.js';

export async function* measure({ quick }) {
  if (!hasProc) return yield { measure: 'Memory while grading', absent: needsProc };
  const [total, gradesPerReading] = quick ? [100, 2] : [3000, 30];
  const install = await installWithEngine(javaKata);
  const { folder, submissions } = handIn(total);
  const program = new Piped(install.command('grade', javaKata.id, folder, '--each', '--json'));
  const readings = [];
  let report = '';
  // Each grade begins a line of the report. No reading is taken at the end, when the engine is already closing.
  for (let done = 0; done < total - gradesPerReading; ) {
    const due = gradesPerReading - (done % gradesPerReading);
    await program.shows((text) => linesBegun(text) >= due, 'more grades');
    done += linesBegun(program.text);
    report += program.text;
    program.forget();
    if (done < total) readings.push({ done, ...program.tree.memory() });
  }
  assert.equal(await program.ended, 0, program.errors);
  checkGrades(report + program.text, submissions);
  yield* memoryRows('Grading', readings, { total, steps: 'submissions' });
}

function linesBegun(text) {
  return text.split('\n').length - 1;
}
