import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { sandbox } from '../support/sandbox.ts';

/** A pack whose version shows in its quiz's title too, so that a mix of two versions would be seen. */
export function packFiles({ name = 'week1', version = '1.0', under = '' } = {}) {
  const options = '[{ text: a, correct: true }, { text: b }]';
  return {
    [`${under}pack.yaml`]: `format: 1\nname: ${name}\ntitle: Week one\nversion: ${version}\n`,
    [`${under}quizzes/basics.yaml`]: `title: Basics ${version}\nquestions:\n  - { id: q, prompt: Q, options: ${options} }\n`,
  };
}

/** A sandbox with a web server of its own, which is also the only npm registry that it knows. */
export async function classroom() {
  const served = new Map();
  const server = createServer((request, response) => {
    const content = served.get(decodeURIComponent(request.url.split('?')[0]));
    if (typeof content === 'function') content(response, request);
    else response.writeHead(content ? 200 : 404).end(content);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;

  const box = sandbox();
  box.write({ 'settings/npm-user': '', 'settings/npm-global': '', 'settings/git': '' });
  for (const name of Object.keys(box.env)) if (/^(npm|git)_|_proxy$/i.test(name)) delete box.env[name];
  Object.assign(box.env, {
    npm_config_registry: url,
    npm_config_userconfig: box.path('settings/npm-user'),
    npm_config_globalconfig: box.path('settings/npm-global'),
    npm_config_cache: box.path('npm-cache'),
    GIT_CONFIG_GLOBAL: box.path('settings/git'),
    GIT_CONFIG_NOSYSTEM: '1',
  });

  const packs = join(box.home, 'packs');
  const author = ['-c', 'user.name=Author', '-c', 'user.email=author@example.invalid'];
  return {
    ...box,
    url,
    packs,
    served,
    add: (source) => box.run(['pack', 'add', source, '--yes']),
    git: (...words) =>
      execFileSync('git', [...author, ...words], { cwd: box.path('repo'), env: box.env })
        .toString()
        .trim(),
    /** Everything in the packs folder, leftovers included. */
    shelf: () => (existsSync(packs) ? readdirSync(packs) : []),
    /** The titles of the quizzes that a learner has from added packs. */
    async quizzes() {
      const { quizzes } = (await box.run(['list', '--json'])).json();
      return quizzes.filter(({ id }) => !id.startsWith('core/')).map(({ title }) => title);
    },
  };
}
