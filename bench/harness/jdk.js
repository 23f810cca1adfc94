import { Install } from './install.js';
import { run } from './piped.js';

let found;

/** The JDK that the product chooses, or undefined. */
export function findJdk() {
  found ??= run(new Install().command('doctor', '--json'), [0, 1, 3]).then(({ text }) => {
    const { findings } = JSON.parse(text);
    const jdk = findings.find(({ subject, status }) => subject === 'JDK' && status === 'ok');
    return /^(?<version>\S+) in (?<home>.+)$/.exec(jdk?.detail ?? '')?.groups;
  });
  return found;
}
