import assert from 'node:assert/strict';
import { join } from 'node:path';
import { run } from './piped.js';
import { newFolder, root } from './scratch.js';
import { timeToScreen } from './screen.js';

/** The built product, with a home and a workspace of its own. */
export class Install {
  #folder = newFolder('install');

  get home() {
    return join(this.#folder, 'home');
  }

  command(...words) {
    return {
      args: [join(root, 'bin', 'encap-kata.js'), ...words],
      cwd: this.#folder,
      env: { ENCAP_KATA_HOME: this.home, ENCAP_KATA_WORKSPACE: join(this.#folder, 'workspace') },
    };
  }

  timeFirstFrame() {
    return timeToScreen(this.command(), (text) => /Continue.*Language.*quit/s.test(text), 'the home screen');
  }

  async timeList(expected = 'core/checking-account') {
    const { ms, text } = await run(this.command('list'));
    assert.ok(text.includes(expected), `The list lacks ${expected}.`);
    return ms;
  }
}
