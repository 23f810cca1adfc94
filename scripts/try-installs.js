// Installs the package in each way that the README gives, outside the checkout, and uses it there.
// The git installs take the last commit, not the working tree.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import spawn from 'cross-spawn';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'encap installé-'));
const gitUrl = `git+${pathToFileURL(root).href.replace(/\/$/, '')}`;

function run([command, ...words], cwd, env = {}) {
  const { status, stdout, stderr } = spawn.sync(command, words, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  assert.equal(status, 0, `${command} ${words.join(' ')}\n${stdout}\n${stderr}`);
  return stdout;
}

function project(name) {
  mkdirSync(join(scratch, name));
  writeFileSync(join(scratch, name, 'package.json'), '{}');
  return join(scratch, name);
}

/** Any attempt by the program, or by its Node children, to open a connection ends it. */
const offline = join(scratch, 'offline.cjs');
writeFileSync(offline, "require('node:net').Socket.prototype.connect = () => process.exit(99);");

function use(name, command, cwd) {
  const network = { NODE_OPTIONS: `--require ${JSON.stringify(offline)}` };
  const env = { ...network, ENCAP_KATA_HOME: join(cwd, 'home'), ENCAP_KATA_WORKSPACE: join(cwd, 'work') };
  const encap = (...words) => run([...command, ...words], cwd, env);
  assert.equal(JSON.parse(encap('list', '--json')).katas.length, readdirSync(join(root, 'katas')).length);
  assert.match(encap('quiz', 'why-hide'), /Question 1/);
  for (const kata of ['cat', 'ts-account']) {
    assert.equal(
      JSON.parse(encap('check', kata, '--json', '--dir', join(root, 'katas', kata, 'solution'))).status,
      'pass',
    );
    assert.notEqual(encap('run', kata), '');
  }
  assert.match(encap('pack', 'new', 'my-pack'), /pack.yaml/);
  console.log(`✓ ${name}`);
}

try {
  run(['npm', 'pack', '--pack-destination', scratch], root);
  const tarball = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
  for (const [name, source] of [
    ['tarball', tarball],
    ['git', gitUrl],
  ]) {
    const folder = project(name);
    run(['npm', 'install', source], folder);
    use(`npm install, from ${name}`, [join(folder, 'node_modules', '.bin', 'encap-kata')], folder);
  }
  const prefix = project('global');
  run(['npm', 'install', '--global', '--prefix', prefix, tarball], scratch);
  use(
    'npm install --global, from the tarball',
    [join(prefix, process.platform === 'win32' ? '' : 'bin', 'encap-kata')],
    prefix,
  );

  assert.match(run(['npx', '--yes', gitUrl, 'list'], project('npx')), /core\/cat/);
  console.log('✓ npx, from git');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
