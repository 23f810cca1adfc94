import spawn from 'cross-spawn';
import { errorCode, exitCodes, UserError } from '../../platform/user-error.ts';
import { withoutPassword } from './source.ts';

export const fetchTimeLimitMs = 5 * 60_000;

const homes = { git: 'https://git-scm.com', npm: 'https://nodejs.org' };

/** Runs git or npm, and gives its complaint if it failed. */
export function runTool(tool: keyof typeof homes, words: readonly string[], cwd: string): Promise<string | undefined> {
  // Inside a git hook, these point at the user's own repository.
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...inherited } = process.env;
  const env = process.stdin.isTTY ? inherited : { ...inherited, GIT_TERMINAL_PROMPT: '0' };
  return new Promise((resolve, reject) => {
    const child = spawn(tool, words, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'], windowsHide: true });
    let said = '';
    child.stderr?.setEncoding('utf8').on('data', (text) => {
      said = (said + text).slice(-4000);
    });
    const timer = setTimeout(() => {
      child.kill();
      child.stderr?.destroy();
      resolve(`${tool} was stopped after ${fetchTimeLimitMs / 60_000} minutes.`);
    }, fetchTimeLimitMs).unref();
    child.on('error', (error) => {
      const fix = `Install it from ${homes[tool]}, or add the pack as a .zip.`;
      const missing = new UserError(
        `This pack needs ${tool}, which is not installed.`,
        fix,
        exitCodes.missingToolchain,
      );
      reject(errorCode(error) === 'ENOENT' ? missing : error);
    });
    child.on('close', (code) => {
      clearTimeout(timer);
      const lines = withoutPassword(said)
        .split(/\r?\n/)
        .filter((line) => line.trim());
      resolve(code === 0 ? undefined : lines.slice(0, 3).join('\n') || `${tool} failed.`);
    });
  });
}
