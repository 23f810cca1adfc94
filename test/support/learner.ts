import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fixturePack, sandbox } from './sandbox.ts';

const fixture = (path) => readFileSync(join(fixturePack, 'katas', path), 'utf8');

export const meters = {
  java: {
    kata: 'meter',
    file: 'work/grid/meter/power/Meter.java',
    open: fixture('meter/starter/power/Meter.java'),
    closed: fixture('meter/solution/power/Meter.java'),
  },
  typescript: {
    kata: 'ts-meter',
    file: 'work/grid/ts-meter/meter.ts',
    open: fixture('ts-meter/starter/meter.ts'),
    closed: fixture('ts-meter/solution/meter.ts'),
  },
};

/** A sandbox whose engines are compiled already, with the fixture pack at hand. */
export function learner(env = {}) {
  const box = sandbox(env);
  const cache = join(process.env.ENCAP_KATA_HOME, 'cache');
  mkdirSync(cache, { recursive: true });
  mkdirSync(box.home);
  symlinkSync(cache, join(box.home, 'cache'), 'junction');
  const withPack = (words) => [...words, '--pack', fixturePack];
  return {
    ...box,
    do: (words, options) => box.run(withPack(words), options),
    begin: (words, options) => box.start(withPack(words), options),
    async status(id) {
      const { katas, quizzes } = (await box.run(withPack(['list', '--json']))).json();
      return [...katas, ...quizzes].find((each) => each.id === `grid/${id}`).status;
    },
  };
}

/** The environment of a machine with no JDK. */
export const noJdk = { PATH: '', JAVA_HOME: '', ENCAP_KATA_JAVA_HOME: process.platform === 'linux' ? '' : '/nowhere' };

export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return !/^\d+ \(.*\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** Linux only. */
export function descendantsOf(pid) {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean).map(Number);
  return children.flatMap((child) => (isAlive(child) ? [child, ...descendantsOf(child)] : []));
}
