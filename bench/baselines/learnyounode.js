import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { run } from '../harness/piped.js';
import { newFolder, writeFiles } from '../harness/scratch.js';

/** Installs it from npm, into scratch and with no scripts, and tries it once. Rejects if either fails. */
export async function learnyounode() {
  const cwd = writeFiles(newFolder('learnyounode'), { 'package.json': '{}' });
  const home = newFolder('home');
  const env = { HOME: home, USERPROFILE: home };
  // The user's own settings still say how the registry is reached.
  const settings = process.env.npm_config_userconfig ?? join(homedir(), '.npmrc');
  const places = ['--prefix', cwd, '--cache', join(home, 'npm'), '--userconfig', settings];
  const manners = ['--ignore-scripts', '--no-audit', '--no-fund', '--fetch-retries=0', '--fetch-timeout=30000'];
  await run({
    command: 'npm',
    args: ['install', 'learnyounode', ...places, ...manners],
    cwd,
    env: { ...env, NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS },
  });

  const folder = join(cwd, 'node_modules', 'learnyounode');
  const { version, bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const timeList = async () => {
    const { ms, text } = await run({ args: [join(folder, bin.learnyounode ?? bin), 'list'], cwd, env });
    assert.match(text, /hello world/i, 'It listed no exercise.');
    return ms;
  };
  await timeList();
  return { version, timeList };
}
