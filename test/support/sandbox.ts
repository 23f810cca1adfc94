import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));
export const bin = join(projectRoot, 'bin', 'encap-kata.js');
export const fixturePack = join(projectRoot, 'test', 'fixtures', 'pack');

/** A user's machine for one test: an empty home and workspace, under a path with a space and an accent in it. */
export function sandbox(extraEnv = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'encap tést-')));
  const home = join(root, 'home');
  const env = { ...process.env, ENCAP_KATA_HOME: home, ENCAP_KATA_WORKSPACE: join(root, 'work'), ...extraEnv };
  const running = new Set();
  onTestFinished(async () => {
    for (const { child } of running) child.kill();
    await Promise.all([...running].map(({ ended }) => ended));
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  });

  /** Starts the built program. `stdout` and `stderr` grow as it prints; `ended` resolves with its exit code. */
  function start(words, options = {}) {
    const child = spawn(process.execPath, [bin, ...words], {
      cwd: options.cwd ?? root,
      env: { ...env, ...options.env },
    });
    const handle = { child, stdout: '', stderr: '', ended: new Promise((resolve) => child.on('close', resolve)) };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => {
        handle[stream] += text;
      });
    }
    child.stdin.on('error', () => {});
    running.add(handle);
    return handle;
  }

  return {
    root,
    home,
    env,
    start,
    path: (...parts) => join(root, ...parts),
    read: (path) => readFileSync(join(root, path), 'utf8'),
    write(files, under = '.') {
      for (const [path, content] of Object.entries(files)) {
        mkdirSync(dirname(join(root, under, path)), { recursive: true });
        writeFileSync(join(root, under, path), content);
      }
      return join(root, under);
    },
    /** Runs the built program to its end, with `options.input` as its input. */
    async run(words, options = {}) {
      const handle = start(words, options);
      handle.child.stdin.end(options.input ?? '');
      const code = await handle.ended;
      return { code, stdout: handle.stdout, stderr: handle.stderr, json: () => JSON.parse(handle.stdout) };
    },
  };
}
