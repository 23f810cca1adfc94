import { errorCode } from '../platform/user-error.ts';
import { reportFailure } from './output.ts';
import { runProgram } from './program.ts';

// A reader that has had enough, such as `head`, is no fault. A full disk is.
process.stdout.on('error', (error) =>
  errorCode(error) === 'EPIPE' ? process.exit() : process.exit(reportFailure(error)),
);

try {
  await runProgram(process.argv.slice(2));
} catch (error) {
  process.exitCode = reportFailure(error);
}
