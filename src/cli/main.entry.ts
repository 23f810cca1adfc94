import { reportFailure } from './output.ts';
import { runProgram } from './program.ts';

// A reader that has had enough, such as `head`, is no fault.
process.stdout.on('error', () => process.exit());

try {
  await runProgram(process.argv.slice(2));
} catch (error) {
  process.exitCode = reportFailure(error);
}
