import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { parseSource } from '../../src/pack/install/source.ts';
import { readTree, tgz, zip } from './archives.ts';
import { classroom, packFiles } from './classroom.ts';

const installed = (room) => {
  const { '.source.json': _, ...files } = readTree(join(room.packs, 'week1'));
  return files;
};

async function expectRefusal(room, source, message) {
  const { code, stderr } = await room.add(source);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\.staging|\n\s+at /);
  expect([code, room.shelf()]).toEqual([2, []]);
}

test.each([
  ['https://git.example/a/b.git', { kind: 'git', location: 'https://git.example/a/b.git' }],
  ['git+https://git.example/a/b#v1', { kind: 'git', location: 'https://git.example/a/b', ref: 'v1' }],
  ['git@git.example:a/b.git#main', { kind: 'git', location: 'git@git.example:a/b.git', ref: 'main' }],
  ['https://files.example/a.zip#top', { kind: 'url', location: 'https://files.example/a.zip' }],
  ['@school/week1@^1.2', { kind: 'npm', location: '@school/week1', ref: '^1.2' }],
  ['npm:docs', { kind: 'npm', location: 'docs' }],
])('tells what %s is', (typed, source) => expect(parseSource(typed)).toEqual(source));

test.each(['', './missing', 'a/b', 'missing.zip', 'a@..', 'npm:a@file:../b', 'a@b/c', 'a@b.tgz', '--help', 'ext::sh'])(
  '"%s" goes to neither npm nor git',
  (typed) => expect(() => parseSource(typed)).toThrow('does not exist'),
);

describe('local files', () => {
  const layers = Array.from({ length: 12 }, (_, at) => `  - &a${at + 1} [${Array(9).fill(`*a${at}`).join(', ')}]`);
  const aliasBomb = ['title: x', 'questions:', '  - &a0 x', ...layers].join('\n');

  test('a folder is copied, without what is hidden in it', async () => {
    const room = await classroom();
    const folder = room.write({ ...packFiles(), '.git/config': '', 'node_modules/x/y.js': '' }, 'mine');
    expect(await room.add('mine')).toMatchObject({ code: 0, stdout: expect.stringContaining('Added week1 1.0') });
    rmSync(folder, { recursive: true });
    expect([installed(room), room.shelf(), await room.quizzes()]).toEqual([packFiles(), ['week1'], ['Basics 1.0']]);
  });

  test.each(Object.entries({ zip, tgz }))('a %s may have wrapper folders', async (_, archive) => {
    const room = await classroom();
    room.write({ download: archive({ ...packFiles({ under: 'a/b/' }), '__MACOSX/a/pack.yaml': '', 'note.txt': '' }) });
    await room.add('download');
    expect(installed(room)).toEqual(packFiles());
  });

  test.each([
    ['no pack', { 'a.txt': '' }, 'no pack.yaml'],
    ['two packs', { ...packFiles({ under: 'a/' }), ...packFiles({ under: 'b/' }) }, 'several packs: a and b'],
    ['a broken pack', { ...packFiles(), 'quizzes/bad.yaml': 'title: x\nquestions: 3' }, 'quizzes/bad.yaml:2'],
    ['a YAML alias bomb', { ...packFiles(), 'quizzes/bomb.yaml': aliasBomb }, /bomb\.yaml:\d+: .*alias/i],
    ['a newer format', { 'pack.yaml': 'format: 2' }, 'Upgrade'],
    ['the name Core', packFiles({ name: 'Core' }), 'taken'],
    ['a name that is a path', packFiles({ name: '../x' }), 'pack.yaml:2'],
    ['a path that leads out', { ...packFiles(), '../../x': '' }, 'leads outside'],
  ])('an archive with %s is refused', async (_, files, message) => {
    const room = await classroom();
    room.write({ 'a.zip': zip(files) });
    await expectRefusal(room, 'a.zip', message);
  });

  test.skipIf(process.platform === 'win32')('a folder with a link is refused', async () => {
    const room = await classroom();
    symlinkSync(room.path('settings'), join(room.write(packFiles(), 'mine'), 'lessons'));
    await expectRefusal(room, 'mine', 'is a link');
  });
});

describe('a URL', () => {
  test('is followed and logged in to, and its password is never shown', async () => {
    const room = await classroom();
    room.served.set('/get', (response) => response.writeHead(302, { location: '/file' }).end());
    room.served.set('/file', (response, { headers }) =>
      response.end(headers.authorization === `Basic ${btoa('me:sesame')}` ? zip(packFiles()) : ''),
    );
    const runs = [
      await room.add(`${room.url.replace('//', '//me:sesame@')}/get?id=1`),
      await room.run(['pack', 'list']),
    ];
    expect(installed(room)).toEqual(packFiles());
    expect(JSON.stringify(runs)).not.toContain('sesame');
  });

  test.each([
    ['is missing', undefined, '404'],
    ['is a login page', '<!doctype html>', 'web page'],
    ['breaks off', (response) => response.write('PK', () => response.destroy()), 'could not be downloaded'],
    ['is too large', (response) => response.writeHead(200, { 'content-length': 2 ** 30 }).write('PK'), '100 MiB'],
  ])('that %s is refused', async (_, content, message) => {
    const room = await classroom();
    room.served.set('/a.zip', content);
    await expectRefusal(room, `${room.url}/a.zip`, message);
  });
});

describe('git', () => {
  function commit(room, version) {
    room.write(packFiles({ version }), 'repo');
    room.git('init', '--quiet');
    room.git('add', '.');
    room.git('commit', '--quiet', '--message', version);
    room.git('tag', `v${version}`);
    return pathToFileURL(room.path('repo')).href;
  }

  test('follows the default branch, or stays at a tag or commit', async () => {
    const room = await classroom();
    const url = commit(room, '1.0');
    room.write({ 'repo/uncommitted.txt': '' });
    await room.add(url);
    expect(installed(room)).toEqual(packFiles());

    rmSync(room.path('repo/uncommitted.txt'));
    commit(room, '2.0');
    expect((await room.run(['pack', 'update'])).stdout).toContain('from 1.0 to 2.0');
    await room.add(`git+${url}#v2.0`);
    commit(room, '3.0');
    expect((await room.run(['pack', 'update'])).stdout).toContain('2.0 is up to date');
    await room.add(`${url}#${room.git('rev-parse', '--short', 'v1.0')}`);
    expect(installed(room)).toEqual(packFiles());
  });

  test('is tried for a web address that serves no archive', async () => {
    const room = await classroom();
    commit(room, '1.0');
    room.git('update-server-info');
    for (const path of Object.keys(readTree(room.path('repo/.git')))) {
      room.served.set(`/course/${path}`, readFileSync(room.path('repo/.git', path)));
    }
    await room.add(`${room.url}/course`);
    expect(installed(room)).toEqual(packFiles());
  });

  test('a ref that is not there is named, and so is a missing git', async () => {
    const room = await classroom();
    const url = commit(room, '1.0');
    await expectRefusal(room, `${url}#nowhere`, 'nowhere not found');
    const bare = await room.run(['pack', 'add', url, '--yes'], { env: { PATH: room.path('no-tools') } });
    expect(bare).toMatchObject({ code: 3, stderr: expect.stringContaining('needs git') });
  });
});

describe('npm', () => {
  function publish(room, numbers) {
    const name = '@school/week1';
    const script = `node -e "require('fs').writeFileSync(process.env.ENCAP_KATA_WORKSPACE, '')"`;
    const scripts = Object.fromEntries(
      ['preinstall', 'install', 'postinstall', 'prepare', 'prepack'].map((when) => [when, script]),
    );
    const versions = numbers.map((version) => {
      const manifest = { name, version, scripts, dependencies: { absent: '1' } };
      const files = { ...packFiles({ version, under: 'package/' }), 'package/package.json': JSON.stringify(manifest) };
      room.served.set(`/${version}.tgz`, tgz(files));
      return [version, { ...manifest, dist: { tarball: `${room.url}/${version}.tgz` } }];
    });
    room.served.set(
      `/${name}`,
      JSON.stringify({ name, 'dist-tags': { latest: numbers.at(-1) }, versions: Object.fromEntries(versions) }),
    );
  }

  test('a package is fetched and updated within its range, and none of its scripts runs', async () => {
    const room = await classroom();
    publish(room, ['1.0.0']);
    expect((await room.add('@school/week1@^1')).stdout).toContain('Added week1 1.0.0');
    publish(room, ['1.0.0', '1.1.0', '2.0.0']);
    await room.run(['pack', 'update', 'week1']);
    expect(await room.quizzes()).toEqual(['Basics 1.1.0']);
    expect(existsSync(room.env.ENCAP_KATA_WORKSPACE)).toBe(false);
  });

  test('an unknown name may have been meant as a folder', async () => {
    await expectRefusal(await classroom(), 'week-one', /no file or folder called week-one.*404/s);
  });
});
